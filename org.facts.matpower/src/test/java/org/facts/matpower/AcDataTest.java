package org.facts.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.facts.matpower.Cases.TRIANGLE;

import java.nio.file.Path;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.AcLine;
import org.facts.solver.ac.Admittance;
import org.facts.solver.ac.Power;
import org.facts.solver.ac.ReactiveRange;
import org.facts.solver.io.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The AC data of a case. */
class AcDataTest {
  private final Cases cases;

  AcDataTest(@TempDir Path folder) {
    cases = new Cases(folder);
  }

  @Test
  void sumsWhatStandsAtABus() throws Exception {
    String changes =
        """
        mpc.bus(3, 5:9) = [2 19 1 0.98 -4];
        mpc.gen(3, :) = [3 0 0 15 -5 1.02 100 1 0 0];   % a condenser
        mpc.gen(4, :) = [3 0 0 99 -99 1 100 0 50 0];    % out of service
        mpc.gen(5, :) = [3 -20 -8 0 -8 1 100 1 0 -20];  % a dispatchable load
        """;
    AcData data = cases.read(TRIANGLE + changes).ac().orElseThrow();
    assertThat(data.buses())
        .containsEntry(
            "3",
            AcBus.PLAIN
                .withBaseKv(230)
                .withShunt(new Admittance(0.02, 0.19))
                .withLoad(new Power(70, 18))
                .withGenerator(new AcBus.Generator(new ReactiveRange(-25, 35), 1, new Power(30, 0)))
                .withStored(0.98, -4));
    assertThat(data.buses().values())
        .extracting(AcBus::reference)
        .containsExactly(true, false, false);
  }

  @Test
  void aLineHasItsAngleLimitsInTheBasicModelToo() throws Exception {
    AcData data =
        cases.read(TRIANGLE + "mpc.branch(3, [5 12 13]) = [0.3 -20 30];").ac().orElseThrow();
    assertThat(data.lines())
        .containsEntry("1-2", AcLine.PLAIN.withResistance(0.01))
        .containsEntry(
            "2-3",
            AcLine.PLAIN
                .withResistance(0.01)
                .withTap(2)
                .withCharging(0.3)
                .withAngleLimits(-20, 30));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mpc.bus(2, 4) = NaN;             | case.m:6:3: error: Row 2 of bus: Qd (column 4) is NaN
          mpc.bus(2, 12) = 0.5;            | Vmax (column 12) is 0.5
          mpc.gen(2, 4:5) = [-9 9];        | Row 2 of gen: Qmax (column 4) is -9
          mpc.branch(1, 9) = -1;           | ratio (column 9) is -1
          mpc.branch(:, 3) = losses(mpc);  | the column r of branch
          """)
  void aFlawIsAnErrorOnlyOnceTheyAreAskedFor(String code, String words) throws Exception {
    MatpowerCase read = cases.read(TRIANGLE + code);
    assertThatThrownBy(read::ac)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }
}
