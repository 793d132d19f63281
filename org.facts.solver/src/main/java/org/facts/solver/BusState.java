package org.facts.solver;

import java.util.OptionalDouble;

/**
 * A bus in a solution.
 *
 * @param angle in degrees, 0 at the first bus of each island; empty for MF, which has no angles
 * @param generation in MW
 * @param load the demand that is served, in MW
 */
public record BusState(OptionalDouble angle, double generation, double load) {}
