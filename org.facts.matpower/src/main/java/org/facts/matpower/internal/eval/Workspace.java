package org.facts.matpower.internal.eval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Unknown;
import org.facts.matpower.internal.value.Value;

/**
 * The variables of a file after it has run, and where they were set.
 *
 * @param at the offset of its function, or else of its start
 * @param isBinary whether it is a MAT-file
 * @param name of its function; empty for a script and a .mat file
 * @param outputs the variables that its function returns
 * @param variables by name
 * @param assignedAt the offset at which each variable, or field of any struct, was last set whole
 * @param fieldStatements the offsets of all statements that set a field, by its path: {@code
 *     if.map}
 * @param passedOver the statements that were not evaluated
 */
public record Workspace(
    int at,
    boolean isBinary,
    String name,
    List<String> outputs,
    Map<String, Value> variables,
    Map<String, Integer> assignedAt,
    Map<String, Set<Integer>> fieldStatements,
    List<Unknown> passedOver) {
  /** The offset at which a variable or a field was set, or else that of the file. */
  public int at(String variableOrField) {
    return assignedAt.getOrDefault(variableOrField, at);
  }

  /** What the file returns where it is called as a function at an offset. */
  public List<Value> results(String function, int call) {
    Unknown nothing =
        Failure.unevaluable(
                call,
                Failure.quote(function + ".m")
                    + (outputs.isEmpty()
                        ? " is no function with a result."
                        : " does not set its result."))
            .asUnknown(call);
    return outputs.isEmpty()
        ? List.of(nothing)
        : outputs.stream()
            .map(output -> Objects.requireNonNullElse(variables.get(output), nothing))
            .toList();
  }

  /** This workspace, with the offsets and skipped statements of the files that it loaded. */
  public Workspace after(Collection<Workspace> loaded) {
    Map<String, Integer> last = new HashMap<>();
    Map<String, Set<Integer>> statements = new LinkedHashMap<>();
    List<Unknown> skipped = new ArrayList<>();
    for (Workspace file : Stream.concat(loaded.stream(), Stream.of(this)).toList()) {
      last.putAll(file.assignedAt);
      file.fieldStatements.forEach(
          (path, offsets) ->
              statements.computeIfAbsent(path, key -> new LinkedHashSet<>()).addAll(offsets));
      skipped.addAll(file.passedOver);
    }
    return new Workspace(at, isBinary, name, outputs, variables, last, statements, skipped);
  }
}
