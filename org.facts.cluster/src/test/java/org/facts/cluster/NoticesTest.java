package org.facts.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.facts.testing.Notices;
import org.junit.jupiter.api.Test;

class NoticesTest {
  @Test
  void everyLibraryOfSparkHasANotice() throws IOException {
    String notices = Notices.text();
    assertThat(Notices.libraries(Path.of("target/libraries.classpath")))
        .isNotEmpty()
        .allMatch(jar -> Notices.cover(jar, notices), "named in NOTICE.md");
  }
}
