package org.facts.matpower.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facts.matpower.internal.eval.Workspace;
import org.facts.matpower.internal.value.Cell;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Struct;
import org.facts.matpower.internal.value.Text;
import org.facts.matpower.internal.value.Unknown;
import org.facts.matpower.internal.value.Value;
import org.facts.solver.io.GridModel;

/** Warns of every table of a case that is neither modelled nor known to be harmless. */
public final class UnmodelledTables {
  private static final int MAX_WARNINGS = 10;

  private static final Set<String> HARMLESS =
      Stream.of(
              // The model.
              "version basemva bus gen branch",
              // Costs.
              "gencost dclinecost areas n cw h fparm",
              // Descriptions.
              "gentype genfuel",
              // Results and working data of MATPOWER and pandapower.
              "order om x mu f var lin nle nli nln qdc nlc cost raw output et success iterations",
              "userfcn internal",
              // Sources of reactive power only.
              "svc ssc",
              // The bounds that go with A, which gets the warning.
              "l u z0 zl zu")
          .flatMap(names -> Stream.of(names.split(" ", -1)))
          .collect(Collectors.toUnmodifiableSet());

  /** The names of tables and columns that only identify or describe. */
  private static final Pattern DESCRIPTIVE =
      Pattern.compile("(.*_)?(names?|ids?|labels?)|area|zone|country|fuel|length");

  private UnmodelledTables() {}

  /** How much each such table holds, by its name, in the order of the case. */
  public static Map<String, String> of(Conversion conversion) {
    CaseData data = conversion.given();
    Map<String, String> tables = new LinkedHashMap<>();
    data.fields()
        .forEach(
            (name, value) -> content(data, name, value).ifPresent(what -> tables.put(name, what)));
    tables.keySet().removeIf(conversion.additions()::takes);
    // Without a table, toggle_softlims relaxes the default limits.
    if (data.toggles().getOrDefault("softlims", false)) {
      tables.put("softlims", "limits that MATPOWER may exceed at a cost");
    }
    return tables;
  }

  static void report(
      Conversion conversion, EquipmentTables equipment, Workspace workspace, Messages messages) {
    CaseData data = conversion.given();
    Map<String, String> tables = of(conversion);
    int warned = 0;
    for (Map.Entry<String, String> table : tables.entrySet()) {
      String name = table.getKey();
      String code = name.equalsIgnoreCase("dcline") ? "dc-lines" : "unmodelled-table";
      String text = "The table " + Failure.quote(name) + " (" + table.getValue() + ")";
      int at =
          data.fields().get(name) instanceof Unknown unknown ? unknown.at() : workspace.at(name);
      if (!data.toggles().getOrDefault(name.equals("if") ? "iflims" : name, true)) {
        messages.notice(at, text + " is left out, as the case switches it off.", code);
      } else if (++warned <= MAX_WARNINGS) {
        messages.warning(at, text + consequence(name, conversion.model(), equipment), code);
      }
    }
    if (warned > MAX_WARNINGS) {
      messages.warning(
          workspace.at(),
          Words.count(warned - MAX_WARNINGS, "more table is", "more tables are") + " not modelled.",
          "unmodelled-table");
    }
  }

  private static String consequence(String name, GridModel model, EquipmentTables equipment) {
    Optional<KnownTable> known = KnownTable.named(name);
    if (known.isEmpty() && !name.equals("softlims")) {
      return " is not modelled. If it carries or limits power, the real supply may differ.";
    }
    String leftOut = " is not modelled, so the supply is that of the grid without it.";
    if (equipment.contains(name)) {
      return leftOut + " To take it in, use " + Words.FULL_MODEL + ".";
    }
    return model == GridModel.FULL
        ? leftOut + known.flatMap(KnownTable::needs).map(needs -> " " + needs).orElse("")
        : leftOut;
  }

  private static Optional<String> content(CaseData data, String name, Value value) {
    if (isHarmless(data, name, value)) {
      return Optional.empty();
    }
    Optional<KnownTable> known = KnownTable.named(name);
    Optional<Matrix> rows = known.flatMap(table -> table.rows(value));
    if (rows.isPresent()) {
      return known.orElseThrow().content(rows.get());
    }
    if (value instanceof Unknown) {
      return Optional.of("which FLDC cannot read");
    }
    return Optional.of(
        value instanceof Struct struct
            ? Words.count(struct.fields().size(), "field", "fields")
                + " with "
                + Words.count(numbers(value), "value", "values")
            : Words.count(value.rows(), "row", "rows")
                + " of "
                + Words.count(value.columns(), "column", "columns"));
  }

  private static boolean isHarmless(CaseData data, String name, Value value) {
    String lower = name.toLowerCase(Locale.ROOT);
    Label label = data.label(name);
    List<String> columns = label.declaresColumns() ? label.columns(value.columns()) : List.of();
    return HARMLESS.contains(lower)
        || DESCRIPTIVE.matcher(lower).matches()
        || Positions.TABLE.matcher(lower).matches()
        || (value instanceof Matrix && value.size() == 1)
        || numbers(value) == 0
        || (!columns.isEmpty()
            && KnownTable.named(name).isEmpty()
            && columns.stream()
                .allMatch(
                    column -> Positions.isColumn(column) || DESCRIPTIVE.matcher(column).matches()));
  }

  /** How many numbers a value holds. One that is unknown counts as one. */
  private static long numbers(Value value) {
    if (value instanceof Cell cell) {
      return cell.items().stream().mapToLong(UnmodelledTables::numbers).sum();
    }
    if (value instanceof Struct struct) {
      return struct.fields().values().stream().mapToLong(UnmodelledTables::numbers).sum();
    }
    return value instanceof Text ? 0 : value.size();
  }
}
