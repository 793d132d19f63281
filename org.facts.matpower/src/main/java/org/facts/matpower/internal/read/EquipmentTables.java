package org.facts.matpower.internal.read;

import static org.facts.matpower.internal.read.Columns.BR_STATUS;
import static org.facts.matpower.internal.read.Columns.F_BUS;
import static org.facts.matpower.internal.read.Columns.GEN_BUS;
import static org.facts.matpower.internal.read.Columns.GEN_STATUS;
import static org.facts.matpower.internal.read.Columns.PMAX;
import static org.facts.matpower.internal.read.Columns.QMAX;
import static org.facts.matpower.internal.read.Columns.QMIN;
import static org.facts.matpower.internal.read.Columns.RATE_A;
import static org.facts.matpower.internal.read.Columns.T_BUS;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.facts.matpower.internal.eval.Workspace;
import org.facts.matpower.internal.value.Value;

/** The tables of a case that the full model takes: those of a known kind and layout. */
final class EquipmentTables {
  private static final List<KnownTable> DC_GRID =
      List.of(KnownTable.DC_BUSES, KnownTable.CONVERTERS, KnownTable.DC_BRANCHES);

  private final CaseData data;
  private final Map<KnownTable, Sheet> sheets = new EnumMap<>(KnownTable.class);

  EquipmentTables(CaseData data, Workspace workspace, Messages messages) {
    this.data = data;
    Set<KnownTable> unreadable = new HashSet<>();
    for (Map.Entry<String, Value> field : data.fields().entrySet()) {
      String name = field.getKey();
      KnownTable kind = KnownTable.named(name).orElse(null);
      if (kind == null || field.getValue().size() == 0) {
        continue;
      }
      Optional<Sheet> sheet =
          kind.rows(field.getValue())
              .map(rows -> rows.withDefaultOrigin(workspace.at(name)))
              .flatMap(rows -> kind.sheet(name, rows, data.label(name), messages));
      sheet.ifPresentOrElse(found -> sheets.putIfAbsent(kind, found), () -> unreadable.add(kind));
    }
    if (!sheets.keySet().containsAll(List.of(KnownTable.DC_BUSES, KnownTable.CONVERTERS))
        || unreadable.contains(KnownTable.DC_BRANCHES)) {
      DC_GRID.forEach(sheets::remove);
    }
  }

  /** Whether the table of this name is one of them. */
  boolean contains(String field) {
    return sheets.values().stream().anyMatch(sheet -> sheet.field().equals(field));
  }

  /** Checks their values, and adds their equipment. */
  void addTo(Additions additions, CaseCheck check) {
    DcGrid grid = new DcGrid(check, additions);
    boolean dcLinesOn = data.toggles().getOrDefault(DcLines.FIELD, true);
    // The order of the kinds puts a DC grid's buses before what ends at them.
    sheets.forEach(
        (kind, sheet) -> {
          additions.take(sheet);
          switch (kind) {
            case DC_LINES -> DcLines.add(sheet, dcLinesOn, check, additions);
            case SWITCHES -> addSwitches(sheet, check, additions);
            case STORAGE -> addStorage(sheet, check, additions);
            case COMPENSATORS -> SeriesCompensators.add(sheet, check, additions);
            case DC_BUSES -> grid.addBuses(sheet);
            case CONVERTERS -> grid.addConverters(sheet);
            case DC_BRANCHES -> grid.addBranches(sheet);
            default -> throw new IllegalStateException(kind + " has no layout");
          }
        });
  }

  /** PowerModels' switches are branches without impedance. */
  private static void addSwitches(Sheet table, CaseCheck check, Additions additions) {
    for (int row = 0; row < table.rows(); row++) {
      check.requireBus(table, row, F_BUS);
      check.requireBus(table, row, T_BUS);
      double[] branch = additions.branch(table, row, table.get(row, F_BUS), table.get(row, T_BUS));
      double rating = table.rating(row, "thermal_rating");
      branch[RATE_A] = Double.isInfinite(rating) ? 0 : rating;
      branch[BR_STATUS] =
          Math.min(table.number(row, "state"), table.number(row, "status")) > 0 ? 1 : 0;
    }
  }

  /** PowerModels' storage units are generators for as long as they hold energy. */
  private static void addStorage(Sheet table, CaseCheck check, Additions additions) {
    int firstEmpty = -1;
    double leastHours = Double.POSITIVE_INFINITY;
    for (int row = 0; row < table.rows(); row++) {
      check.requireBus(table, row, GEN_BUS);
      table.require(row, table.column("discharge_rating"), x -> x >= 0, "0 or more");
      double energy = table.number(row, "energy");
      double power =
          Math.min(table.number(row, "discharge_rating"), table.rating(row, "thermal_rating"));
      double[] gen = additions.generator(table, row, table.get(row, GEN_BUS));
      gen[GEN_STATUS] = table.number(row, "status");
      gen[PMAX] = energy > 0 ? power : 0;
      gen[QMIN] = table.get(row, table.column("qmin"));
      gen[QMAX] = table.get(row, table.column("qmax"));
      double hours = energy * table.number(row, "discharge_efficiency") / power;
      if (gen[GEN_STATUS] > 0 && gen[PMAX] > 0 && hours < leastHours) {
        leastHours = hours;
        firstEmpty = row;
      }
    }
    if (firstEmpty >= 0) {
      table
          .messages()
          .notice(
              table.matrix().origin(firstEmpty),
              "Storage counts as generation at its discharge rating, however long its energy lasts. At that rate, row "
                  + (firstEmpty + 1)
                  + " is the first to be empty, after "
                  + Words.number(leastHours)
                  + " h.",
              "storage");
    }
  }
}
