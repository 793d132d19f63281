package org.facts.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.facts.testing.Notices;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoticesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "org.facts.dsl.ui/target/libraries.classpath",
        "org.facts.product/target/platform.classpath"
      })
  void everyBundledJarHasANotice(String classPath) throws IOException {
    String notices = Notices.text();
    assertThat(Notices.libraries(Prerequisites.root().resolve(classPath)))
        .isNotEmpty()
        .allMatch(jar -> Notices.cover(jar, notices), "named in NOTICE.md");
  }
}
