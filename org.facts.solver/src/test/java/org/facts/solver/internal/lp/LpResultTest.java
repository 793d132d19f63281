package org.facts.solver.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LpResultTest {
  @Test
  void dualsOfEitherSignProveAFiniteBound() {
    // The greatest x + y with x + 2y ≤ 4 and x − y ≤ 1 is 3, at (2, 1).
    LinearModel model = new LinearModel();
    int x = model.addColumn("x", 0, 0, 10);
    int y = model.addColumn("y", 0, 0, 10);
    model.addRow("r", 0, NEGATIVE_INFINITY, Terms.of(1, x).plus(2, y), 4);
    model.addRow("r", 1, NEGATIVE_INFINITY, Terms.of(1, x).plus(-1, y), 1);
    model.maximise(Terms.of(1, x).plus(1, y));
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      double[] duals = {random.nextGaussian(), random.nextGaussian()};
      assertThat(new LpResult(model, new double[2], duals).bound())
          .isFinite()
          .isGreaterThanOrEqualTo(3);
    }
  }
}
