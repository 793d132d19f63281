package org.facts.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class WatchTest {
  private long seconds;
  private boolean there;
  private int looks;
  private final Watch watch =
      new Watch(this::look, Duration.ofSeconds(60), "gone", () -> seconds * 1_000_000_000);

  @Test
  void givesUpAfterTheTimeoutWithoutABreak() throws IOException {
    pass(50);
    there = true;
    pass(10);
    there = false;
    pass(59);
    assertThatIOException().isThrownBy(() -> pass(1)).withMessage("gone");
  }

  @Test
  void looksOnlyNowAndThen() throws IOException {
    there = true;
    pass(600);
    assertThat(looks).isEqualTo(120);
  }

  private boolean look() {
    looks++;
    return there;
  }

  private void pass(int more) throws IOException {
    for (int i = 0; i < more; i++) {
      seconds++;
      watch.check();
    }
  }
}
