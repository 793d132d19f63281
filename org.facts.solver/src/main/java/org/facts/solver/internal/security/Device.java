package org.facts.solver.internal.security;

/**
 * The devices of one line in one state, where they have a setting and a direction of their own.
 *
 * @param outage the line that is lost, or {@link State#INTACT}
 */
record Device(int outage, int line) {}
