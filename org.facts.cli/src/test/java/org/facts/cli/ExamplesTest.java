package org.facts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples that need no grid of the user's own. */
class ExamplesTest {
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Prerequisites.root().resolve("examples"))) {
      return files.filter(file -> file.toString().endsWith(".fldc")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void solvesWithoutAWarning(Path example) {
    Call call = Call.of("solve", example);
    assertThat(call.status()).isZero();
    assertThat(call.err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void isInTheStandardLayout(Path example) {
    assertThat(example).hasContent(Call.of("format", example).out());
  }
}
