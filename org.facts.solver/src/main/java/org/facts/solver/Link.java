package org.facts.solver;

import java.io.Serializable;

/**
 * A controllable DC link without losses. Its flow is dispatch: the solver chooses it in every
 * problem, whatever the angles at its ends.
 *
 * @param name unique among the lines and links of its network
 * @param from an index into {@link Network#buses()}
 * @param to another index into {@link Network#buses()}
 * @param min the least flow from {@code from} to {@code to}, in MW: 0 or less, and may be infinite
 * @param max the greatest such flow: 0 or more, and may be infinite
 * @param open whether it is out of service, carrying nothing
 */
public record Link(String name, int from, int to, double min, double max, boolean open)
    implements Serializable {
  /** Checks the ends and the range. */
  public Link {
    if (from < 0 || to < 0 || from == to) {
      throw new IllegalArgumentException("Link " + name + " must join two different buses");
    }
    if (!(min <= 0 && max >= 0)) {
      throw new IllegalArgumentException("Link " + name + ": the range must hold 0");
    }
    // Adding 0 turns -0 into 0, which records would tell apart.
    min += 0.0;
    max += 0.0;
  }

  /** This link under another name. */
  public Link withName(String value) {
    return new Link(value, from, to, min, max, open);
  }

  /** This link with another range of flow, in MW. */
  public Link withRange(double least, double greatest) {
    return new Link(name, from, to, least, greatest, open);
  }

  /** This link out of service. */
  public Link opened() {
    return new Link(name, from, to, min, max, true);
  }

  /** This link in service. */
  public Link closed() {
    return new Link(name, from, to, min, max, false);
  }
}
