package org.facts.solver.ac;

import java.io.Serializable;

/**
 * What AC adds to the state of a link.
 *
 * @param fromReactive the MVAr that it feeds into its first bus
 * @param toReactive the MVAr that it feeds into its second
 */
public record AcLinkState(double fromReactive, double toReactive) implements Serializable {}
