package org.facts.matpower.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.facts.matpower.internal.value.Cell;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Struct;
import org.facts.matpower.internal.value.Text;
import org.facts.matpower.internal.value.Value;

/**
 * A case in format version 2, whose three tables have all their input columns.
 *
 * @param name of its function, or else of its file
 * @param help the comment at the head of its files, which credits its authors
 * @param fields all of its struct, in order
 * @param labels the comments above its fields, by their paths: {@code if.map}
 */
public record CaseData(
    String name,
    List<String> help,
    double base,
    Map<String, Value> fields,
    Map<String, Label> labels) {
  /** A case without buses. */
  public static CaseData empty() {
    Map<String, Value> fields = new LinkedHashMap<>();
    for (Table table : Table.values()) {
      fields.put(table.field(), Matrix.of(0, table.blankRow().length, (r, c) -> 0));
    }
    return new CaseData("", List.of(), 1, fields, Map.of());
  }

  /** One of the three tables. */
  public Matrix table(Table table) {
    return (Matrix) Objects.requireNonNull(fields.get(table.field()));
  }

  /** The comment above a field. */
  public Label label(String path) {
    return labels.getOrDefault(path, Label.NONE);
  }

  /** Whether each extension that the case names in a {@code toggle_} call ends up switched on. */
  public Map<String, Boolean> toggles() {
    Map<String, Boolean> toggles = new LinkedHashMap<>();
    if (fields.get("userfcn") instanceof Struct callbacks) {
      callbacks
          .struct("status")
          .fields()
          .forEach(
              (extension, state) ->
                  toggles.put(
                      extension, state instanceof Matrix on && on.size() == 1 && on.get(0) != 0));
    }
    return toggles;
  }

  /** The name of the bus in a row, if the case names its buses. */
  public Optional<String> busName(int row) {
    Value names = fields.get("bus_name");
    int buses = table(Table.BUS).rows();
    if (row >= buses) {
      return Optional.empty();
    }
    String name = "";
    if (names instanceof Text text && text.rows() == buses) {
      name = text.lines().get(row);
    } else if (names instanceof Cell cell && (cell.size() == buses || cell.rows() == buses)) {
      name = row < cell.size() && cell.items().get(row) instanceof Text text ? text.string() : "";
    }
    return name.isBlank() ? Optional.empty() : Optional.of(name.strip());
  }
}
