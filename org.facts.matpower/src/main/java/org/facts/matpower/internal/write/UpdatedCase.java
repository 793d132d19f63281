package org.facts.matpower.internal.write;

import java.util.List;
import java.util.Map;
import org.facts.matpower.internal.value.Struct;

/**
 * A case with a network, and maybe a solution, written into it.
 *
 * @param struct the whole case
 * @param remarks comments for rows of its branch table
 * @param notices what the case cannot say as the network does
 */
public record UpdatedCase(Struct struct, Map<Integer, String> remarks, List<String> notices) {}
