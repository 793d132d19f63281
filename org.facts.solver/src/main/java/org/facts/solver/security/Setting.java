package org.facts.solver.security;

import java.io.Serializable;

/**
 * How the devices of one line are set.
 *
 * @param line an index into the network's lines
 * @param susceptance in per unit
 * @param shift in degrees
 */
public record Setting(int line, double susceptance, double shift) implements Serializable {}
