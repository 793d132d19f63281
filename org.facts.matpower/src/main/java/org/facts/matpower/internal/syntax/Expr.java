package org.facts.matpower.internal.syntax;

import java.util.List;
import java.util.stream.Stream;

/** An expression. Runs of operators and selectors are lists, so that only brackets nest. */
public sealed interface Expr {
  /** Its offset in the file. */
  int at();

  /** The expressions directly inside it. */
  default List<Expr> parts() {
    return List.of();
  }

  /** A number as written. */
  record Numeral(int at, double value) implements Expr {}

  /** A string as written. */
  record Quoted(int at, String value) implements Expr {}

  /** A colon as a whole subscript. */
  record All(int at) implements Expr {}

  /** {@code end} in a subscript. */
  record End(int at) implements Expr {}

  /** Valid MATLAB that is never evaluated; {@code what} names it in the plural. */
  record Unsupported(int at, String what, List<Expr> parts) implements Expr {}

  /** {@code -x}, {@code +x} or {@code ~x}. */
  record Unary(int at, char sign, Expr operand) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(operand);
    }
  }

  /** Operators applied from left to right. */
  record Chain(int at, Expr first, List<Step> steps) implements Expr {
    @Override
    public List<Expr> parts() {
      return Stream.concat(Stream.of(first), steps.stream().flatMap(s -> s.operands().stream()))
          .toList();
    }
  }

  /**
   * An operator with what follows it: nothing for a transpose, two operands for a stepped range.
   */
  record Step(int at, Operator operator, List<Expr> operands) {}

  /** A variable or a function, with its fields, subscripts or arguments. */
  record Access(int at, String name, List<Selector> selectors) implements Expr {
    @Override
    public List<Expr> parts() {
      return selectors.stream().flatMap(selector -> selector.arguments().stream()).toList();
    }
  }

  /** {@code .name} (whose one argument is the name), {@code (...)} or <code>{...}</code>. */
  record Selector(char kind, List<Expr> arguments) {}

  /** A matrix in square brackets, or a cell array in braces. */
  record Brackets(int at, boolean braces, List<Row> rows) implements Expr {
    @Override
    public List<Expr> parts() {
      return rows.stream().flatMap(row -> row.expressions().stream()).toList();
    }
  }
}
