package org.facts.matpower.internal.read;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.facts.internal.text.Numbers;
import org.facts.matpower.internal.eval.Workspace;
import org.facts.matpower.internal.value.Budget;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Struct;
import org.facts.matpower.internal.value.Text;
import org.facts.matpower.internal.value.Unknown;
import org.facts.matpower.internal.value.Value;
import org.facts.solver.io.GridModel;
import org.facts.solver.io.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Finds the case among a file's variables, and brings it to format version 2. */
final class CaseFinder {
  private static final List<String> VERSION_1_OUTPUTS =
      List.of("baseMVA", "bus", "gen", "branch", "areas", "gencost");
  private static final List<String> REQUIRED = VERSION_1_OUTPUTS.subList(0, 4);

  private final Workspace workspace;
  private final Messages messages;
  private final Map<String, Value> fields = new LinkedHashMap<>();
  private boolean separateVariables;

  private CaseFinder(Workspace workspace, Messages messages) {
    this.workspace = workspace;
    this.messages = messages;
  }

  /** The case, under the name of its function or else of its file. */
  static CaseData find(Workspace workspace, GridModel model, Sources sources, Messages messages)
      throws InvalidInputException {
    CaseFinder finder = new CaseFinder(workspace, messages);
    finder.collect();
    messages.requireNoErrors();
    finder.mendLetterCase();
    double base = finder.base();
    boolean version1 = finder.isVersion1();
    for (Table table : Table.values()) {
      finder.complete(table, version1, model);
    }
    messages.requireNoErrors();
    messages.passedOver(workspace.passedOver());
    String fileName = sources.at(0).name().replaceFirst("\\.[^.]*$", "");
    return new CaseData(
        workspace.name().isEmpty() ? fileName : workspace.name(),
        Comments.heads(sources),
        base,
        finder.fields,
        Comments.labels(sources, workspace.fieldStatements()));
  }

  /**
   * The case as loadcase gives it to another file. That file may still correct it, so it is not
   * checked, unless it has to be converted from version 1. Throws a {@link Failure} if there is
   * none.
   */
  static Struct loaded(Workspace workspace, Messages messages, Budget budget) {
    CaseFinder finder = new CaseFinder(workspace, messages.apart());
    finder.collect();
    messages.adopt(finder.messages);
    finder.mendLetterCase();
    if (finder.isVersion1()) {
      finder.complete(Table.GEN, true, GridModel.BASIC);
      finder.complete(Table.BRANCH, true, GridModel.BASIC);
      finder.fields.put("version", Text.of("2"));
      budget.copy(Struct.of(finder.fields).weight());
    }
    messages.adopt(finder.messages);
    return Struct.of(finder.fields);
  }

  private void collect() {
    if (workspace.name().isEmpty() && !workspace.outputs().isEmpty()) {
      messages.warning(
          workspace.at(),
          "The function has no name, so MATLAB would refuse it. Write the file's name after '='.",
          "function-name");
    }
    List<String> outputs = workspace.outputs();
    Map<String, Value> variables = workspace.variables();
    if (outputs.size() >= REQUIRED.size()) {
      separateVariables = true;
      for (int i = 0; i < Math.min(outputs.size(), VERSION_1_OUTPUTS.size()); i++) {
        Value value = variable(outputs.get(i));
        if (value != null) {
          fields.put(VERSION_1_OUTPUTS.get(i), value);
        }
      }
      return;
    }
    String name = outputs.isEmpty() ? structName() : outputs.get(0);
    Value value = variable(name);
    if (value instanceof Unknown unknown) {
      messages.unknown(unknown, Failure.quote(name));
    } else if (value instanceof Struct struct
        && (hasTables(struct.fields()) || struct.get("baseMVA") != null)) {
      fields.putAll(struct.fields());
    } else if (outputs.isEmpty() && hasTables(variables)) {
      separateVariables = true;
      variables.forEach(
          (key, table) -> {
            // A script's other variables are mostly temporaries, which a MAT-file lacks.
            if (VERSION_1_OUTPUTS.stream().anyMatch(key::equalsIgnoreCase)
                || KnownTable.named(key).isPresent()
                || (workspace.isBinary() && !key.equals("version"))) {
              fields.put(key, table);
            }
          });
    } else {
      messages.error(
          workspace.at(name),
          "This is not a MATPOWER case, which has baseMVA, bus, gen and branch. "
              + whatElse(name, value),
          "not-a-case");
    }
  }

  private String whatElse(String name, @Nullable Value value) {
    if (value instanceof Matrix table && table.columns() == 7) {
      return "It looks like a change table; name the case that it belongs to.";
    }
    if (workspace.outputs().isEmpty()) {
      return workspace.variables().isEmpty()
          ? "It holds no data."
          : "None of its variables has them.";
    }
    return "It returns "
        + Failure.quote(name)
        + (value == null ? ", which it never sets." : ", which has none of them.");
  }

  /** In a script or a .mat file: mpc, or else the only struct that looks like a case. */
  private String structName() {
    List<String> candidates =
        workspace.variables().entrySet().stream()
            .filter(
                entry -> entry.getValue() instanceof Struct struct && hasTables(struct.fields()))
            .map(Map.Entry::getKey)
            .toList();
    if (candidates.isEmpty() || workspace.variables().containsKey("mpc")) {
      return "mpc";
    }
    if (candidates.size() > 1) {
      messages.error(
          workspace.at(candidates.get(1)),
          "The file holds several cases, such as "
              + Failure.quote(candidates.get(0))
              + " and "
              + Failure.quote(candidates.get(1))
              + ". Keep one, or name the one to read mpc.",
          "ambiguous-case");
    }
    return candidates.get(0);
  }

  private static boolean hasTables(Map<String, Value> values) {
    return Stream.of(Table.values()).anyMatch(table -> !spellings(values, table.field()).isEmpty());
  }

  private static List<String> spellings(Map<String, Value> values, String name) {
    return values.keySet().stream().filter(name::equalsIgnoreCase).toList();
  }

  private @Nullable Value variable(String name) {
    List<String> spellings = spellings(workspace.variables(), name);
    if (spellings.size() == 1) {
      return workspace.variables().get(spellings.get(0));
    }
    spellings.stream()
        .filter(other -> !other.equals(name))
        .findFirst()
        .ifPresent(
            other ->
                messages.warning(workspace.at(other), twoSpellings(name, other), "letter-case"));
    return workspace.variables().get(name);
  }

  /** {@code mpc.Bus} stands for {@code mpc.bus} where the file has only the one. */
  private void mendLetterCase() {
    for (String name :
        List.of("version", "baseMVA", "bus", "gen", "branch", "gencost", "bus_name")) {
      List<String> spellings = spellings(fields, name);
      if (spellings.size() > 1 && REQUIRED.contains(name)) {
        String other = spellings.get(spellings.get(0).equals(name) ? 1 : 0);
        messages.error(workspace.at(other), twoSpellings(name, other), "letter-case");
      } else if (spellings.size() == 1 && !spellings.contains(name)) {
        fields.put(name, Objects.requireNonNull(fields.remove(spellings.get(0))));
      }
    }
  }

  private static String twoSpellings(String name, String other) {
    return "To MATLAB, "
        + Failure.quote(other)
        + " is not "
        + Failure.quote(name)
        + ". If they are meant to be one, spell them alike.";
  }

  private @Nullable Matrix matrix(String name) {
    Value value = fields.get(name);
    if (value instanceof Matrix matrix) {
      return matrix;
    }
    if (value instanceof Unknown unknown) {
      messages.unknown(unknown, name);
    } else if (value == null) {
      messages.error(
          Collections.max(
              workspace.assignedAt().isEmpty()
                  ? List.of(workspace.at())
                  : workspace.assignedAt().values()),
          "The case has no "
              + name
              + ". Is the file cut off?"
              + (name.equals("gen") || name.equals("branch")
                  ? " If there is none, set it to []."
                  : ""),
          "missing-field");
    } else {
      messages.error(workspace.at(name), name + " must hold numbers.", "bad-value");
    }
    return null;
  }

  private double base() {
    Matrix base = matrix("baseMVA");
    if (base == null) {
      return 1;
    }
    base.unknownColumns().values().forEach(unknown -> messages.unknown(unknown, "baseMVA"));
    if (base.size() != 1 || !(base.get(0) > 0 && Double.isFinite(base.get(0)))) {
      messages.error(
          workspace.at("baseMVA"), "baseMVA must be one finite number above 0.", "bad-value");
      return 1;
    }
    return base.get(0);
  }

  private boolean isVersion1() {
    Value version = fields.get("version");
    String number = "";
    if (version instanceof Text text) {
      number = text.string().strip();
    } else if (version instanceof Matrix matrix && matrix.size() == 1) {
      number = Numbers.exact(matrix.get(0));
    }
    if (!List.of("", "1", "2").contains(number)) {
      messages.warning(
          workspace.at("version"),
          "FLDC knows the case formats 1 and 2, and reads version "
              + Failure.quote(number)
              + " as 2.",
          "unknown-version");
    }
    Value gen = fields.get("gen");
    return number.isEmpty()
        ? separateVariables || (gen != null && gen.columns() < Table.GEN.blankRow().length)
        : number.equals("1");
  }

  private void complete(Table table, boolean version1, GridModel model) {
    Matrix given = matrix(table.field());
    if (given == null) {
      return;
    }
    int at = given.origin(0) < 0 ? workspace.at(table.field()) : given.origin(0);
    List<String> headings = table.headings();
    for (int column : table.modelled(model)) {
      Unknown unknown = given.unknownColumns().get(column);
      if (unknown != null) {
        messages.unknown(unknown, "the column " + headings.get(column) + " of " + table.field());
      }
    }
    int rows = given.size() == 0 ? 0 : given.rows();
    int width = given.columns();
    if (rows == 0 && table == Table.BUS) {
      messages.error(at, "The case has no buses.", "no-buses");
    } else if (rows > 0 && width < table.columnsOfVersion1) {
      String lack =
          table.field() + " has " + width + " of its " + table.columnsOfVersion1 + " columns. ";
      String missing = String.join(", ", headings.subList(width, table.columnsOfVersion1));
      if (width < table.fewestColumns) {
        messages.error(at, lack + "Add " + missing + ".", "missing-columns");
        return;
      }
      messages.warning(
          at, lack + "Neutral values stand in for " + missing + ".", "missing-columns");
    }
    // Version 1 has its results where version 2 has more input; 13 branch columns are version 2.
    boolean results = version1 && width != headings.size() && width > table.columnsOfVersion1;
    int kept = results ? table.columnsOfVersion1 : Math.min(width, headings.size());
    fields.put(table.field(), widened(given, rows, kept, table.blankRow(), at));
  }

  /** Inserts the blank row's columns after the first {@code kept}, and locates every row. */
  private static Matrix widened(Matrix given, int rows, int kept, double[] blank, int at) {
    double[][] columns = new double[blank.length + (rows == 0 ? 0 : given.columns() - kept)][];
    for (int c = 0; c < columns.length; c++) {
      if (rows == 0 || (c >= kept && c < blank.length)) {
        columns[c] = new double[rows];
        Arrays.fill(columns[c], blank[c]);
      } else {
        columns[c] = given.column(c < kept ? c : c - blank.length + kept);
      }
    }
    return given.withData(rows, columns).withDefaultOrigin(at);
  }
}
