package org.facts.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A real process, stopped in the middle of its work. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class SignalsTest {
  @TempDir Path temp;
  private Process process;

  @AfterEach
  void end() throws InterruptedException {
    if (process != null) {
      process.destroyForcibly().waitFor();
    }
  }

  /** SIGTERM stands in for Ctrl-C: a build that runs in the background ignores SIGINT. */
  @Test
  void aStoppedSolvePrintsItsBestAnswer() throws Exception {
    Path grid = Prerequisites.shared("bench/poland-30-30.fldc");
    start("solve", grid, "--problem", "mff", "--time-limit", "inf", "--json");
    await("MFF .* supply \\d+.* bound \\d+.* gap \\d");
    process.toHandle().destroy();
    Fldc call = new Fldc(process.waitFor(), text("out"), text("err"));
    assertThat(call.status()).isZero();
    assertThat(call.results().get(0).get("status").asText()).isEqualTo("feasible");
    assertThat(call.results().get(0).get("lines")).isNotEmpty();
  }

  @Test
  void aStudyIsAloneInItsFolderAndResumesAfterAKill() throws Exception {
    Path folder = temp.resolve("study");
    Path grid = Prerequisites.root().resolve("examples/harbour.fldc");
    Object[] study = {
      "study", "damage", grid, "--remove", 3, "--samples", 2000, "--problem", "mpf", "-o", folder
    };
    start(study);
    while (!Files.exists(folder.resolve("results.csv"))
        || Files.readAllLines(folder.resolve("results.csv")).size() < 10) {
      pause();
    }
    // Frozen, it cannot finish before the second command has tried the folder.
    new ProcessBuilder("sh", "-c", "kill -STOP " + process.pid()).start().waitFor();
    assertThat(Fldc.run(study).err()).contains("another study is running");
    process.destroyForcibly().waitFor();
    List<String> before = Files.readAllLines(folder.resolve("results.csv"));

    Fldc resumed = Fldc.run(study);
    assertThat(resumed.status()).isZero();
    assertThat(resumed.err()).contains("Resuming: ");
    assertThat(Files.readAllLines(folder.resolve("results.csv"))).containsAll(before);
    List<Map<String, String>> rows = Fldc.rows(folder);
    assertThat(rows).extracting(row -> row.get("sample")).hasSize(2000).doesNotHaveDuplicates();
  }

  private void start(Object... args) throws IOException {
    process =
        Fldc.process(args)
            .redirectOutput(temp.resolve("out").toFile())
            .redirectError(temp.resolve("err").toFile())
            .start();
  }

  private void await(String progress) throws Exception {
    while (!Pattern.compile(progress).matcher(text("err")).find()) {
      pause();
    }
  }

  private void pause() throws Exception {
    assertThat(process.waitFor(20, TimeUnit.MILLISECONDS)).as(text("err")).isFalse();
  }

  private String text(String name) throws IOException {
    return new String(Files.readAllBytes(temp.resolve(name)), UTF_8);
  }
}
