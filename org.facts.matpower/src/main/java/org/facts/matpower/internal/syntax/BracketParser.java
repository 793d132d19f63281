package org.facts.matpower.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.facts.matpower.internal.value.Failure;

/** Parses one matrix or cell array into its rows. */
final class BracketParser {
  /** Shorter rows are lists of subscripts, not data. */
  private static final int DATA_ROW = 5;

  private final Cursor in;
  private final ExpressionParser cells;
  private final int start;
  private final char close;
  private double[] numbers = new double[8];

  BracketParser(Cursor in, ExpressionParser cells) {
    this.in = in;
    this.cells = cells;
    this.start = in.at();
    this.close = in.peek() == '{' ? '}' : ']';
  }

  Expr brackets() {
    in.moveTo(start + 1);
    List<Row> rows = new ArrayList<>();
    while (true) {
      in.skipLines();
      if (in.take(close)) {
        return new Expr.Brackets(start, close == '}', rows);
      }
      if (in.peek() == Cursor.END) {
        throw unclosed(". Is the file cut off?", "truncated-file");
      }
      if (!in.take(';') && !in.take(',')) {
        in.countNode();
        rows.add(row());
      }
    }
  }

  private Row row() {
    int at = in.at();
    List<Expr> expressions = new ArrayList<>(0);
    Commas commas = new Commas();
    int count = 0;
    do {
      Expr cell = cells.cell();
      in.countNumber();
      if (count == numbers.length) {
        numbers = Arrays.copyOf(numbers, count + count / 2);
      }
      if (cell instanceof Expr.Numeral numeral) {
        numbers[count++] = numeral.value();
      } else {
        numbers[count++] = Double.NaN;
        expressions.add(cell);
      }
    } while (separator(commas));
    return new Row(
        at,
        Arrays.copyOf(numbers, count),
        expressions.isEmpty() ? List.of() : expressions,
        count >= DATA_ROW ? commas.decimal() : -1);
  }

  /** Takes what follows a cell; false at the end of the row. */
  private boolean separator(Commas commas) {
    int end = in.at();
    boolean blank = in.skipBlanks();
    boolean comma = in.take(',');
    blank |= in.skipBlanks();
    char next = in.peek();
    if (next == ';' || next == close || Cursor.endsLine(next)) {
      return false;
    }
    if (next == '=') {
      throw unclosed(" before the next statement.", "syntax");
    }
    if (!blank && !comma) {
      throw in.expected("a blank, ',', ';' or '" + close + "'");
    }
    commas.note(blank, end, !blank && joinsWholeNumbers());
    return true;
  }

  /** Whether the comma just taken has only digits on both sides, as in 12,5 but not 1.2,5. */
  private boolean joinsWholeNumbers() {
    int before = -2;
    while (Cursor.isDigit(in.peek(before))) {
      before--;
    }
    int after = 0;
    while (Cursor.isDigit(in.peek(after))) {
      after++;
    }
    return before < -2 && after > 0 && in.peek(before) != '.' && in.peek(after) != '.';
  }

  private Failure unclosed(String rest, String code) {
    return Failure.fatal(start, "This bracket is not closed by '" + close + "'" + rest, code);
  }

  /**
   * Tells 1 0,5 2 from 1,0,5,2. Commas may be decimal if the row's cells are otherwise set apart by
   * blanks, and every comma without a blank could be one.
   */
  private static final class Commas {
    private int first = -1;
    private boolean blanks;
    private boolean afterComma;
    private boolean separates;

    void note(boolean blank, int at, boolean betweenDigits) {
      blanks |= blank;
      separates |= !blank && (afterComma || !betweenDigits);
      afterComma = !blank;
      if (!blank && first < 0) {
        first = at;
      }
    }

    int decimal() {
      return blanks && !separates ? first : -1;
    }
  }
}
