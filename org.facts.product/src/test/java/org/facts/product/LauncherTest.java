package org.facts.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
  private static final List<String> START =
      List.of(Programs.JAVA, "-jar", WorkbenchRun.WORKBENCH.resolve("fldc-ide.jar").toString());

  @TempDir Path home;

  @Test
  @EnabledOnOs(OS.LINUX)
  void servesAFirstVisit() throws Exception {
    new Visit(START, home).play();
  }

  @Test
  void namesAMissingFile() throws Exception {
    Programs.End end = Programs.run(launcher("lost.fldc"));
    assertThat(end.status()).isEqualTo(1);
    assertThat(end.output()).contains("lost.fldc: there is no such file or folder.");
    assertThat(home).isEmptyDirectory();
  }

  @Test
  void showsItsUsageForAnUnknownOption() throws Exception {
    Programs.End end = Programs.run(launcher("--quick"));
    assertThat(end.status()).isEqualTo(2);
    assertThat(end.output()).contains("--quick", "Usage:");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void saysThatThereIsNoDisplay() throws Exception {
    Programs.End end = Programs.run(launcher(Files.createFile(home.resolve("a.fldc")).toString()));
    assertThat(end.status()).isEqualTo(1);
    assertThat(end.output()).contains("there is no display").doesNotContain("Exception");
  }

  private ProcessBuilder launcher(String argument) {
    List<String> command = new ArrayList<>(START);
    command.addAll(List.of("--workspace", home.resolve("workspace").toString(), argument));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
    return builder;
  }
}
