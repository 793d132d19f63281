package org.facts.matpower.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.facts.matpower.internal.value.Budget;
import org.facts.matpower.internal.value.Cell;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Unknown;
import org.facts.matpower.internal.value.Value;

/**
 * Reads, writes and deletes the parts of a matrix or cell array that one or two subscripts name.
 */
final class Indexing {
  private final Budget budget;
  private final Arithmetic arithmetic;

  Indexing(Budget budget) {
    this.budget = budget;
    this.arithmetic = new Arithmetic(budget);
  }

  Value read(Value source, List<Subscript> subscripts, int at) {
    if (source instanceof Cell cell) {
      return rearranged(cell.items(), select(places(cell, 0), subscripts, at));
    }
    return select(matrix(source, at), subscripts, at);
  }

  Value write(Value target, List<Subscript> subscripts, Value value, int at) {
    if (value instanceof Cell part && (target instanceof Cell || target.size() == 0)) {
      Cell cell = target instanceof Cell old ? old : Cell.of(0, 0, List.of());
      List<Value> items = new ArrayList<>(cell.items());
      items.addAll(part.items());
      return rearranged(items, store(places(cell, 0), subscripts, places(part, cell.size()), at));
    }
    return store(matrix(target, at), subscripts, Matrix.known(value, at), at);
  }

  Value delete(Value target, List<Subscript> subscripts, int at) {
    if (target instanceof Cell cell) {
      return rearranged(cell.items(), remove(places(cell, 0), subscripts, at));
    }
    return remove(matrix(target, at), subscripts, at);
  }

  Value transpose(Value value, int at) {
    return value instanceof Cell cell
        ? rearranged(cell.items(), arithmetic.transpose(places(cell, 0)))
        : arithmetic.transpose(Matrix.known(value, at));
  }

  /** A cell array is indexed as the matrix of its items' places, counted from 1. */
  private Matrix places(Cell cell, int offset) {
    budget.work(4L * cell.size());
    return arithmetic.build(
        cell.rows(), cell.columns(), (r, c) -> offset + c * cell.rows() + r + 1);
  }

  private static Cell rearranged(List<Value> items, Matrix places) {
    return Cell.of(
        places.rows(),
        places.columns(),
        IntStream.range(0, places.size())
            .map(i -> (int) places.get(i))
            .mapToObj(place -> place == 0 ? Matrix.EMPTY : items.get(place - 1))
            .toList());
  }

  private static Matrix matrix(Value value, int at) {
    if (value instanceof Matrix matrix) {
      return matrix;
    }
    throw Failure.unevaluable(at, "FLDC takes such subscripts only of a matrix.");
  }

  private Matrix select(Matrix source, List<Subscript> subscripts, int at) {
    Subscript first = subscripts.get(0);
    if (subscripts.size() == 1) {
      return selectLinear(Matrix.known(source, at), first, at);
    }
    Subscript columns = subscripts.get(1);
    first.requireWithin(source.rows(), at);
    columns.requireWithin(source.columns(), at);
    Matrix part =
        arithmetic.build(
            first.count(), columns.count(), (r, c) -> source.get(first.get(r), columns.get(c)));
    Map<Integer, Unknown> unknown = new TreeMap<>();
    for (int c = 0; c < columns.count() && !source.unknownColumns().isEmpty(); c++) {
      Unknown column = source.unknownColumns().get(columns.get(c));
      if (column != null) {
        budget.steps(10);
        unknown.put(c, column);
      }
    }
    return part.withLogical(source.isLogical())
        .withOrigins(first.stream().map(source::origin).toArray())
        .withUnknownColumns(unknown);
  }

  /** The result has the subscript's shape, but a vector of a vector keeps its direction. */
  private Matrix selectLinear(Matrix source, Subscript index, int at) {
    index.requireWithin(source.size(), at);
    int count = index.count();
    int rows = index.rows();
    if (!index.isAll() && source.isVector() && source.size() != 1 && (rows == 1 || rows == count)) {
      rows = source.rows() == 1 ? 1 : count;
    }
    int height = rows;
    return arithmetic
        .build(rows, rows == 0 ? 1 : count / rows, (r, c) -> source.get(index.get(c * height + r)))
        .withLogical(source.isLogical());
  }

  private Matrix store(Matrix target, List<Subscript> subscripts, Matrix value, int at) {
    Matrix result =
        subscripts.size() == 1
            ? storeLinear(Matrix.known(target, at), subscripts.get(0), value, at)
            : storeBlock(target, subscripts.get(0), subscripts.get(1), value, at);
    return result.withLogical(value.isLogical() && (target.isLogical() || target.size() == 0));
  }

  private Matrix storeBlock(
      Matrix target, Subscript rowIndex, Subscript columnIndex, Matrix value, int at) {
    // In [] a colon takes its length from the value.
    boolean blank = target.rows() == 0 && target.columns() == 0;
    Subscript rows =
        blank && rowIndex.isAll()
            ? Subscript.all(columnIndex.count() == 1 ? value.size() : value.rows())
            : rowIndex;
    Subscript columns =
        blank && columnIndex.isAll()
            ? Subscript.all(rows.count() == 1 ? value.size() : value.columns())
            : columnIndex;
    long count = (long) rows.count() * columns.count();
    boolean fits =
        value.size() == count
            && (value.rows() == rows.count()
                || count == 0
                || (value.isVector() && (rows.count() == 1 || columns.count() == 1)));
    if (value.size() != 1 && !fits) {
      throw misfit(value, Arithmetic.shape(rows.count(), columns.count()), at);
    }
    budget.work(count);
    int height = Math.max(target.rows(), rows.extent());
    double[][] data = grown(target, height, Math.max(target.columns(), columns.extent()));
    budget.steps(target.unknownColumns().size());
    Map<Integer, Unknown> unknown = new TreeMap<>(target.unknownColumns());
    for (int c = 0; c < columns.count(); c++) {
      double[] column = own(target, data, columns.get(c));
      for (int r = 0; r < rows.count(); r++) {
        column[rows.get(r)] = value.get(value.size() == 1 ? 0 : c * rows.count() + r);
      }
      if (rows.isAll()) {
        unknown.remove(columns.get(c));
      }
    }
    return target.withData(height, data).withUnknownColumns(unknown);
  }

  private Matrix storeLinear(Matrix target, Subscript index, Matrix value, int at) {
    if (value.size() != 1 && value.size() != index.count()) {
      throw misfit(value, index.count() + " places", at);
    }
    int rows = target.rows();
    int columns = target.columns();
    if (index.extent() > target.size()) {
      if (rows <= 1) {
        rows = 1;
        columns = Math.max(columns, index.extent());
      } else if (columns == 1) {
        rows = index.extent();
      } else {
        index.requireWithin(target.size(), at);
      }
    }
    budget.work(index.count());
    double[][] data = grown(target, rows, columns);
    for (int i = 0; i < index.count(); i++) {
      int place = index.get(i);
      own(target, data, place / rows)[place % rows] = value.get(value.size() == 1 ? 0 : i);
    }
    return target.withData(rows, data);
  }

  /** The target's columns, padded with zeros; those that need no padding are still shared. */
  private double[][] grown(Matrix target, int rows, int columns) {
    budget.copy(4L * columns);
    double[][] data = new double[columns][];
    for (int c = 0; c < columns; c++) {
      if (c < target.columns() && rows == target.rows()) {
        data[c] = target.column(c);
      } else {
        budget.copy(rows);
        data[c] = c < target.columns() ? Arrays.copyOf(target.column(c), rows) : new double[rows];
      }
    }
    return data;
  }

  private double[] own(Matrix target, double[][] data, int column) {
    if (column < target.columns() && data[column] == target.column(column)) {
      budget.copy(target.rows());
      data[column] = data[column].clone();
    }
    return data[column];
  }

  private Matrix remove(Matrix target, List<Subscript> subscripts, int at) {
    Subscript rows = subscripts.get(0);
    Subscript columns = Subscript.all(target.columns());
    if (subscripts.stream().anyMatch(subscript -> subscript.count() == 0)) {
      return target;
    }
    if (subscripts.size() == 2) {
      columns = subscripts.get(1);
    } else if (target.rows() == 1 && !rows.isAll()) {
      columns = rows;
      rows = Subscript.all(1);
    } else if (target.columns() != 1) {
      throw Failure.unevaluable(at, "FLDC deletes only whole rows or columns.");
    }
    rows.requireWithin(target.rows(), at);
    columns.requireWithin(target.columns(), at);
    budget.work(target.weight());
    if (columns.isAll()) {
      return select(target, List.of(rows.complement(target.rows()), columns), at);
    }
    if (rows.isAll()) {
      return select(target, List.of(rows, columns.complement(target.columns())), at);
    }
    throw Failure.unevaluable(at, "FLDC deletes only whole rows or columns, named with a colon.");
  }

  private static Failure misfit(Matrix value, String place, int at) {
    return Failure.unevaluable(
        at,
        "A "
            + Arithmetic.shape(value.rows(), value.columns())
            + " value does not fit into "
            + place
            + ".");
  }
}
