package org.facts.internal.equipment;

/**
 * A branch or a link. Without a name of its own it is {@code from-to}.
 *
 * @param <T> its own class
 */
public abstract class Connection<T extends Connection<T>> extends Element<T> {
  final Node from;
  final Node to;

  Connection(Node from, Node to) {
    super("");
    this.from = from;
    this.to = to;
  }
}
