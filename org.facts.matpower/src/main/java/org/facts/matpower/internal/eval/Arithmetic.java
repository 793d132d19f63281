package org.facts.matpower.internal.eval;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.facts.matpower.internal.syntax.Operator;
import org.facts.matpower.internal.value.Budget;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Value;

/** MATLAB's operators on real matrices. */
final class Arithmetic {
  private final Budget budget;

  Arithmetic(Budget budget) {
    this.budget = budget;
  }

  Matrix apply(Operator operator, Matrix a, Matrix b, int at) {
    return switch (operator) {
      case PLUS -> each(a, b, at, Double::sum);
      case MINUS -> each(a, b, at, (x, y) -> x - y);
      case TIMES -> each(a, b, at, (x, y) -> x * y);
      case DIVIDE -> each(a, b, at, (x, y) -> x / y);
      case LEFT_DIVIDE -> apply(Operator.DIVIDE, b, a, at);
      case POWER -> each(a, b, at, (x, y) -> power(x, y, at));
      case MATRIX_TIMES ->
          a.size() == 1 || b.size() == 1 ? apply(Operator.TIMES, a, b, at) : product(a, b, at);
      case MATRIX_DIVIDE -> apply(Operator.DIVIDE, a, single(b, at), at);
      case MATRIX_LEFT_DIVIDE -> apply(Operator.DIVIDE, b, single(a, at), at);
      case MATRIX_POWER -> apply(Operator.POWER, single(a, at), single(b, at), at);
      default -> each(a, b, at, (x, y) -> holds(operator, x, y, at) ? 1 : 0).withLogical(true);
    };
  }

  private static boolean holds(Operator operator, double x, double y, int at) {
    return switch (operator) {
      case EQUAL -> x == y;
      case UNEQUAL, OCTAVE_UNEQUAL -> x != y;
      case LESS -> x < y;
      case AT_MOST -> x <= y;
      case GREATER -> x > y;
      case AT_LEAST -> x >= y;
      case AND -> isTrue(x, at) && isTrue(y, at);
      case OR -> isTrue(x, at) || isTrue(y, at);
      default -> throw new IllegalArgumentException(operator.name());
    };
  }

  static boolean isTrue(double x, int at) {
    if (Double.isNaN(x)) {
      throw Failure.unevaluable(at, "NaN is neither true nor false.");
    }
    return x != 0;
  }

  /** A condition holds if it has elements and all are true. */
  boolean isTrue(Value value, int at) {
    Matrix matrix = Matrix.known(value, at);
    budget.work(matrix.size());
    return matrix.size() > 0
        && IntStream.range(0, matrix.size()).allMatch(i -> isTrue(matrix.get(i), at));
  }

  /** Where Java's result is NaN for want of complex numbers, MATLAB's is not. */
  static double real(double result, double argument, int at) {
    if (Double.isNaN(result) && !Double.isNaN(argument)) {
      throw Failure.unevaluable(at, "The result is not a real number.");
    }
    return result;
  }

  private double power(double x, double y, int at) {
    budget.steps(1);
    return y == 2 ? x * x : real(StrictMath.pow(x, y), x + y, at);
  }

  private static Matrix single(Matrix matrix, int at) {
    if (matrix.size() != 1) {
      throw Failure.unevaluable(
          at, "FLDC divides by and raises only single numbers. For each element, write ./ or .^.");
    }
    return matrix;
  }

  Matrix build(int rows, int columns, Matrix.Elements elements) {
    budget.allocate(rows, columns);
    return Matrix.of(rows, columns, elements);
  }

  Matrix each(Matrix a, DoubleUnaryOperator function) {
    return build(a.rows(), a.columns(), (r, c) -> function.applyAsDouble(a.get(r, c)));
  }

  /** A single row or column is repeated to fit the other operand. */
  Matrix each(Matrix a, Matrix b, int at, DoubleBinaryOperator function) {
    if (clash(a.rows(), b.rows()) || clash(a.columns(), b.columns())) {
      throw mismatch(a, b, at);
    }
    return build(
        a.rows() == 1 ? b.rows() : a.rows(),
        a.columns() == 1 ? b.columns() : a.columns(),
        (r, c) -> function.applyAsDouble(repeated(a, r, c), repeated(b, r, c)));
  }

  private static boolean clash(int m, int n) {
    return m != n && m != 1 && n != 1;
  }

  private static double repeated(Matrix matrix, int row, int column) {
    return matrix.get(matrix.rows() == 1 ? 0 : row, matrix.columns() == 1 ? 0 : column);
  }

  private Matrix product(Matrix a, Matrix b, int at) {
    if (a.columns() != b.rows()) {
      throw mismatch(a, b, at);
    }
    budget.work((long) a.size() * b.columns());
    return build(
        a.rows(),
        b.columns(),
        (r, c) -> {
          double sum = 0;
          for (int k = 0; k < b.rows(); k++) {
            sum += a.get(r, k) * b.get(k, c);
          }
          return sum;
        });
  }

  Matrix transpose(Matrix a) {
    return build(a.columns(), a.rows(), (r, c) -> a.get(c, r)).withLogical(a.isLogical());
  }

  Matrix range(double first, double step, double last, int at) {
    double steps = (last - first) / step;
    if (Double.isNaN(first + step + last) || Double.isInfinite(step)) {
      throw Failure.unevaluable(at, "A range needs finite numbers.");
    }
    // As in MATLAB, 0:0.1:0.3 reaches its end despite rounding.
    double slack = 2 * Math.ulp(1.0) * Math.max(Math.abs(first), Math.abs(last)) / Math.abs(step);
    int count = step == 0 || steps < 0 ? 0 : (int) (Math.floor(steps + Math.min(slack, 0.5)) + 1);
    return build(
        1,
        count,
        (r, c) -> step > 0 ? Math.min(first + c * step, last) : Math.max(first + c * step, last));
  }

  private static Failure mismatch(Matrix a, Matrix b, int at) {
    return Failure.unevaluable(
        at,
        "The sizes "
            + shape(a.rows(), a.columns())
            + " and "
            + shape(b.rows(), b.columns())
            + " do not fit together.");
  }

  static String shape(int rows, int columns) {
    return rows + "x" + columns;
  }
}
