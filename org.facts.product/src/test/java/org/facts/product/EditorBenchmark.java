package org.facts.product;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Times the editor on two real grids. It runs only when named with {@code -Dtest}. */
class EditorBenchmark {
  @TestFactory
  List<DynamicTest> measure() throws Exception {
    WorkbenchRun run = WorkbenchRun.named("benchmark");
    List<DynamicTest> outcomes = run.run("EditorTimings");
    Path timings = run.folder().resolve("outcomes/timings.txt");
    if (Files.exists(timings)) {
      System.out.print(Files.readString(timings));
    }
    return outcomes;
  }
}
