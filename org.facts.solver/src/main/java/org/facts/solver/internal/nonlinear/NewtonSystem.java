package org.facts.solver.internal.nonlinear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.facts.solver.internal.interior.BlockLdl;

/**
 * The equations of a Newton step, for the Hessian H, the Jacobian J and the barrier's curvature Σ:
 *
 * <pre>
 * (H + Σ + δ) dx + Jᵀ dy = −gradient
 *           J dx         = −rows
 * </pre>
 *
 * Slacks are substituted out, and fixed variables left out. The step leads downhill if the matrix
 * has one negative eigenvalue for each row and no more, so δ is raised until it has.
 */
final class NewtonSystem {
  private static final double LEAST_CURVATURE = 1e-10;
  private static final double LEAST_DAMPING = 1e-9;
  private static final double MOST_DAMPING = 1e12;
  private static final int MOST_REFINEMENTS = 4;

  /** A step in the variables and in the rows' multipliers. */
  static final class Step {
    final double[] variables;
    final double[] multipliers;

    Step(int variableCount, int rowCount) {
      variables = new double[variableCount];
      multipliers = new double[rowCount];
    }
  }

  final Entries jacobian = new Entries();
  private final Entries hessian = new Entries();
  private final NonlinearProgram program;
  private final int rowCount;

  /** Each variable's unknown, or −1 if it is fixed or a slack. The rows are the first unknowns. */
  private final int[] unknown;

  /** Which of the Jacobian's entries are those of slacks that are not fixed. */
  private final int[] slackEntries;

  private final Entries matrix = new Entries();
  private final double[] diagonal;
  private final BlockLdl factors;
  private double[] curvature;
  private double lastDamping;

  NewtonSystem(NonlinearProgram program, Box box, double[] x) {
    this.program = program;
    rowCount = program.rowBlocks.size();
    unknown = new int[x.length];
    IntStream.Builder blocks = IntStream.builder();
    program.rowBlocks.forEach(blocks::add);
    int count = rowCount;
    for (int variable = 0; variable < x.length; variable++) {
      unknown[variable] = box.isFixed(variable) || isSlack(variable) ? -1 : count++;
      if (unknown[variable] >= 0) {
        blocks.add(program.variables.get(variable).block());
      }
    }
    linearise(x, new double[rowCount]);
    slackEntries =
        IntStream.range(0, jacobian.size)
            .filter(at -> isSlack(jacobian.columns[at]) && !box.isFixed(jacobian.columns[at]))
            .toArray();
    diagonal = new double[count];
    curvature = new double[x.length];
    factors =
        new BlockLdl(
            blocks.build().toArray(),
            Arrays.copyOf(matrix.rows, matrix.size),
            Arrays.copyOf(matrix.columns, matrix.size));
  }

  private boolean isSlack(int variable) {
    return program.variables.get(variable).block() == NonlinearProgram.SLACK;
  }

  /** Takes the derivatives at a point. */
  void linearise(double[] x, double[] multipliers) {
    program.derivatives(x, multipliers, jacobian, hessian);
    matrix.size = 0;
    for (int entry = 0; entry < jacobian.size; entry++) {
      keep(jacobian.rows[entry], unknown[jacobian.columns[entry]], jacobian.values[entry]);
    }
    for (int entry = 0; entry < hessian.size; entry++) {
      keep(unknown[hessian.rows[entry]], unknown[hessian.columns[entry]], hessian.values[entry]);
    }
    program.anchors.stream().forEach(anchor -> keep(unknown[anchor], unknown[anchor], 1));
  }

  private void keep(int row, int column, double value) {
    if (row >= 0 && column >= 0) {
      matrix.add(row, column, value);
    }
  }

  /** Factorises with a δ of at least {@code least}, and tells whether any δ would do. */
  boolean factorise(double[] barrierCurvature, double least) {
    curvature = Arrays.stream(barrierCurvature).map(own -> own + LEAST_CURVATURE).toArray();
    double damping = least;
    while (damping <= MOST_DAMPING) {
      if (hasRightInertia(damping)) {
        lastDamping = damping > least ? damping : lastDamping / 3;
        return true;
      }
      damping = Math.max(5 * damping, Math.max(LEAST_DAMPING, lastDamping / 3));
    }
    return false;
  }

  private boolean hasRightInertia(double damping) {
    Arrays.fill(diagonal, 0);
    for (int variable = 0; variable < unknown.length; variable++) {
      if (unknown[variable] >= 0) {
        diagonal[unknown[variable]] = curvature[variable] + damping;
      }
    }
    for (int entry : slackEntries) {
      double value = jacobian.values[entry];
      diagonal[jacobian.rows[entry]] -= value * value / curvature[jacobian.columns[entry]];
    }
    factors.clear();
    for (int entry = 0; entry < matrix.size; entry++) {
      factors.add(matrix.rows[entry], matrix.columns[entry], matrix.values[entry]);
    }
    for (int own = 0; own < diagonal.length; own++) {
      factors.add(own, own, diagonal[own]);
    }
    return factors.factorise() == rowCount;
  }

  /** The step for the latest factorisation. */
  Step solve(double[] gradient, double[] rows) {
    double[] right = new double[diagonal.length];
    for (int row = 0; row < rowCount; row++) {
      right[row] = -rows[row];
    }
    for (int variable = 0; variable < unknown.length; variable++) {
      if (unknown[variable] >= 0) {
        right[unknown[variable]] = -gradient[variable];
      }
    }
    for (int entry : slackEntries) {
      int slack = jacobian.columns[entry];
      right[jacobian.rows[entry]] += jacobian.values[entry] * gradient[slack] / curvature[slack];
    }
    double[] solution = refined(right);
    Step step = new Step(unknown.length, rowCount);
    System.arraycopy(solution, 0, step.multipliers, 0, rowCount);
    Arrays.setAll(step.variables, own -> unknown[own] < 0 ? 0 : solution[unknown[own]]);
    for (int entry : slackEntries) {
      int slack = jacobian.columns[entry];
      double pull = gradient[slack] + jacobian.values[entry] * solution[jacobian.rows[entry]];
      step.variables[slack] = -pull / curvature[slack];
    }
    return step;
  }

  /** Solves again for what rounding has left, for as long as that helps. */
  private double[] refined(double[] right) {
    double[] solution = new double[right.length];
    double[] left = right;
    for (int round = 0; round <= MOST_REFINEMENTS; round++) {
      double[] next = left.clone();
      factors.solve(next);
      double[] residual = new double[right.length];
      for (int own = 0; own < next.length; own++) {
        next[own] += solution[own];
      }
      matrix.addSymmetricProduct(next, residual);
      for (int own = 0; own < next.length; own++) {
        residual[own] = right[own] - residual[own] - diagonal[own] * next[own];
      }
      if (round > 0 && !(largest(residual) < largest(left))) {
        break;
      }
      solution = next;
      left = residual;
      if (largest(left) <= 1e-10 * Math.min(1, largest(right))) {
        break;
      }
    }
    return solution;
  }

  /** The largest size of an entry. */
  static double largest(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }
}
