package org.facts.internal.equipment;

/**
 * Where something is written in the decoded text of a file, in chars counted from 0.
 *
 * @param start its first char
 * @param end the char after its last
 */
public record Origin(int start, int end) {
  /** The file as a whole. A message about it stands at line 1. */
  public static final Origin FILE = new Origin(0, 0);
}
