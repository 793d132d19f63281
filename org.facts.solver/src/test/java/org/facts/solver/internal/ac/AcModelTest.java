package org.facts.solver.internal.ac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.facts.solver.Network;
import org.facts.solver.RandomNetworks;
import org.facts.solver.ac.RandomAcData;
import org.facts.solver.internal.nonlinear.Entries;
import org.facts.solver.internal.nonlinear.NonlinearProgram;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The program's derivatives against central differences, at random points. */
class AcModelTest {
  private static final double STEP = 1e-6;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void derivativesAgreeWithFiniteDifferences(long seed) {
    Network network = RandomNetworks.equipped(RandomNetworks.mesh(seed, 8, 5), seed);
    NonlinearProgram program =
        new AcModel(network, RandomAcData.of(network, seed), new BitSet()).program;
    Random random = new Random(seed);
    double[] x = random.doubles(program.size(), 0.8, 1.2).toArray();
    double[] direction = random.doubles(program.size(), -1, 1).toArray();
    double[] multipliers = random.doubles(program.values(x).length, -1, 1).toArray();
    double[] ahead = moved(x, direction, STEP);
    double[] behind = moved(x, direction, -STEP);
    Entries jacobian = new Entries();
    Entries hessian = new Entries();
    program.derivatives(x, multipliers, jacobian, hessian);

    double[] slope = new double[multipliers.length];
    jacobian.addProduct(direction, slope);
    assertThat(slope)
        .hasSizeGreaterThan(3 * network.buses().size())
        .containsExactly(difference(program.values(ahead), program.values(behind)), within(1e-6));

    double[] curvature = new double[x.length];
    hessian.addSymmetricProduct(direction, curvature);
    assertThat(curvature)
        .containsExactly(
            difference(
                gradient(program, ahead, multipliers), gradient(program, behind, multipliers)),
            within(1e-6));
  }

  private static double[] gradient(NonlinearProgram program, double[] x, double[] multipliers) {
    Entries jacobian = new Entries();
    program.derivatives(x, multipliers, jacobian, new Entries());
    double[] gradient = new double[x.length];
    jacobian.addTransposedProduct(multipliers, gradient);
    return gradient;
  }

  private static double[] moved(double[] x, double[] direction, double length) {
    return IntStream.range(0, x.length).mapToDouble(i -> x[i] + length * direction[i]).toArray();
  }

  private static double[] difference(double[] ahead, double[] behind) {
    return IntStream.range(0, ahead.length)
        .mapToDouble(i -> (ahead[i] - behind[i]) / (2 * STEP))
        .toArray();
  }
}
