package org.facts.matpower.internal.eval;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.facts.matpower.internal.value.Budget;
import org.facts.matpower.internal.value.Cell;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Struct;
import org.facts.matpower.internal.value.Text;
import org.facts.matpower.internal.value.Unknown;
import org.facts.matpower.internal.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The MATLAB functions that are evaluated. All are pure, and give the same digits on every machine.
 */
final class Functions {
  private static final Map<String, DoubleUnaryOperator> OF_ONE =
      Map.ofEntries(
          Map.entry("abs", Math::abs),
          Map.entry("sign", Math::signum),
          Map.entry("sqrt", StrictMath::sqrt),
          Map.entry("exp", StrictMath::exp),
          Map.entry("log", StrictMath::log),
          Map.entry("log10", StrictMath::log10),
          Map.entry("sin", StrictMath::sin),
          Map.entry("cos", StrictMath::cos),
          Map.entry("tan", StrictMath::tan),
          Map.entry("asin", StrictMath::asin),
          Map.entry("acos", StrictMath::acos),
          Map.entry("atan", StrictMath::atan),
          Map.entry("deg2rad", Math::toRadians),
          Map.entry("rad2deg", Math::toDegrees),
          Map.entry("floor", Math::floor),
          Map.entry("ceil", Math::ceil),
          Map.entry("fix", x -> x < 0 ? Math.ceil(x) : Math.floor(x)),
          Map.entry("round", x -> Math.abs(x % 1) == 0.5 ? x + x % 1 : Math.rint(x)),
          Map.entry("real", x -> x),
          Map.entry("double", x -> x));

  private static final Map<String, DoublePredicate> TESTS =
      Map.of("isinf", Double::isInfinite, "isnan", Double::isNaN, "isfinite", Double::isFinite);

  /** The smaller or larger of a number and NaN is the number. */
  private static final Map<String, DoubleBinaryOperator> OF_TWO =
      Map.of(
          "min",
          (x, y) -> Double.isNaN(x) || y < x ? y : x,
          "max",
          (x, y) -> Double.isNaN(x) || y > x ? y : x,
          "atan2",
          StrictMath::atan2,
          "hypot",
          StrictMath::hypot);

  /** What each fills a matrix with. */
  private static final Map<String, Double> FILLS =
      Map.of(
          "zeros", 0.0,
          "ones", 1.0,
          "false", 0.0,
          "true", 1.0,
          "inf", Double.POSITIVE_INFINITY,
          "nan", Double.NaN,
          "pi", Math.PI);

  private final Budget budget;
  private final Arithmetic arithmetic;
  private final List<Value> arguments;
  private final int at;

  /** One call, at an offset. */
  Functions(Budget budget, List<Value> arguments, int at) {
    this.budget = budget;
    this.arithmetic = new Arithmetic(budget);
    this.arguments = arguments;
    this.at = at;
  }

  /** The first output of the function with this lower-case name; null if there is no such one. */
  @Nullable Value call(String name) {
    Double fill = FILLS.get(name);
    if (fill != null) {
      return arguments.size() > 2
          ? null
          : tiled(Matrix.scalar(fill), 0).withLogical(name.equals("true") || name.equals("false"));
    }
    if (name.equals("struct")) {
      return struct();
    }
    return switch (arguments.size()) {
      case 0 -> name.equals("eps") ? Matrix.scalar(Math.ulp(1.0)) : null;
      case 1 -> ofOne(name, arguments.get(0));
      case 2 -> ofTwo(name, arguments.get(0), arguments.get(1));
      case 3 -> name.equals("repmat") ? tiled(matrix(0), 1) : null;
      default -> null;
    };
  }

  private @Nullable Value ofOne(String name, Value value) {
    DoubleUnaryOperator function = OF_ONE.get(name);
    if (function != null) {
      budget.work(10L * value.size());
      return arithmetic.each(matrix(0), x -> Arithmetic.real(function.applyAsDouble(x), x, at));
    }
    DoublePredicate test = TESTS.get(name);
    if (test != null) {
      return mask(test);
    }
    return switch (name) {
      case "size" -> Matrix.of(1, 2, (r, c) -> c == 0 ? value.rows() : value.columns());
      case "numel" -> Matrix.scalar(value.size());
      case "length" ->
          Matrix.scalar(value.size() == 0 ? 0 : Math.max(value.rows(), value.columns()));
      case "isempty" -> Matrix.truth(value.size() == 0);
      case "logical" -> mask(x -> Arithmetic.isTrue(x, at));
      case "full" -> matrix(0);
      case "find" -> find(matrix(0));
      case "char" ->
          value instanceof Cell cell ? padded(cell) : character(Matrix.number(value, at));
      case "sum" -> reduced(0, Double::sum);
      case "any" -> reduced(0, (a, x) -> Arithmetic.isTrue(x, at) ? 1 : a).withLogical(true);
      case "all" -> reduced(1, (a, x) -> Arithmetic.isTrue(x, at) ? a : 0).withLogical(true);
      case "min", "max" ->
          value.size() == 0 ? null : reduced(Double.NaN, Objects.requireNonNull(OF_TWO.get(name)));
      default -> null;
    };
  }

  private @Nullable Value ofTwo(String name, Value first, Value second) {
    DoubleBinaryOperator function = OF_TWO.get(name);
    if (function != null) {
      Matrix result = arithmetic.each(matrix(0), matrix(1), at, function);
      budget.work(10L * result.size());
      return result;
    }
    return switch (name) {
      case "size" -> {
        int dimension = count(Matrix.number(second, at));
        yield Matrix.scalar(dimension == 1 ? first.rows() : dimension == 2 ? first.columns() : 1);
      }
      case "mod" -> arithmetic.each(matrix(0), matrix(1), at, this::modulo);
      case "repmat" -> tiled(matrix(0), 1);
      case "ismember" -> members(matrix(1));
      case "isfield" ->
          second instanceof Text field
              ? Matrix.truth(first instanceof Struct struct && hasField(struct, field.string()))
              : null;
      case "strcmp" ->
          first instanceof Text && second instanceof Text
              ? Matrix.truth(first.equals(second))
              : null;
      default -> null;
    };
  }

  /** An unknown field may stem from a block that never ran. */
  private static boolean hasField(Struct struct, String name) {
    Value field = struct.get(name);
    if (field instanceof Unknown unknown) {
      throw unknown.cause().inherited();
    }
    return field != null;
  }

  /** For fractions MATLAB corrects round-off by a rule of its own. */
  private double modulo(double x, double y) {
    if (x != (long) x || y != (long) y) {
      throw Failure.unevaluable(at, "FLDC evaluates mod only of whole numbers.");
    }
    return y == 0 ? x : (double) Math.floorMod((long) x, (long) y);
  }

  private Matrix matrix(int argument) {
    return Matrix.known(arguments.get(argument), at);
  }

  private Matrix mask(DoublePredicate test) {
    return arithmetic.each(matrix(0), x -> test.test(x) ? 1 : 0).withLogical(true);
  }

  private Matrix members(Matrix set) {
    budget.allocate(set.size(), 2);
    budget.work(20L * (set.size() + arguments.get(0).size()));
    double[] sorted =
        IntStream.range(0, set.size()).mapToDouble(i -> set.get(i) + 0.0).sorted().toArray();
    return mask(x -> !Double.isNaN(x) && Arrays.binarySearch(sorted, x + 0.0) >= 0);
  }

  private Matrix find(Matrix matrix) {
    Subscript found = Subscript.of(matrix.withLogical(true), at, budget);
    boolean row = matrix.rows() == 1;
    return arithmetic.build(
        row ? 1 : found.count(), row ? found.count() : 1, (r, c) -> found.get(r + c) + 1);
  }

  private static @Nullable Text character(double code) {
    return code == (char) code ? Text.of(String.valueOf((char) code)) : null;
  }

  private @Nullable Text padded(Cell cell) {
    if (cell.size() == 0
        || !cell.items().stream().allMatch(item -> item instanceof Text && item.rows() <= 1)) {
      return null;
    }
    int width = cell.items().stream().mapToInt(Value::columns).max().orElseThrow();
    budget.allocate(cell.size(), 8 + width / 4);
    return new Text(
        cell.items().stream()
            .map(item -> ((Text) item).string() + " ".repeat(width - item.columns()))
            .toList());
  }

  /** Folds each column, or a row vector as a whole. */
  private Matrix reduced(double start, DoubleBinaryOperator fold) {
    Matrix given = matrix(0);
    if (given.rows() == 0 && given.columns() == 0) {
      return Matrix.scalar(start);
    }
    Matrix matrix = given.rows() == 1 ? arithmetic.transpose(given) : given;
    budget.work(matrix.size());
    return arithmetic.build(
        1, matrix.columns(), (r, c) -> Arrays.stream(matrix.column(c)).reduce(start, fold));
  }

  /** Repeats a tile by the arguments from {@code first} on: none, n, [m n], or m and n. */
  private Matrix tiled(Matrix tile, int first) {
    int down = 1;
    int across = 1;
    if (arguments.size() == first + 1 && matrix(first).size() == 2) {
      down = count(matrix(first).get(0));
      across = count(matrix(first).get(1));
    } else if (arguments.size() > first) {
      down = count(Matrix.number(arguments.get(first), at));
      across = count(Matrix.number(arguments.get(arguments.size() - 1), at));
    }
    budget.allocate((long) down * tile.rows(), (long) across * tile.columns());
    return Matrix.of(
            down * tile.rows(),
            across * tile.columns(),
            (r, c) -> tile.get(r % tile.rows(), c % tile.columns()))
        .withLogical(tile.isLogical());
  }

  private int count(double number) {
    if (number != Math.rint(number)) {
      throw Failure.unevaluable(at, "A size must be a whole number.");
    }
    return (int) Math.max(0, number);
  }

  /** A cell array as a value would make an array of structs, unless it has one item. */
  private @Nullable Struct struct() {
    Map<String, Value> fields = new LinkedHashMap<>();
    for (int i = 0; i < arguments.size(); i += 2) {
      if (i + 1 == arguments.size() || !(arguments.get(i) instanceof Text name)) {
        return null;
      }
      Value value = arguments.get(i + 1);
      if (value instanceof Cell && value.size() != 1) {
        return null;
      }
      fields.put(name.string(), value instanceof Cell cell ? cell.items().get(0) : value);
    }
    return Struct.of(fields);
  }
}
