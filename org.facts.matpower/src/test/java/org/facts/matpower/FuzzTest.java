package org.facts.matpower;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the bytes, only a case that can be written again, or located errors, come out. */
class FuzzTest {
  private static final int RUNS = Integer.getInteger("fuzz.runs", 2000);
  private static final List<String> PIECES =
      List.of(
          ("( ) [ ] { } ' \" ; , : = == - + * / ^ .' ... % %{ ~ @ . \n \r end if else for while try function return"
                  + " x mpc mpc.bus mpc.gen mpc.branch mpc.bus_name mpc.version 0 -1 4 0.5 1e308 1e-320 NaN Inf [] {} ''"
                  + " (:) (:,[]) (end+1,:) zeros(0,3) true size find min struct char repmat −")
              .split(" "));

  private final Cases cases;
  private final Random random = new Random(Long.getLong("fuzz.seed", 1));

  FuzzTest(@TempDir Path folder) {
    cases = new Cases(folder);
  }

  @Test
  void editedText() throws Exception {
    List<MatlabTest.Example> examples = MatlabTest.examples();
    int accepted = 0;
    for (int run = 0; run < RUNS; run++) {
      // Endless loops are refused in their own test, and would take most of the time here.
      String code = examples.get(random.nextInt(examples.size())).code().replace("while", "if");
      String use = random.nextBoolean() ? ";\nmpc.extra = x;" : ";\nmpc.bus(1, 3) = x(1);";
      StringBuilder text = new StringBuilder(Cases.TRIANGLE + code + use);
      int from = random.nextInt(3) == 0 ? 0 : Cases.TRIANGLE.length();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = from + random.nextInt(text.length() - from);
        text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
      }
      accepted += read("case.m", text.toString().getBytes(UTF_8), text.toString()) ? 1 : 0;
    }
    assertThat(accepted).isBetween(RUNS / 50, RUNS - 1);
  }

  @Test
  void editedBytes() throws Exception {
    byte[] sample = MatFileTest.sample(cases);
    int accepted = 0;
    for (int run = 0; run < RUNS; run++) {
      byte[] bytes = sample.clone();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] =
            (byte) random.nextInt(random.nextBoolean() ? 20 : 256);
      }
      accepted += read("case.mat", bytes, "run " + run) ? 1 : 0;
    }
    assertThat(accepted).isBetween(RUNS / 50, RUNS - 1);
  }

  private static Line asExported(Line line) {
    return line.susceptance().nominal() == 0 ? line.opened() : line;
  }

  private boolean read(String name, byte[] content, String description) throws IOException {
    MatpowerCase read;
    try {
      read = cases.read(name, content);
    } catch (InvalidInputException e) {
      assertThat(e.diagnostics()).anyMatch(d -> d.severity() == Diagnostic.Severity.ERROR);
      assertThat(e.diagnostics())
          .as(description)
          .allMatch(d -> d.line() > 0 && d.column() > 0 && !d.message().contains("-Xmx"));
      return false;
    } catch (RuntimeException e) {
      throw new AssertionError(description, e);
    }
    try {
      Network again =
          cases.network(
              MatpowerExport.of(read.network()).keeping(read).text("again", notice -> {}));
      assertThat(again.buses()).as(description).isEqualTo(read.network().buses());
      assertThat(again.lines())
          .as(description)
          .isEqualTo(read.network().lines().stream().map(FuzzTest::asExported).toList());
    } catch (InvalidInputException | RuntimeException e) {
      throw new AssertionError(description, e);
    }
    return true;
  }
}
