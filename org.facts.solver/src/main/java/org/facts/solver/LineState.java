package org.facts.solver;

import java.util.OptionalDouble;

/**
 * A line in a solution.
 *
 * @param flow in MW, positive from the line's first bus to its second
 * @param susceptance the value that it takes, in per unit; empty for an open line and for MF
 */
public record LineState(double flow, OptionalDouble susceptance) {}
