package org.facts.dsl;

import org.facts.solver.Problem;

/**
 * A {@code solve} statement.
 *
 * @param problem what it asks
 * @param conditions its scenario and options
 * @param span the whole statement
 */
public record SolveRequest(Problem problem, Conditions conditions, Span span) {}
