package org.facts.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/**
 * What a test needs from the machine. Where that is absent the test skips, or with CI=true fails.
 */
public final class Prerequisites {
  private Prerequisites() {}

  /** Goes on if {@code present}; {@code what} names the missing thing in the skip or failure. */
  public static void require(boolean present, String what) {
    if (present) {
      return;
    }
    String reason = "This test needs " + what;
    if ("true".equals(System.getenv("CI"))) {
      Assertions.fail(reason);
    }
    Assumptions.abort(reason);
  }

  /** The root of the checkout. */
  public static Path root() {
    return Path.of(System.getProperty("fldc.root", "..")).toAbsolutePath().normalize();
  }

  /** A file or folder of third-party reference data, kept in {@code shared} beside the checkout. */
  public static Path shared(String name) {
    Path path = root().resolveSibling("shared").resolve(name);
    require(Files.exists(path), "the reference data " + path);
    return path;
  }

  /** A program on the PATH. */
  public static Path program(String name) {
    Optional<Path> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
            .flatMap(folder -> Stream.of(Path.of(folder, name), Path.of(folder, name + ".exe")))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), "the program " + name + " on the PATH");
    return found.orElseThrow();
  }
}
