package org.facts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real script in a mock checkout, with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path temp;
  private Path root;
  private Path source;

  @BeforeEach
  void mockCheckout() throws IOException {
    root = temp.resolve("a checkout");
    source = root.resolve("org.facts.solver/src/main/java/A.java");
    write(source, "");
    write(root.resolve("pom.xml"), "");
    for (String script : List.of("fldc", "org.facts.cli/src/main/launchers/jvm.sh")) {
      write(root.resolve(script), Files.readString(Prerequisites.root().resolve(script)));
    }
    write(
        temp.resolve("jdk/bin/mvn"),
        """
        #!/bin/sh
        echo "$*" >>builds
        echo building
        cat >/dev/null
        [ ! -f broken ] || exit 1
        sleep 0.2
        case $* in
          *product*) mkdir -p org.facts.product/target/workbench
            touch org.facts.product/target/workbench/fldc-ide.jar ;;
          *facts.cluster*) mkdir -p org.facts.cluster/target/spark
            touch org.facts.cluster/target/spark/driver.jar ;;
          *) touch org.facts.cli/target/fldc.jar ;;
        esac
        """);
    write(temp.resolve("jdk/bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$PWD\" \"$@\"\ncat\n");
    age(root);
  }

  @Test
  void passesArgumentsAndInputOnThroughALinkFromElsewhere() throws Exception {
    Path link = Files.createSymbolicLink(temp.resolve("link"), Path.of("a checkout/fldc"));
    assertThat(output(start(link, "solve", "two words", "*", "")))
        .startsWith(temp.toRealPath().toString())
        .containsSubsequence("-Done=1", "-Dtwo=*", "-jar")
        .endsWith("solve", "two words", "*", "", "typed")
        .doesNotContain("building");
  }

  @Test
  void buildsOnlyOnce() throws Exception {
    run();
    write(root.resolve("org.facts.solver/src/test/java/ATest.java"), "");
    write(root.resolve("org.facts.dsl.ui/src/main/java/View.java"), "");
    run();
    assertThat(builds()).hasSize(1);
  }

  @Test
  void buildsAfterAnEdit() throws Exception {
    run();
    Files.writeString(source, "edited");
    run();
    assertThat(builds()).hasSize(2);
  }

  @Test
  void buildsAfterADeletion() throws Exception {
    run();
    Files.delete(source);
    run();
    assertThat(builds()).hasSize(2);
  }

  @Test
  void twoAtOnceBuildOnce() throws Exception {
    Process first = start(root.resolve("fldc"), "one");
    Process second = start(root.resolve("fldc"), "two");
    assertThat(output(first)).contains("one");
    assertThat(output(second)).contains("two");
    assertThat(builds()).hasSize(1);
  }

  @Test
  void onlyTheIdeBuildsTheWorkbench() throws Exception {
    run();
    output(start(root.resolve("fldc"), "ide"));
    output(start(root.resolve("fldc"), "ide"));
    assertThat(builds()).hasSize(2).last().asString().contains("org.facts.product");
  }

  @Test
  void onlyAStudyOnAClusterBuildsSpark() throws Exception {
    Path fldc = root.resolve("fldc");
    assertThat(output(start(fldc, "study", "a.m"))).noneMatch(it -> it.endsWith("driver.jar"));
    output(start(fldc, "study", "--cluster", "local[2]"));
    assertThat(output(start(fldc, "study", "a.m", "--cluster=local[2]")))
        .anyMatch(it -> it.endsWith("driver.jar"));
    assertThat(builds()).hasSize(2).last().asString().contains("org.facts.cluster");
  }

  @Test
  void aFailedBuildRunsNothing() throws Exception {
    run();
    Files.writeString(source, "edited");
    write(root.resolve("broken"), "");
    Process process = start(root.resolve("fldc"));
    assertThat(output(process)).isEmpty();
    assertThat(process.exitValue()).isEqualTo(4);
  }

  private void run() throws Exception {
    assertThat(output(start(root.resolve("fldc"), "ran"))).contains("ran");
  }

  private Process start(Path launcher, String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(List.of(args));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(temp.toFile())
            .redirectInput(
                Files.writeString(Files.createTempFile(temp, "in", ""), "typed").toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("JAVA_HOME", temp.resolve("jdk").toString());
    builder.environment().put("JAVA_OPTS", "-Done=1 -Dtwo=*");
    builder.environment().put("PATH", temp.resolve("jdk/bin") + ":" + System.getenv("PATH"));
    return builder.start();
  }

  private static List<String> output(Process process) throws Exception {
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return text.lines().toList();
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(root.resolve("builds"));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private static void age(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().minusSeconds(60)));
      }
    }
  }
}
