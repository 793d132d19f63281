package org.facts.internal.equipment;

/**
 * A bus, branch or link that a reader is describing.
 *
 * @param <T> its own class, which each method returns
 */
public abstract class Element<T extends Element<T>> {
  String name;
  String label = "";
  Origin origin = Origin.FILE;
  boolean inService = true;

  Element(String name) {
    this.name = name;
  }

  /**
   * Names it as the engineer knows it. A name that is taken gets {@code #2}, {@code #3} and so on.
   */
  public T named(String value) {
    name = value;
    return self();
  }

  /** Says what else the file calls it. */
  public T label(String value) {
    label = value;
    return self();
  }

  /** Says where it is written. */
  public T at(Origin value) {
    origin = value;
    return self();
  }

  /** Out of service, a branch or link is open, and a bus is left out with all that is on it. */
  public T inService(boolean value) {
    inService = value;
    return self();
  }

  abstract T self();
}
