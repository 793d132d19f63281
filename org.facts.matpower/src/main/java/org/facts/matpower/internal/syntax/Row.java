package org.facts.matpower.internal.syntax;

import java.util.List;

/** A row in brackets. Plain numbers, which are nearly all of a case, take no object each. */
public final class Row {
  private final int at;
  private final double[] numbers;
  private final List<Expr> expressions;
  private final int decimalComma;

  Row(int at, double[] numbers, List<Expr> expressions, int decimalComma) {
    this.at = at;
    this.numbers = numbers;
    this.expressions = expressions;
    this.decimalComma = decimalComma;
  }

  /** Its offset in the file. */
  public int at() {
    return at;
  }

  /** One number for each cell, which must not be changed; NaN where an expression stands. */
  public double[] numbers() {
    return numbers;
  }

  /** The cells that are no plain numbers, in order. */
  public List<Expr> expressions() {
    return expressions;
  }

  /** The offset of a comma that reads as well as a decimal comma; -1 if there is none. */
  public int decimalComma() {
    return decimalComma;
  }
}
