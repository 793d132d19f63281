package org.facts.psse;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.facts.psse.Raw.Read;
import org.facts.solver.io.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the text, only a grid with its AC data, or a located error, comes out. */
class FuzzTest {
  private final Raw raw;

  FuzzTest(@TempDir Path folder) {
    raw = new Raw(folder);
  }

  @Test
  void editedFiles() throws Exception {
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    int runs = Integer.getInteger("fuzz.runs", 600);
    List<String> pieces =
        List.of(
            ",|,,| |'|\"|/|\n|\r|\n0\n|\nQ\n|@!|0|1|2|3|-1|4|0.5|-0.0|9999|1e308|-1e308|1e-320|Inf|-Inf|x|é"
                .split("\\|"));
    int accepted = 0;
    for (int run = 0; run < runs; run++) {
      // Splitting before each field lets an edit replace a whole one.
      String[] fields = Raw.sample(29 + random.nextInt(8)).split("(?<=[,\n])|(?=[,\n])", -1);
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        fields[random.nextInt(fields.length)] = pieces.get(random.nextInt(pieces.size()));
      }
      String text = String.join("", fields);
      try {
        Read read = raw.read(text);
        assertThat(read.ac().lines()).as(text).hasSameSizeAs(read.network().lines());
        accepted++;
      } catch (InvalidInputException e) {
        assertThat(e.diagnostics().get(0).line())
            .as(text)
            .isBetween(1, (int) text.lines().count() + 1);
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertThat(accepted).isBetween(runs / 10, runs - runs / 10);
  }
}
