package org.facts.solver.internal.nonlinear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Minimise cost · x within the bounds of x, so that every row c(x) is 0. A row is the sum of its
 * linear entries and of what the terms add to it.
 *
 * <p>Variables and rows are grouped into the blocks of {@link
 * org.facts.solver.internal.interior.BlockLdl}. A slack, which is a variable with one linear entry
 * and no other, needs none.
 */
public final class NonlinearProgram {
  /** Stands for the block of a slack. */
  static final int SLACK = Integer.MAX_VALUE;

  /** A smooth function of some variables that is added to some rows. */
  public interface Term {
    /** Adds its values at x. */
    void addValues(double[] x, double[] rows);

    /**
     * Appends its first derivatives, and one triangle of its second derivatives with each row
     * weighted by its multiplier. The entries must have the same places and order at every x.
     */
    void addDerivatives(double[] x, double[] multipliers, Entries jacobian, Entries hessian);
  }

  record Variable(int block, double lower, double upper, double cost) {}

  final List<Variable> variables = new ArrayList<>();
  final List<Integer> rowBlocks = new ArrayList<>();
  final BitSet anchors = new BitSet();
  private final Entries linear = new Entries();
  private final List<Term> terms = new ArrayList<>();

  /** Adds a variable, and gives its index. Its bounds may be equal, or infinite. */
  public int variable(int block, double lower, double upper, double cost) {
    variables.add(new Variable(block, lower, upper, cost));
    return variables.size() - 1;
  }

  /** Adds a variable that only this row has, and gives its index. */
  public int slack(int row, double coefficient, double lower, double upper, double cost) {
    int slack = variable(SLACK, lower, upper, cost);
    linear.add(row, slack, coefficient);
    return slack;
  }

  /** Lets a row be missed either way, at a cost for each unit. */
  public void makeElastic(int row, double cost) {
    slack(row, 1, 0, Double.POSITIVE_INFINITY, cost);
    slack(row, -1, 0, Double.POSITIVE_INFINITY, cost);
  }

  /** Adds a row, and gives its index. */
  public int row(int block) {
    rowBlocks.add(block);
    return rowBlocks.size() - 1;
  }

  /** Adds a multiple of a variable to a row. */
  public void add(int row, int variable, double coefficient) {
    linear.add(row, variable, coefficient);
  }

  /** Adds a term. */
  public void add(Term term) {
    terms.add(term);
  }

  /** Holds one of a group of variables still, of which only the differences matter. */
  public void anchor(int variable) {
    anchors.set(variable);
  }

  /** The number of variables. */
  public int size() {
    return variables.size();
  }

  /** The rows at x. */
  public double[] values(double[] x) {
    double[] rows = new double[rowBlocks.size()];
    linear.addProduct(x, rows);
    terms.forEach(term -> term.addValues(x, rows));
    return rows;
  }

  /** Replaces the entries by the derivatives at x: see {@link Term#addDerivatives}. */
  public void derivatives(double[] x, double[] multipliers, Entries jacobian, Entries hessian) {
    jacobian.size = 0;
    hessian.size = 0;
    for (int entry = 0; entry < linear.size; entry++) {
      jacobian.add(linear.rows[entry], linear.columns[entry], linear.values[entry]);
    }
    terms.forEach(term -> term.addDerivatives(x, multipliers, jacobian, hessian));
  }
}
