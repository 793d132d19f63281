package org.facts.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class StandardOutputTest {
  /** HiGHS repairs a solution of this placement, and says so with printf. */
  @Test
  void holdsTheJsonAndNothingFromTheEngine() throws Exception {
    Path grid = Prerequisites.root().resolve("examples/triangle.fldc");
    Process process =
        Fldc.process("place", grid, "--devices", 5, "--json")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(new Fldc(process.waitFor(), out, "").results()).hasSize(1);
  }
}
