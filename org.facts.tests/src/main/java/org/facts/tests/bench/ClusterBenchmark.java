package org.facts.tests.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.facts.solver.Network;
import org.facts.solver.Status;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.scenario.Amount;
import org.facts.solver.study.Row;
import org.facts.solver.study.RunMaker;
import org.facts.solver.study.Study;
import org.facts.solver.study.StudyFolder;
import org.facts.solver.study.StudyPlan;

/**
 * A damage study of MFF on poland-30-30 through ./fldc, on two threads and on {@code --cluster
 * local[2]}, and the parts from which docs/cluster.md estimates larger clusters.
 *
 * <p>Argument: the seconds that the plain study should take (600).
 */
public final class ClusterBenchmark {
  private static final Path ROOT = Path.of(System.getProperty("fldc.root", "."));
  private static final Path GRID = ROOT.resolve("../shared/bench/poland-30-30.fldc");
  private static final Path SMALL_GRID = ROOT.resolve("examples/triangle.fldc");
  private static final String PLAIN = "--threads=2";
  private static final String SPARK = "--cluster=local[2]";
  private static final int REMOVED = 10;
  private static final int TASKS = 1000;
  private static final int MANY_RUNS = 100_000;
  private static final double BATCH_SECONDS = 2;

  private final Path scratch;

  private ClusterBenchmark(Path scratch) {
    this.scratch = scratch;
  }

  /** Prints the overhead, the parts and the estimates. */
  public static void main(String[] args)
      throws IOException, InterruptedException, InvalidInputException {
    Path scratch = Files.createTempDirectory("fldc-cluster");
    try {
      new ClusterBenchmark(scratch).run(args.length > 0 ? Double.parseDouble(args[0]) : 600);
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private void run(double length) throws IOException, InterruptedException, InvalidInputException {
    // The first calls may build.
    small(1, SPARK, "");
    small(1, PLAIN, "");
    double startUp = small(1, SPARK, "") - small(1, PLAIN, "");
    double singly = small(TASKS, SPARK, "-Dspark.fldc.batchTime=0");
    double task = 2 * Math.max(0, singly - small(TASKS, SPARK, "")) / TASKS;
    print("S  start-up    %8.1f s", startUp);
    print("t  a task      %8.1f ms", 1e3 * task);

    Network network = Grids.read("poland-30-30");
    print("   broadcast   %8.0f KB", serialisedSize(network) / 1e3);
    long start = System.nanoTime();
    plan(network, 1).withWarmStart();
    double warmStart = secondsSince(start);
    print("W  warm start  %8.1f s", warmStart);
    double journal = journalRate(plan(network, MANY_RUNS));
    print("J  journal     %8.0f rows a second", journal);

    large(Math.max(2, (int) (length / 15)), PLAIN);
    int samples = Math.max(2, (int) (2 * length / runSeconds().getAverage()));
    double plain = large(samples, PLAIN);
    double mean = runSeconds().getAverage();
    double longest = runSeconds().getMax();
    print("r  a run       %8.2f s, and at most R = %.2f s", mean, longest);
    double spark = large(samples, SPARK);
    print("%d runs: plain %.0f s, local[2] %.0f s", samples, plain, spark);
    print("overhead %+.1f%% (target: under 20%% in ten minutes)", 100 * (spark / plain - 1));

    double work = MANY_RUNS * mean;
    double share = task / Math.max(mean, BATCH_SECONDS);
    for (int cores : List.of(100, 1000)) {
      double limit =
          Math.max(Math.max(work * (1 + share) / cores, work * share), MANY_RUNS / journal);
      double time = startUp + warmStart + longest + limit;
      print(
          "estimate for %d runs on %d cores: %.0f s, speed-up %.0f",
          MANY_RUNS, cores, time, work / time);
    }
  }

  private double small(int samples, String where, String javaOptions)
      throws IOException, InterruptedException {
    return time(
        javaOptions, SMALL_GRID, where, "--remove=1", "--samples=" + samples, "--problem=mpf");
  }

  private double large(int samples, String where) throws IOException, InterruptedException {
    return time("", GRID, where, "--remove=" + REMOVED, "--samples=" + samples);
  }

  /** The seconds that the whole command takes. */
  private double time(String javaOptions, Path grid, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(ROOT.resolve("fldc").toString(), "study"));
    command.addAll(List.of("damage", grid.toString(), "--force", "--output=" + scratch));
    command.addAll(List.of(options));
    Path log = scratch.resolve("log");
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.redirectOutput(log.toFile()).environment().put("JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IOException(command + " failed:\n" + Files.readString(log));
    }
    return secondsSince(start);
  }

  /** The times of the last study's runs. */
  private DoubleSummaryStatistics runSeconds() throws IOException {
    List<String> lines = Files.readAllLines(scratch.resolve("results.csv"));
    int column = List.of(lines.get(0).split(",", -1)).indexOf("seconds");
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
        .summaryStatistics();
  }

  /** Rows that cost nothing to make show what the journal and the table can take. */
  private double journalRate(StudyPlan plan) throws IOException {
    OptionalDouble supply = OptionalDouble.of(1e4 * Math.PI);
    RunMaker instant =
        (ignored, runs, finished) ->
            runs.stream()
                .map(
                    run ->
                        new Row(
                            run,
                            supply,
                            supply,
                            supply,
                            Status.OPTIMAL,
                            1,
                            List.of(),
                            Optional.empty()))
                .forEach(finished);
    try (StudyFolder folder = StudyFolder.replace(scratch, plan)) {
      long start = System.nanoTime();
      return folder.run(instant, progress -> {}).rows().size() / secondsSince(start);
    }
  }

  private static StudyPlan plan(Network network, int samples) {
    return StudyPlan.of(network, new Study.Damage(List.of(new Amount.Count(REMOVED)), samples, 1));
  }

  private static int serialisedSize(Network network) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(network);
    }
    return bytes.size();
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
