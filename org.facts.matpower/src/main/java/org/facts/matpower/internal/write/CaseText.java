package org.facts.matpower.internal.write;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.facts.internal.text.Numbers;
import org.facts.matpower.internal.read.Label;
import org.facts.matpower.internal.read.Table;
import org.facts.matpower.internal.value.Cell;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Struct;
import org.facts.matpower.internal.value.Text;
import org.facts.matpower.internal.value.Value;

/** Writes a case as a function for MATLAB and Octave, in which the users' text stays text. */
public final class CaseText {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}&&[^\\t]]|[\\p{Zl}\\p{Zp}\\p{Cs}]");

  private final StringBuilder out = new StringBuilder();
  private final UpdatedCase data;

  private CaseText(UpdatedCase data) {
    this.data = data;
  }

  /** The file's text; {@code help} holds the lines of its first comment, without percent signs. */
  public static String of(UpdatedCase data, String function, List<String> help) {
    CaseText text = new CaseText(data);
    text.out.append("function mpc = ").append(function).append('\n');
    help.forEach(text::comment);
    text.out.append("\n%% MATPOWER Case Format : Version 2");
    data.struct().fields().forEach((name, value) -> text.field("mpc." + name, value));
    return text.out.toString();
  }

  /** A brace alone after the percent sign would open or close a block comment. */
  private void comment(String line) {
    String safe = UNPRINTABLE.matcher(line).replaceAll("?").stripTrailing();
    out.append(safe.startsWith("{") || safe.startsWith("}") ? "% " : "%").append(safe).append('\n');
  }

  private void field(String path, Value value) {
    if (value instanceof Struct struct && !struct.fields().isEmpty()) {
      struct.fields().forEach((name, inner) -> field(path + "." + name, inner));
      return;
    }
    out.append('\n');
    String field = path.substring("mpc.".length());
    Label label = data.labels().getOrDefault(field, Label.NONE);
    for (Table table : Table.values()) {
      if (field.equals(table.field())) {
        label = label.heading(table, value.columns());
      }
    }
    if (label.declaresColumns() || (value.size() > 1 && !(value instanceof Text))) {
      label.lines().forEach(this::comment);
    }
    out.append(path).append(" = ");
    if (label.declaresColumns()
        && value instanceof Matrix table
        && table.size() == 1
        && table.origin(0) >= 0) {
      // PowerModels knows a table by its brackets, even one of a single number.
      bracketed(table, Map.of());
    } else {
      value(value, data.remarks().getOrDefault(field, Map.of()));
    }
    out.append(";\n");
  }

  private void value(Value value, Map<Integer, String> remarks) {
    if (value instanceof Matrix matrix) {
      out.append(matrix.isLogical() ? "logical(" : "");
      matrix(matrix, remarks);
      out.append(matrix.isLogical() ? ")" : "");
    } else if (value instanceof Text text && text.rows() > 1) {
      out.append("char(");
      value(Cell.of(text.rows(), 1, text.lines().stream().<Value>map(Text::of).toList()), remarks);
      out.append(')');
    } else if (value instanceof Text text) {
      string(text.string());
    } else if (value instanceof Cell cell) {
      out.append('{');
      rows(cell, (r, c) -> value(cell.items().get(c * cell.rows() + r), remarks), remarks);
      out.append('}');
    } else if (value instanceof Struct struct) {
      String separator = "";
      out.append("struct(");
      for (Map.Entry<String, Value> field : struct.fields().entrySet()) {
        out.append(separator).append('\'').append(field.getKey()).append("', {");
        value(field.getValue(), remarks);
        out.append('}');
        separator = ", ";
      }
      out.append(')');
    }
  }

  private void matrix(Matrix matrix, Map<Integer, String> remarks) {
    if (matrix.size() == 1) {
      number(matrix.get(0));
    } else if (matrix.size() == 0) {
      out.append("zeros(").append(matrix.rows()).append(", ").append(matrix.columns()).append(')');
    } else {
      bracketed(matrix, remarks);
    }
  }

  private void bracketed(Matrix matrix, Map<Integer, String> remarks) {
    out.append('[');
    rows(matrix, (r, c) -> number(matrix.get(r, c)), remarks);
    out.append(']');
  }

  private void rows(Value table, BiConsumer<Integer, Integer> cell, Map<Integer, String> remarks) {
    out.append('\n');
    for (int r = 0; r < table.rows() && table.columns() > 0; r++) {
      for (int c = 0; c < table.columns(); c++) {
        out.append('\t');
        cell.accept(r, c);
      }
      String remark = remarks.get(r);
      out.append(remark == null ? ";\n" : ";\t");
      if (remark != null) {
        comment(" " + remark);
      }
    }
  }

  private void number(double number) {
    String text = Numbers.exact(number);
    out.append(Double.isFinite(number) ? text : text.replace("inf", "Inf").replace("nan", "NaN"));
  }

  private void string(String string) {
    String quoted = "'" + string.replace("'", "''") + "'";
    String escaped =
        UNPRINTABLE
            .matcher(quoted)
            .replaceAll(
                c ->
                    c.group().charAt(0) < 0x80
                        ? "' char(" + (int) c.group().charAt(0) + ") '"
                        : "?");
    out.append(escaped.equals(quoted) ? quoted : "[" + escaped + "]");
  }
}
