package org.facts.matpower.internal.write;

import java.util.List;
import java.util.Map;
import org.facts.matpower.internal.read.Label;
import org.facts.matpower.internal.value.Struct;

/**
 * A case with a network, and maybe a solution, written into it.
 *
 * @param struct the whole case
 * @param remarks comments for rows, by the name of their table
 * @param labels the comments above the fields of its source, by their paths
 * @param notices what the case cannot say as the network does
 */
public record UpdatedCase(
    Struct struct,
    Map<String, Map<Integer, String>> remarks,
    Map<String, Label> labels,
    List<String> notices) {}
