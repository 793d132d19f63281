package org.facts.solver.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.facts.solver.internal.lp.LpFile.number;

import java.util.List;
import java.util.Locale;

/** Writes a model as free MPS. The fixed format has room for neither exact numbers nor OBJSENSE. */
public final class MpsFile {
  private static final String OBJECTIVE = "supply";

  private final LinearModel model;
  private final StringBuilder text = new StringBuilder();

  private MpsFile(LinearModel model) {
    this.model = model;
  }

  /** The model's text, after comments that each fit on one line. */
  public static String write(LinearModel model, List<String> comments) {
    MpsFile file = new MpsFile(model);
    comments.forEach(comment -> file.text.append(("* " + comment).strip()).append('\n'));
    file.text.append("NAME          FLDC\nOBJSENSE\n    MAX\n");
    file.rows();
    file.columns();
    file.rightHandSides();
    file.bounds();
    return file.text.append("ENDATA\n").toString();
  }

  private void rows() {
    text.append("ROWS\n N  " + OBJECTIVE + "\n");
    Axis rows = model.rows();
    for (int row = 0; row < rows.size(); row++) {
      String kind =
          rows.lower(row) == rows.upper(row)
              ? "E"
              : rows.upper(row) < POSITIVE_INFINITY ? "L" : "G";
      text.append(' ').append(kind).append("  ").append(rows.name(row)).append('\n');
    }
  }

  private void columns() {
    text.append("COLUMNS\n");
    Terms[] rowsOf = model.transposed();
    for (int column = 0; column < rowsOf.length; column++) {
      String name = model.columns().name(column);
      marker(column, "INTORG");
      if (model.gain(column) != 0 || rowsOf[column].size() == 0) {
        card("", name, OBJECTIVE, number(model.gain(column)));
      }
      for (int i = 0; i < rowsOf[column].size(); i++) {
        card(
            "",
            name,
            model.rows().name(rowsOf[column].column(i)),
            number(rowsOf[column].coefficient(i)));
      }
      marker(column, "INTEND");
    }
  }

  private void marker(int column, String kind) {
    if (model.isBinary(column)) {
      text.append("    MARKER    'MARKER'                 '").append(kind).append("'\n");
    }
  }

  private void rightHandSides() {
    text.append("RHS\n");
    Axis rows = model.rows();
    for (int row = 0; row < rows.size(); row++) {
      double side = rows.upper(row) < POSITIVE_INFINITY ? rows.upper(row) : rows.lower(row);
      if (side != 0) {
        card("", "RHS", rows.name(row), number(side));
      }
    }
    text.append("RANGES\n");
    for (int row = 0; row < rows.size(); row++) {
      double range = rows.upper(row) - rows.lower(row);
      if (range > 0 && range < POSITIVE_INFINITY) {
        card("", "RNG", rows.name(row), number(range));
      }
    }
  }

  private void bounds() {
    text.append("BOUNDS\n");
    Axis columns = model.columns();
    for (int column = 0; column < columns.size(); column++) {
      String name = columns.name(column);
      double lower = columns.lower(column);
      double upper = columns.upper(column);
      if (lower == upper) {
        card("FX", "BND", name, number(lower));
      } else if (lower == NEGATIVE_INFINITY && upper == POSITIVE_INFINITY) {
        card("FR", "BND", name, "");
      } else {
        if (lower != 0) {
          card("LO", "BND", name, number(lower));
        }
        if (upper < POSITIVE_INFINITY) {
          card("UP", "BND", name, number(upper));
        }
      }
    }
  }

  private void card(String kind, String first, String second, String number) {
    text.append(
            String.format(Locale.ROOT, " %-2s %-8s  %-8s  %s", kind, first, second, number)
                .stripTrailing())
        .append('\n');
  }
}
