package org.facts.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class ArchiveIT {
  @TempDir Path outside;

  @Test
  void runsFromAReadOnlyFolderWithSpacesForAUserWhoIsNotRoot() throws Exception {
    Path programs = Files.createDirectories(outside.resolve("shared programs"));
    String archive = System.getProperty("fldc.archive");
    Programs.succeed(new ProcessBuilder("tar", "-xzf", archive, "-C", programs.toString()));
    Programs.succeed(new ProcessBuilder("chmod", "a+rx", outside.toString(), programs.toString()));
    Programs.succeed(new ProcessBuilder("chmod", "-R", "a-w", programs.toString()));
    for (String notice : List.of("LICENSE", "NOTICE.md", "LICENSES/HiGHS.txt")) {
      assertThat(programs.resolve("fldc-ide").resolve(notice)).isNotEmptyFile();
    }
    List<String> start = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      String setpriv = Prerequisites.program("setpriv").toString();
      start.addAll(List.of(setpriv, "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    start.add(programs.resolve("fldc-ide/fldc-ide").toString());
    try {
      new Visit(start, Files.createDirectories(outside.resolve("a home"))).play();
    } finally {
      Programs.succeed(new ProcessBuilder("chmod", "-R", "u+w", programs.toString()));
    }
  }
}
