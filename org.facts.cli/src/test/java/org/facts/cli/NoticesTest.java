package org.facts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.facts.testing.Notices;
import org.junit.jupiter.api.Test;

class NoticesTest {
  @Test
  void everyLibraryOfTheCommandHasANotice() throws IOException {
    String notices = Notices.text();
    assertThat(Notices.libraries(Path.of("target/libraries.classpath")))
        .isNotEmpty()
        .allMatch(jar -> Notices.cover(jar, notices), "named in NOTICE.md");
  }

  @Test
  void aNoticeCoversOnlyWhatItNames() {
    Path jar = Path.of("/repository/org/example/tool/1.0/tool-1.0.jar");
    assertThat(Notices.cover(jar, "`org.example:tool`")).isTrue();
    assertThat(Notices.cover(jar, "`org.example:*`")).isTrue();
    assertThat(Notices.cover(jar, "`org.example:toolkit`, `org.other:*`, `org:*`")).isFalse();
  }
}
