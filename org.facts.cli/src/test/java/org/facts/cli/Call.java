package org.facts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.facts.testing.Prerequisites;

/** One call of the command, made in this process. */
record Call(int status, String out, String err) {
  static Call of(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(out, err, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Call(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Path example(String name) {
    return Prerequisites.root().resolve("examples").resolve(name + ".fldc");
  }
}
