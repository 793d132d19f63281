package org.facts.psse;

import org.facts.internal.text.TextFile;

/**
 * How large a file may be. From revision 34 on, 100,000 buses can take 80 MB, which is more than
 * other inputs may have. Reading needs up to eight times that, so the limits grow with the heap.
 */
final class Limits {
  static final int BYTES =
      (int) Math.max(TextFile.MAX_BYTES, Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 8));

  /** Lines of data. A bus with all that is on it takes about five. */
  static final int LINES = BYTES / 128;

  private Limits() {}
}
