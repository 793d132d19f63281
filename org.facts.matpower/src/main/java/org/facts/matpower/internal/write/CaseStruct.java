package org.facts.matpower.internal.write;

import static org.facts.matpower.internal.read.Columns.BUS_I;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.internal.text.Numbers;
import org.facts.matpower.internal.read.CaseData;
import org.facts.matpower.internal.read.DcLines;
import org.facts.matpower.internal.read.Table;
import org.facts.matpower.internal.value.Cell;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Struct;
import org.facts.matpower.internal.value.Text;
import org.facts.matpower.internal.value.Unknown;
import org.facts.matpower.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Makes the struct of a finished case: the rows of its draft, and the source's other fields. */
final class CaseStruct {
  /** A polynomial cost with the one coefficient 0. */
  private static final double[] NO_COST = {2, 0, 0, 1};

  private final Draft draft;
  private final CaseData source;

  private CaseStruct(Draft draft) {
    this.draft = draft;
    this.source = draft.source.given();
  }

  static Struct of(Draft draft) {
    return new CaseStruct(draft).struct();
  }

  private Struct struct() {
    Map<String, Value> fields = new LinkedHashMap<>();
    fields.put("version", Text.of("2"));
    fields.put("baseMVA", Matrix.scalar(draft.base));
    draft
        .source
        .data()
        .fields()
        .forEach(
            (name, value) -> {
              Value kept = fields.containsKey(name) ? null : writable(name, name, value);
              if (kept != null) {
                fields.put(name, kept);
              }
            });
    if (!source.toggles().isEmpty()) {
      // Without its callbacks, the state would claim an extension that does not run.
      fields.remove("userfcn");
    }
    fields.put("bus", Draft.matrix(draft.buses, source.table(Table.BUS).columns()));
    fields.put("gen", Draft.matrix(draft.generators, source.table(Table.GEN).columns()));
    fields.put("branch", Draft.matrix(draft.branches, source.table(Table.BRANCH).columns()));
    if (!draft.dcLines.isEmpty()) {
      int before = fields.getOrDefault(DcLines.FIELD, Matrix.EMPTY).rows();
      fields.put(DcLines.FIELD, Draft.matrix(draft.dcLines, draft.dcLines.get(0).length));
      fields.computeIfPresent(
          "dclinecost", (name, costs) -> extendedCosts(costs, before, draft.dcLines.size()));
    }
    if (hasAddedNames() || (!draft.addedNames.isEmpty() && fields.containsKey("bus_name"))) {
      Stream<String> old =
          IntStream.range(0, draft.buses.size() - draft.addedNames.size())
              .mapToObj(r -> source.busName(r).orElse(""));
      fields.put(
          "bus_name",
          Cell.of(
              draft.buses.size(),
              1,
              Stream.concat(old, draft.addedNames.stream()).<Value>map(Text::of).toList()));
    }
    if (draft.generators.size() > source.table(Table.GEN).rows()) {
      int before = source.table(Table.GEN).rows();
      fields.computeIfPresent(
          "gencost", (name, costs) -> extendedCosts(costs, before, draft.generators.size()));
      fields.computeIfPresent("gentype", (name, types) -> extended(types, "UN"));
      fields.computeIfPresent("genfuel", (name, fuels) -> extended(fuels, "unknown"));
    }
    noteShortTables(fields, Table.BUS, draft.buses.size());
    noteShortTables(fields, Table.GEN, draft.generators.size());
    noteShortTables(fields, Table.BRANCH, draft.branches.size());
    return Struct.of(fields);
  }

  /** Whether a bus was added whose number does not say its name. */
  private boolean hasAddedNames() {
    int first = draft.buses.size() - draft.addedNames.size();
    return IntStream.range(0, draft.addedNames.size())
        .anyMatch(
            i -> !draft.addedNames.get(i).equals(Numbers.exact(draft.buses.get(first + i)[BUS_I])));
  }

  /** A table such as bus_data goes row by row with the one that it is named after. */
  private void noteShortTables(Map<String, Value> fields, Table table, int rows) {
    fields.forEach(
        (name, value) -> {
          if (name.startsWith(table.field() + "_")
              && value.rows() > 1
              && value.rows() == source.table(table).rows()
              && value.rows() < rows) {
            draft.note(
                "Tables lack rows for what was added to " + table.field(), Failure.quote(name));
          }
        });
  }

  /** The costs of active power come first; those of reactive power may follow as a second half. */
  private static Value extendedCosts(Value value, int before, int after) {
    if (!(value instanceof Matrix costs)
        || costs.size() == 0
        || (costs.rows() != before && costs.rows() != 2 * before)) {
      return value;
    }
    List<double[]> rows = Draft.rows(costs);
    List<double[]> free =
        Collections.nCopies(after - before, Arrays.copyOf(NO_COST, costs.columns()));
    for (int end = costs.rows(); end > 0; end -= before) {
      rows.addAll(end, free);
    }
    return Draft.matrix(rows, costs.columns());
  }

  private Value extended(Value value, String filler) {
    if (!(value instanceof Cell cell) || cell.size() != source.table(Table.GEN).rows()) {
      return value;
    }
    List<Value> items = new ArrayList<>(cell.items());
    items.addAll(Collections.nCopies(draft.generators.size() - cell.size(), Text.of(filler)));
    return Cell.of(items.size(), 1, items);
  }

  /** A field's value without what could not be read; null if nothing is left of it. */
  private @Nullable Value writable(String path, String name, Value value) {
    if (value instanceof Unknown || !name.matches("[A-Za-z]\\w*")) {
      draft.note("Fields of the source that FLDC could not read are left out", Failure.quote(path));
      return null;
    }
    if (value instanceof Struct struct) {
      Map<String, Value> fields = new LinkedHashMap<>();
      struct
          .fields()
          .forEach(
              (key, field) -> {
                Value kept = writable(path + "." + key, key, field);
                if (kept != null) {
                  fields.put(key, kept);
                }
              });
      return Struct.of(fields);
    }
    if (value instanceof Cell cell) {
      List<Value> items =
          cell.items().stream()
              .map(item -> Objects.requireNonNullElse(writable(path, name, item), Matrix.EMPTY))
              .toList();
      return Cell.of(cell.rows(), cell.columns(), items);
    }
    if (value instanceof Matrix matrix) {
      for (int column : matrix.unknownColumns().keySet()) {
        draft.note(
            "Columns of the source lack a change that FLDC could not evaluate",
            path + "(:, " + (column + 1) + ")");
      }
    }
    return value;
  }
}
