package org.facts.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class ArchiveIT {
  @Test
  void runsAStudyOnSparkFromAFolderWithSpaces(@TempDir Path outside) throws Exception {
    Path folder = Files.createDirectories(outside.resolve("shared programs"));
    String script =
        """
        tar -xzf "$1" && fldc/bin/fldc study outage fldc/examples/harbour.fldc -o out --cluster 'local[2]'
        """;
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", script, "sh", System.getProperty("fldc.archive"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("XDG_CACHE_HOME", outside.toString());
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(Files.readAllLines(folder.resolve("out/results.csv"))).hasSize(14);
    assertThat(folder.resolve("fldc/NOTICE.md")).content().contains("Apache Spark");
  }
}
