package org.facts.dsl;

/**
 * A {@code repair} statement. It asks in which order to close what {@link
 * org.facts.solver.scenario.Scenario#removed} gives.
 *
 * @param conditions the scenario of the damage, and the options
 * @param span the whole statement
 */
public record RepairRequest(Conditions conditions, Span span) {}
