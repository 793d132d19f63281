package org.facts.matpower.internal.eval;

import java.util.List;
import java.util.Map;
import org.facts.matpower.internal.value.Unknown;
import org.facts.matpower.internal.value.Value;

/**
 * What a file leaves behind.
 *
 * @param name of its function; empty for a script and a .mat file
 * @param outputs the variables that its function returns
 * @param variables by name
 * @param assignedAt the offset at which each variable, or field of any struct, was last set whole
 * @param passedOver the statements that were not evaluated
 */
public record Workspace(
    String name,
    List<String> outputs,
    Map<String, Value> variables,
    Map<String, Integer> assignedAt,
    List<Unknown> passedOver) {}
