package org.facts.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.facts.solver.internal.engine.Engines;
import org.facts.testing.Prerequisites;

/** Options and assertions for tests that compare supplies. */
public final class Exactly {
  private Exactly() {}

  /** No gap, on an engine that must be there. */
  public static SolveOptions on(Engine engine) {
    Prerequisites.require(engine != Engine.LP_SOLVE || Engines.hasLpSolve(), "lp_solve's library");
    return SolveOptions.defaults().withEngine(engine).withGap(0);
  }

  /** Equal to one part in a million, or the same infinity. */
  public static void assertSame(double actual, double expected, String what) {
    if (Double.isInfinite(expected)) {
      assertThat(actual).as(what).isEqualTo(expected);
    } else {
      assertThat(actual)
          .as(what)
          .isCloseTo(expected, within(1e-6 * Math.max(1, Math.abs(expected))));
    }
  }

  /** In order, to one part in a million. */
  public static void assertAtMost(double smaller, double larger, String what) {
    assertThat(smaller)
        .as(what)
        .isLessThanOrEqualTo(
            Double.isInfinite(larger) ? larger : larger + 1e-6 * Math.max(1, larger));
  }
}
