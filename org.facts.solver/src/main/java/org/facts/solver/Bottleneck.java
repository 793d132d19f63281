package org.facts.solver;

import java.io.Serializable;

/**
 * A limit of a line that holds the value back, valued by the duals with every flow direction fixed.
 * The worth is a rate, which holds for small changes.
 *
 * @param line an index into {@link Network#lines()}
 * @param limit which of the line's limits it is
 * @param worth the value gained per MW of added capacity, or per unit of susceptance added to the
 *     range. Without priorities the value is MW of supply
 */
public record Bottleneck(int line, Limit limit, double worth) implements Serializable {
  /** The limits of a line. */
  public enum Limit {
    /** The line is congested. */
    CAPACITY,
    /** The device is at the lower end of its range, and would go lower. */
    MIN_SUSCEPTANCE,
    /** The device is at the upper end of its range, and would go higher. */
    MAX_SUSCEPTANCE
  }
}
