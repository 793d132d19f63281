package org.facts.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.facts.dsl.FldcFile;
import org.facts.solver.io.Diagnostic;
import org.facts.tests.docs.Page.Block;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each {@code fldc} block of the manual is a whole file, which a reader can save and run. */
class SnippetsTest {
  static List<Block> snippets() throws IOException {
    return Page.blocksIn("fldc");
  }

  @ParameterizedTest
  @MethodSource("snippets")
  void runsWithoutAWarning(Block snippet, @TempDir Path folder) throws IOException {
    Desk desk = Desk.in(folder);
    desk.save("snippet.fldc", snippet.code());
    FldcFile file = FldcFile.read(folder.resolve("snippet.fldc"));
    assertThat(file.diagnostics()).allMatch(found -> found.severity() == Diagnostic.Severity.INFO);
    assertThat(desk.fldc("solve snippet.fldc --time-limit 10")).containsPattern("optimal|feasible");
    if (!file.studies().isEmpty()) {
      assertThat(desk.fldc("study snippet.fldc -o results")).contains(" runs");
    }
  }
}
