package org.facts.matpower.internal.syntax;

/**
 * MATLAB's operators after an operand. They are matched in this order, so {@code <=} comes before
 * {@code <}.
 */
public enum Operator {
  OR_ELSE("||", 1),
  AND_ALSO("&&", 2),
  OR("|", 3),
  AND("&", 4),
  EQUAL("==", 5),
  UNEQUAL("~=", 5),
  OCTAVE_UNEQUAL("!=", 5),
  AT_MOST("<=", 5),
  AT_LEAST(">=", 5),
  LESS("<", 5),
  GREATER(">", 5),
  RANGE(":", 6),
  PLUS("+", 7),
  MINUS("-", 7),
  TIMES(".*", 8),
  DIVIDE("./", 8),
  LEFT_DIVIDE(".\\", 8),
  MATRIX_TIMES("*", 8),
  MATRIX_DIVIDE("/", 8),
  MATRIX_LEFT_DIVIDE("\\", 8),
  POWER(".^", 10),
  MATRIX_POWER("^", 10),
  TRANSPOSE(".'", 10),
  CONJUGATE_TRANSPOSE("'", 10);

  /** A sign binds tighter than a product and looser than a power. */
  static final int UNARY = 9;

  final String symbol;
  final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }
}
