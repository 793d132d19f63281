package org.facts.matpower.internal.value;

/**
 * The value assigned by a statement that could not be evaluated.
 *
 * @param at the offset of that statement, or of the fault if it lies in the statement itself
 * @param cause the first fault, which may lie in an earlier statement
 */
public record Unknown(int at, Failure cause) implements Value {
  @Override
  public long weight() {
    return 32;
  }
}
