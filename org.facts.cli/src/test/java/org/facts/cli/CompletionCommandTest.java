package org.facts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionCommandTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "fldc so, solve",
    "fldc solve --sce, --scenario",
    "fldc solve --method model1-, model1-im",
    "fldc solve --solver l, lp_solve",
    "fldc solve scr, script"
  })
  void bashCompletes(String typed, String expected) throws Exception {
    Files.writeString(temp.resolve("script"), Call.of("completion").out());
    String tab =
        ". ./script; COMP_LINE=$1; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
            + " _complete_fldc; echo \"${COMPREPLY[*]}\"";
    Process bash =
        new ProcessBuilder(Prerequisites.program("bash").toString(), "-c", tab, "bash", typed)
            .directory(temp.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).strip()).isEqualTo(expected);
  }
}
