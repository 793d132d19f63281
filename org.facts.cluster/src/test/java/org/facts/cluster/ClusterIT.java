package org.facts.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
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

/** The packaged command on real Spark processes. One study is made in many ways, and compared. */
@EnabledOnOs(OS.LINUX)
class ClusterIT {
  private static final int RUNS = 600;
  private static final String SMALL_BATCHES = "spark.fldc.batchTime=200ms";
  private static final String QUICK_EXECUTORS =
      "spark.executor.extraJavaOptions=" + Program.QUICK_START;
  private static final List<Program> DRIVERS = new ArrayList<>();

  @TempDir static Path temp;

  @BeforeAll
  static void studyWithoutSpark() throws Exception {
    plain("plain").endsWith(0);
  }

  @AfterAll
  static void killWhatIsLeft() {
    DRIVERS.forEach(Program::close);
  }

  /** Spark is slow to start, so one cluster lives through all its stages. */
  @Test
  void aStandaloneClusterGivesThePlainRows() throws Exception {
    try (Standalone cluster = new Standalone(temp)) {
      Program master = cluster.startMaster();
      hasNoWorker(cluster);
      List<Program> workers = List.of(cluster.startWorker("one"), cluster.startWorker("two"));
      for (Program worker : workers) {
        worker.await(() -> worker.err().contains("Successfully registered"));
      }
      resumesAPlainStudyAndLosesAWorker(cluster, master, workers);
      losesItsDriverUnderSparkSubmit(cluster);
    }
  }

  @Test
  void embeddedSparkStopsOnCtrlCAndThePlainCommandResumes() throws Exception {
    Program driver = driver("embedded", "local[2]", SMALL_BATCHES);
    driver.await(() -> journal("embedded").size() > 10);
    driver.usesOnlyLoopback();
    driver.process().destroy();
    driver.endsWith(3);
    assertThat(driver.err().lines()).hasSize(2).last().asString().startsWith("Interrupted.");
    resumesWithoutSpark("embedded");
  }

  @Test
  void aClosedPortIsAnErrorThatTouchesNoFolder() throws Exception {
    String url = "spark://127.0.0.1:" + Standalone.freePort();
    Program driver = driver("unreached", url);
    driver.endsWith(1);
    assertThat(driver.err().lines()).singleElement().asString().contains(url, "cannot be reached");
    assertThat(temp.resolve("unreached")).doesNotExist();
  }

  private static void hasNoWorker(Standalone cluster) throws Exception {
    Program driver = driver("unserved", cluster.url(), "spark.fldc.timeout=1s");
    driver.endsWith(1);
    assertThat(driver.err().lines()).singleElement().asString().contains("no worker", "1 s");
  }

  private static void resumesAPlainStudyAndLosesAWorker(
      Standalone cluster, Program master, List<Program> workers) throws Exception {
    Files.createDirectories(temp.resolve("moved"));
    Files.write(temp.resolve("moved/.fldc-study"), journal("plain").subList(0, 2 + 20));
    Program driver =
        driver("moved", cluster.url(), SMALL_BATCHES, QUICK_EXECUTORS, "spark.fldc.timeout=5min");
    driver.await(() -> cluster.hasWorked("one") && cluster.hasWorked("two"));
    for (Program program : List.of(driver, master, workers.get(0), workers.get(1))) {
      program.usesOnlyLoopback();
    }
    workers.get(0).close();
    assertThat(journal("moved")).hasSizeLessThan(RUNS);
    driver.endsWith(0);
    assertThat(driver.err().lines()).hasSize(2).first().asString().startsWith("Resuming: 20 of");
    hasThePlainRows("moved");
  }

  private static void losesItsDriverUnderSparkSubmit(Standalone cluster) throws Exception {
    List<String> arguments = new ArrayList<>(List.of("--master", cluster.url()));
    for (String setting : List.of(SMALL_BATCHES, QUICK_EXECUTORS, "spark.ui.enabled=false")) {
      arguments.addAll(List.of("--conf", setting));
    }
    arguments.add(Standalone.SPARK.resolve("fldc-spark.jar").toString());
    arguments.addAll(study("submitted"));
    try (Program driver = cluster.start("SparkSubmit", arguments.toArray(String[]::new))) {
      driver.await(() -> journal("submitted").size() > 10);
      assertThat(temp.resolve("two").toFile().list()).as("its applications").hasSize(2);
    }
    resumesWithoutSpark("submitted");
  }

  private static void resumesWithoutSpark(String folder) throws Exception {
    List<String> before = journal(folder);
    assertThat(before).hasSizeLessThan(RUNS);
    plain(folder).endsWith(0);
    assertThat(journal(folder)).startsWith(before.toArray(String[]::new));
    hasThePlainRows(folder);
  }

  private static void hasThePlainRows(String folder) throws IOException {
    assertThat(rows(folder)).hasSize(1 + RUNS).isEqualTo(rows("plain"));
    assertThat(journal(folder)).as("the header, the baseline and each run once").hasSize(2 + RUNS);
    assertThat(temp.resolve(folder).resolve("report.html")).content().contains("</html>");
  }

  /** Without the times. */
  private static List<String> rows(String folder) throws IOException {
    return Files.readAllLines(temp.resolve(folder).resolve("results.csv")).stream()
        .map(line -> line.replaceFirst(",[^,]*,$", ""))
        .toList();
  }

  private static List<String> journal(String folder) throws IOException {
    Path file = temp.resolve(folder).resolve(".fldc-study");
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }

  private static Program plain(String folder) throws IOException {
    Path jar = Prerequisites.root().resolve("org.facts.cli/target/fldc.jar");
    List<String> arguments = new ArrayList<>(List.of("-jar", jar.toString()));
    arguments.addAll(study(folder));
    return start(arguments);
  }

  private static Program driver(String folder, String url, String... settings) throws IOException {
    List<String> arguments = new ArrayList<>();
    List.of(settings).forEach(setting -> arguments.add("-D" + setting));
    arguments.addAll(List.of("-jar", Standalone.SPARK.resolve("driver.jar").toString()));
    arguments.addAll(study(folder));
    arguments.addAll(List.of("--cluster", url));
    return start(arguments);
  }

  private static Program start(List<String> arguments) throws IOException {
    DRIVERS.add(Program.start(temp, Map.of(), arguments));
    return DRIVERS.get(DRIVERS.size() - 1);
  }

  private static List<String> study(String folder) {
    String file = Prerequisites.root().resolve("examples/harbour.fldc").toString();
    return List.of(
        "study",
        "damage",
        file,
        "--remove=1,2,3",
        "--samples=" + RUNS / 3,
        "--solver=highs",
        "-o",
        folder);
  }
}
