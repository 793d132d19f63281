package org.facts.tests.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.facts.cli.Main;
import org.facts.testing.Prerequisites;

/** A reader's working folder. It has the examples, both as {@code examples/NAME} and by name. */
record Desk(Path folder) {
  private static final Pattern FILE = Pattern.compile("[^-].*\\.(fldc|m|mat|html|svg|csv)");
  private static final Pattern MATPOWER_CASE = Pattern.compile("\\bcase\\w+\\.m\\b");

  static Desk in(Path folder) throws IOException {
    Path copies = Files.createDirectory(folder.resolve("examples"));
    for (File example : Prerequisites.root().resolve("examples").toFile().listFiles(File::isFile)) {
      Files.copy(example.toPath(), copies.resolve(example.getName()));
      Files.copy(example.toPath(), folder.resolve(example.getName()));
    }
    return new Desk(folder);
  }

  /** Saves a text, and fetches any of MATPOWER's own cases that it names. */
  void save(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    for (String wanted :
        MATPOWER_CASE.matcher(text).results().map(found -> found.group()).distinct().toList()) {
      Files.copy(Prerequisites.shared("matpower/" + wanted), folder.resolve(wanted));
    }
  }

  /** Runs fldc as if in this folder, demands success, and returns its standard output. */
  String fldc(String arguments) {
    String[] words = arguments.split(" +");
    for (int i = 1; i < words.length; i++) {
      if (FILE.matcher(words[i]).matches() || words[i - 1].equals("-o")) {
        words[i] = folder.resolve(words[i]).toString();
      }
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(out, err, words);
    assertThat(status).as("fldc %s%n%s%s", arguments, out, err).isZero();
    return out.toString(UTF_8);
  }
}
