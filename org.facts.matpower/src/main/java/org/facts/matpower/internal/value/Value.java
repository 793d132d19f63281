package org.facts.matpower.internal.value;

/** What a MATLAB variable holds. */
public sealed interface Value permits Matrix, Text, Cell, Struct, Unknown {
  /** The number of rows. */
  default int rows() {
    return 1;
  }

  /** The number of columns. */
  default int columns() {
    return 1;
  }

  /** The number of elements. */
  default int size() {
    return rows() * columns();
  }

  /** Its memory, in units of one number. */
  long weight();

  /** How deeply cells and structs nest in it. */
  default int depth() {
    return 0;
  }
}
