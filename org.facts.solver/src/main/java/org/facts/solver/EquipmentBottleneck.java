package org.facts.solver;

import java.io.Serializable;

/**
 * A limit of a link, a phase shifter or an angle that holds the value back. It is valued as a
 * {@link Bottleneck} is.
 *
 * @param index into {@link Network#links()} where the limit {@linkplain Limit#isOfLink is a
 *     link's}, and otherwise into {@link Network#lines()}
 * @param limit which end of which range it is
 * @param worth the value gained per MW added to a link's range, or per degree added to that of a
 *     shift or an angle
 */
public record EquipmentBottleneck(int index, Limit limit, double worth) implements Serializable {
  /** The name of the link or the line. */
  public String name(Network network) {
    return limit.isOfLink() ? network.links().get(index).name() : network.lines().get(index).name();
  }

  /** The ends of the ranges. */
  public enum Limit {
    /** The link carries all that it can towards its first bus. */
    MIN_LINK_FLOW,
    /** The link carries all that it can towards its second bus. */
    MAX_LINK_FLOW,
    /** The shifter is at the lower end of its range, and would go lower. */
    MIN_SHIFT,
    /** The shifter is at the upper end of its range, and would go higher. */
    MAX_SHIFT,
    /** The angle across the line is at its lower limit. */
    MIN_ANGLE,
    /** The angle across the line is at its upper limit. */
    MAX_ANGLE;

    /** Whether it limits a link, and not a line. */
    public boolean isOfLink() {
      return this == MIN_LINK_FLOW || this == MAX_LINK_FLOW;
    }
  }
}
