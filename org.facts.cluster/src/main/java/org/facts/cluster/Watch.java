package org.facts.cluster;

import java.io.IOException;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** Gives up on something that stays away. Spark itself would wait for it without end. */
final class Watch {
  private static final int LOOKS_PER_TIMEOUT = 12;

  private final BooleanSupplier isThere;
  private final long timeout;
  private final String complaint;
  private final LongSupplier clock;
  private long lastLook;
  private long lastSeen;

  /** The clock gives nanoseconds. */
  Watch(BooleanSupplier isThere, Duration timeout, String complaint, LongSupplier clock) {
    this.isThere = isThere;
    this.timeout = timeout.toNanos();
    this.complaint = complaint;
    this.clock = clock;
    lastLook = clock.getAsLong();
    lastSeen = lastLook;
  }

  /** Looks now and then, however often it is called, and throws the complaint after the timeout. */
  void check() throws IOException {
    long now = clock.getAsLong();
    if (now - lastLook < timeout / LOOKS_PER_TIMEOUT && now - lastSeen < timeout) {
      return;
    }
    lastLook = now;
    if (isThere.getAsBoolean()) {
      lastSeen = now;
    } else if (now - lastSeen >= timeout) {
      throw new IOException(complaint);
    }
  }
}
