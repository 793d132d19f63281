package org.facts.solver.security;

import java.util.List;
import org.facts.solver.Solution;

/**
 * A dispatch that also holds after each of a list of outages. The states of its buses and lines are
 * those of the intact network, and its value and bound refer to secure dispatches only. It has no
 * bottlenecks: the outages that bind take their place.
 */
public interface SecureSolution extends Solution {
  /** The lines whose outage the answer withstands, in rising order. The verifier checked each. */
  List<Integer> checked();

  /**
   * The outages that bind or that need other settings, in the order of their lines. After any other
   * outage the devices stay as they are. Empty without an answer.
   */
  List<Outage> outages();

  /** The outages that hold the value back. */
  default List<Outage> binding() {
    return outages().stream().filter(Outage::binds).toList();
  }

  /** The bridges that were passed over, in rising order; none where the outages were named. */
  List<Integer> bridges();
}
