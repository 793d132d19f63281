package org.facts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive in a read-only folder whose path has spaces, run by a user who is not root. */
@EnabledOnOs(OS.LINUX)
class ArchiveIT {
  @TempDir static Path outside;
  private static Path installed;
  private static Path home;

  @BeforeAll
  static void install() throws Exception {
    installed = outside.resolve("shared programs/fldc");
    home = outside.resolve("a home");
    String script =
        """
        mkdir 'shared programs' 'a home' cache && tar -xzf "$1" -C 'shared programs' &&
        ln -s '../shared programs/fldc/bin/fldc' 'a home/fldc' &&
        chmod a+rx . 'shared programs' && chmod -R a-w 'shared programs' && chmod 777 'a home' cache
        """;
    Call call =
        run(Map.of(), List.of("sh", "-c", script, "sh", System.getProperty("fldc.archive")));
    assertThat(call.status()).as(call.err()).isZero();
  }

  @AfterAll
  static void allowRemoval() throws Exception {
    run(Map.of(), List.of("chmod", "-R", "u+w", "."));
  }

  @Test
  void solvesWithItsOwnEngineAndWritesAReport() throws Exception {
    Path report = home.resolve("a report.html");
    Call call =
        fldc(Map.of(), "solve", example("harbour.fldc"), "--solver=highs", "--report=" + report);
    assertThat(call.out()).as(call.err()).contains("optimal, highs");
    assertThat(report).content().contains("<svg");
  }

  @Test
  void readsUtilitiesFilesAndSolvesInAc() throws Exception {
    Call ucte = fldc(Map.of(), "solve", example("border.uct"), "--ac");
    assertThat(ucte.out()).as(ucte.err()).contains("Verified in AC", "Phase shifters to set");
    Path raw = Prerequisites.root().resolve("org.facts.psse/src/test/resources/revision-35.raw");
    Call psse = fldc(Map.of(), "solve", Files.copy(raw, home.resolve("a grid.raw")).toString());
    assertThat(psse.out()).as(psse.err()).contains("3 buses", "optimal");
  }

  @Test
  void loadsTheParserFromTheUsersClassArchive() throws Exception {
    Path cache = outside.resolve("cache");
    Call call =
        fldc(
            Map.of("JAVA_OPTS", "-Xlog:class+load", "XDG_CACHE_HOME", cache.toString()),
            "check",
            example("triangle.fldc"));
    assertThat(call.out().lines().filter(line -> line.contains(" org.facts.dsl.FldcFile ")))
        .singleElement()
        .asString()
        .contains("shared objects file");
    assertThat(cache.resolve("fldc")).isDirectoryContaining("glob:**.jsa");
  }

  @Test
  void runsWithoutAHomeToWriteIn() throws Exception {
    Call call =
        fldc(Map.of("HOME", installed.toString()), "solve", example("valley.m"), "--solver=highs");
    assertThat(call.out()).as(call.err()).contains("340 MW");
    assertThat(call.err()).isEmpty();
  }

  @Test
  void saysWhereTheWorkbenchIs() throws Exception {
    Call call = fldc(Map.of(), "ide");
    assertThat(call.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(call.err()).contains("no workbench", "fldc-ide");
  }

  @Test
  void holdsTheLicenceAndTheNotices() {
    assertThat(List.of("LICENSE", "NOTICE.md", "LICENSES/HiGHS.txt"))
        .allSatisfy(name -> assertThat(installed.resolve(name)).isNotEmptyFile());
  }

  private static String example(String name) {
    return installed.resolve("examples").resolve(name).toString();
  }

  private static Call fldc(Map<String, String> variables, String... args) throws Exception {
    List<String> command = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      String setpriv = Prerequisites.program("setpriv").toString();
      command.addAll(List.of(setpriv, "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    command.add(home.resolve("fldc").toString());
    command.addAll(List.of(args));
    return run(variables, command);
  }

  private static Call run(Map<String, String> variables, List<String> command) throws Exception {
    Path out = outside.resolve("out");
    Path err = outside.resolve("err");
    ProcessBuilder builder = new ProcessBuilder(command).directory(outside.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", "/usr/bin:/bin");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("HOME", home.toString());
    builder.environment().putAll(variables);
    int status = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    return new Call(status, Files.readString(out), Files.readString(err));
  }
}
