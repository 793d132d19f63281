package org.facts.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The paper's grid, through the examples that a user runs on their own copy of it. */
class PolishGridTest {
  private static final List<String> EXPERIMENTS = List.of("congestion", "damage", "devices");

  /** The paper's MPF in per unit, with a row for each generation factor. */
  private static final double[] TABLE_I = {
    270.56, 303.05, 303.13, 303.13,
    271.12, 347.8, 392.83, 401.26,
    271.12, 354.99, 433.85, 461.17,
    271.12, 358.17, 450.15, 490.41
  };

  @TempDir Path temp;
  private Path grid;

  @BeforeEach
  void copyTheCaseBesideTheExamples() throws IOException {
    grid = Files.copy(Prerequisites.shared("matpower/case2736sp.m"), temp.resolve("case2736sp.m"));
    Path examples = Prerequisites.root().resolve("examples/paper");
    for (String name : examples.toFile().list((folder, each) -> each.endsWith(".fldc"))) {
      Files.copy(examples.resolve(name), temp.resolve(name));
    }
  }

  @Test
  void theStressedCaseSuppliesWhatMatpowerFinds() throws IOException {
    Fldc call =
        Fldc.run(
            "solve", grid, "--problem", "mpf", "--generation", 2.375, "--load", 2.75, "--json");
    assertThat(call.status()).isZero();
    assertThat(call.results().get(0).get("supply").asDouble()).isCloseTo(41401.3358, within(1e-4));
  }

  @Test
  void everyMpfOfTableOneIsReproduced() throws IOException {
    Path out = temp.resolve("out");
    Fldc call = Fldc.run("study", temp.resolve("congestion.fldc"), "--problem", "mpf", "-o", out);
    assertThat(call.status()).as(call.err()).isZero();
    List<Map<String, String>> rows = Fldc.rows(out);
    assertThat(rows).hasSize(TABLE_I.length);
    for (int i = 0; i < TABLE_I.length; i++) {
      assertThat(Double.parseDouble(rows.get(i).get("mpf")) / 100)
          .isCloseTo(TABLE_I[i], withinPercentage(0.3));
    }
  }

  @Test
  void theThreeExperimentsAreValid() {
    assertThat(EXPERIMENTS)
        .allSatisfy(
            name -> assertThat(Fldc.run("check", temp.resolve(name + ".fldc")).status()).isZero());
  }
}
