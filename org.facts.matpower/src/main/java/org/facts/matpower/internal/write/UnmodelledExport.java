package org.facts.matpower.internal.write;

import static org.facts.matpower.internal.read.Columns.BUS_I;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.F_BUS;
import static org.facts.matpower.internal.read.Columns.PQ;
import static org.facts.matpower.internal.read.Columns.T_BUS;
import static org.facts.matpower.internal.read.Columns.UNTYPED;

import org.facts.internal.text.Numbers;
import org.facts.matpower.internal.read.CaseData;
import org.facts.matpower.internal.read.Conversion;
import org.facts.matpower.internal.read.UnmodelledTables;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Unknown;

/** Notes what an export does with all that the reader left out, and gives untyped buses a type. */
final class UnmodelledExport {
  private UnmodelledExport() {}

  static void apply(Draft draft, Conversion conversion) {
    CaseData source = conversion.given();
    for (double[] bus : draft.buses) {
      if (bus[BUS_TYPE] == UNTYPED) {
        bus[BUS_TYPE] = PQ;
        draft.note(
            "Buses of type 0, which MATPOWER refuses, get type 1", Numbers.exact(bus[BUS_I]));
      }
    }
    for (int row = 0; row < draft.branches.size(); row++) {
      if (draft.branches.get(row)[F_BUS] == draft.branches.get(row)[T_BUS]) {
        draft.note(
            "Branches from a bus to itself, which FLDC leaves out, are copied as they are",
            "row " + (row + 1));
      }
    }
    UnmodelledTables.of(conversion).keySet().stream()
        .filter(
            table ->
                source.fields().containsKey(table)
                    && !(source.fields().get(table) instanceof Unknown))
        .forEach(
            table ->
                draft.note(
                    "Tables that FLDC does not model are copied as they are",
                    Failure.quote(table)));
    for (String table : conversion.additions().replacedTables()) {
      draft.note(
          "Tables that MATPOWER does not know are written as rows of bus, gen, branch and dcline",
          Failure.quote(table));
    }
    source
        .toggles()
        .forEach(
            (extension, on) -> {
              if (on) {
                draft.note(
                    "An export holds only data. After loading it, switch on again",
                    Failure.quote("toggle_" + extension));
              }
            });
  }
}
