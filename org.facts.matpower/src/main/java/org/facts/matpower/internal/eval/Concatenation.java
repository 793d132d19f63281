package org.facts.matpower.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.facts.matpower.internal.syntax.Expr;
import org.facts.matpower.internal.syntax.Row;
import org.facts.matpower.internal.value.Budget;
import org.facts.matpower.internal.value.Cell;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Struct;
import org.facts.matpower.internal.value.Text;
import org.facts.matpower.internal.value.Value;

/** Joins the cells of one pair of brackets into a matrix, a char array or a cell array. */
final class Concatenation {
  private final Expr.Brackets brackets;
  private final Budget budget;
  private final Function<Expr, Value> evaluator;
  private final List<double[]> numberRows = new ArrayList<>();
  private final List<String> textRows = new ArrayList<>();
  private final List<List<Value>> itemRows = new ArrayList<>();

  /** Where each collected row was written. */
  private final List<Integer> origins = new ArrayList<>();

  private boolean logical = true;

  Concatenation(Expr.Brackets brackets, Budget budget, Function<Expr, Value> evaluator) {
    this.brackets = brackets;
    this.budget = budget;
    this.evaluator = evaluator;
  }

  Value value() {
    brackets.rows().forEach(this::add);
    if (origins.isEmpty()) {
      return brackets.braces() ? Cell.of(0, 0, List.of()) : Matrix.EMPTY;
    }
    int rows = origins.size();
    if (numberRows.size() == rows) {
      int columns = width(r -> numberRows.get(r).length);
      budget.allocate(rows, columns);
      return Matrix.of(rows, columns, (r, c) -> numberRows.get(r)[c])
          .withLogical(logical)
          .withOrigins(origins.stream().mapToInt(Integer::intValue).toArray());
    }
    if (textRows.size() == rows) {
      width(r -> textRows.get(r).length());
      return new Text(textRows);
    }
    if (itemRows.size() == rows) {
      int columns = width(r -> itemRows.get(r).size());
      return Cell.of(
          rows,
          columns,
          IntStream.range(0, rows * columns)
              .mapToObj(i -> itemRows.get(i % rows).get(i / rows))
              .toList());
    }
    throw mixed(brackets.at());
  }

  private void add(Row row) {
    budget.steps(1);
    if (row.decimalComma() >= 0) {
      throw Failure.unevaluable(
          row.decimalComma(),
          "This looks like a decimal comma, but MATLAB would read two numbers. Write a decimal"
              + " point, or put a blank after the comma.",
          "decimal-comma");
    }
    List<Value> values = row.expressions().stream().map(evaluator).toList();
    boolean scalars = values.stream().allMatch(v -> v instanceof Matrix && v.size() == 1);
    if (scalars && !brackets.braces()) {
      addScalars(row, values);
      return;
    }
    budget.allocate(12, row.numbers().length);
    List<Value> parts = new ArrayList<>();
    int next = 0;
    for (double number : row.numbers()) {
      Value part = Double.isNaN(number) ? values.get(next++) : Matrix.scalar(number);
      if (brackets.braces()) {
        parts.add(Cell.of(1, 1, List.of(part)));
      } else if (part.size() > 0) {
        parts.add(part);
      }
    }
    if (!parts.isEmpty()) {
      addBlocks(parts, row.at());
    }
  }

  private void addScalars(Row row, List<Value> values) {
    double[] numbers = values.isEmpty() ? row.numbers() : row.numbers().clone();
    logical &= values.size() == numbers.length;
    for (int c = 0, next = 0; next < values.size(); c++) {
      if (Double.isNaN(numbers[c])) {
        Matrix value = Matrix.known(values.get(next++), row.at());
        logical &= value.isLogical();
        numbers[c] = value.get(0);
      }
    }
    numberRows.add(numbers);
    origins.add(row.at());
  }

  private void addBlocks(List<Value> parts, int at) {
    Value first = parts.get(0);
    for (Value part : parts) {
      if (part.getClass() != first.getClass() || part instanceof Struct) {
        throw mixed(at);
      }
      if (part.rows() != first.rows()) {
        throw Failure.unevaluable(at, "The parts of this row differ in height.", "ragged-matrix");
      }
    }
    int width = (int) Math.min(Integer.MAX_VALUE, parts.stream().mapToLong(Value::columns).sum());
    budget.allocate(first.rows(), first instanceof Text ? 8L + width / 4 : 8L + width);
    for (int r = 0; r < first.rows(); r++) {
      int origin = at;
      if (first instanceof Matrix matrix) {
        numberRows.add(numbers(parts, r, width, at));
        origin = matrix.origin(r) < 0 ? at : matrix.origin(r);
      } else if (first instanceof Text) {
        int row = r;
        textRows.add(
            parts.stream()
                .map(part -> ((Text) part).lines().get(row))
                .collect(Collectors.joining()));
      } else {
        itemRows.add(items(parts, r));
      }
      origins.add(origin);
    }
  }

  private double[] numbers(List<Value> parts, int row, int width, int at) {
    double[] numbers = new double[width];
    int next = 0;
    for (Value part : parts) {
      Matrix matrix = Matrix.known(part, at);
      logical &= matrix.isLogical();
      for (int c = 0; c < matrix.columns(); c++) {
        numbers[next++] = matrix.get(row, c);
      }
    }
    return numbers;
  }

  private static List<Value> items(List<Value> parts, int row) {
    List<Value> items = new ArrayList<>(parts.size());
    for (Value part : parts) {
      for (int c = 0; c < part.columns(); c++) {
        items.add(((Cell) part).items().get(c * part.rows() + row));
      }
    }
    return items;
  }

  /** The width of all rows. If they differ, the blame goes to one that is unlike most. */
  private int width(IntUnaryOperator widthOfRow) {
    int usual = 0;
    int lead = 0;
    for (int r = 0; r < origins.size(); r++) {
      int width = widthOfRow.applyAsInt(r);
      usual = lead == 0 ? width : usual;
      lead += width == usual ? 1 : -1;
    }
    for (int r = 0; r < origins.size(); r++) {
      int width = widthOfRow.applyAsInt(r);
      if (width != usual) {
        throw Failure.unevaluable(
            origins.get(r),
            "This row has "
                + width
                + " columns where others have "
                + usual
                + ". Look for a missing or extra value, a"
                + " blank within a number or after its sign, or a decimal comma.",
            "ragged-matrix");
      }
    }
    return usual;
  }

  private static Failure mixed(int at) {
    return Failure.unevaluable(at, "These brackets mix numbers with text, cell arrays or structs.");
  }
}
