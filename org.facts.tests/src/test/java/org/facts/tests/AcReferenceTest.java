package org.facts.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.facts.matpower.MatpowerCase;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.ac.AcComparison;
import org.facts.solver.ac.AcSolver;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.scenario.Amount;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The AC supply against that of MATPOWER 8.1's optimal power flow with every load dispatchable,
 * with the devices at rest and at their DC settings.
 */
class AcReferenceTest {
  @ParameterizedTest
  @CsvSource({
    "case30, 1.5, 1.5, 267.64, 269.57",
    "case30, 2.375, 2.75, 408.67, 413.27",
    "case39, 1.5, 1.5, 9064.60, 9146.09",
    "case39, 2.375, 2.75, 11295.32, 11295.32",
    "case24_ieee_rts, 1.5, 1.5, 4275.00, 4275.00",
    "case24_ieee_rts, 2.375, 2.75, 6865.15, 6865.15",
    "case_RTS_GMLC, 1.5, 1.5, 12509.76, 12509.76",
    "case_RTS_GMLC, 2.375, 2.75, 19431.65, 19388.94"
  })
  void equalsMatpowerAtRestAndIsNoWorseWithDevices(
      String name, double generation, double load, double atRest, double atDcSettings)
      throws InvalidInputException {
    MatpowerCase source =
        MatpowerCase.read(Prerequisites.shared("matpower/" + name + ".m"), notice -> {});
    Scenario stress =
        Scenario.of(
            new Change.Congestion(generation, load),
            new Change.RandomDevices(new Amount.Percent(30), 30, 1));
    AcComparison found =
        AcSolver.solve(
            stress.apply(source.network()),
            stress.applyTo(source.ac().orElseThrow()),
            Problem.MFF,
            SolveOptions.defaults());
    assertThat(found.acAtRest().supply().orElseThrow()).isCloseTo(atRest, withinPercentage(0.01));
    assertThat(found.ac().supply().orElseThrow())
        .isGreaterThan(Math.max(atRest, atDcSettings) - 0.01);
  }
}
