package org.facts.tests.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.facts.matpower.MatpowerCase;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.study.Row;
import org.facts.solver.study.Run;
import org.facts.solver.study.Study;
import org.facts.solver.study.StudyPlan;

/**
 * The outage study of MPF on a stressed case, against cold solves of a sample of the same outages.
 * Both use one thread, so the ratio is what reusing the basis saves.
 *
 * <p>Arguments: the case (case2736sp.m of the reference data), and n to take only every nth line.
 */
public final class OutageBenchmark {
  private static final int COLD_SAMPLE = 30;

  private OutageBenchmark() {}

  /** Prints the time of an outage each way, their ratio, and how far the answers differ. */
  public static void main(String[] args) throws InvalidInputException {
    Path file =
        args.length > 0
            ? Path.of(args[0])
            : Path.of(System.getProperty("fldc.root", "."), "../shared/matpower/case2736sp.m");
    Network network = MatpowerCase.read(file, notice -> {}).network().congested(2.375, 2.75);
    List<String> lines =
        every(args.length > 1 ? Integer.parseInt(args[1]) : 1, plan(network, List.of()).runs())
            .stream()
            .map(run -> ((Run.Outage) run).removed())
            .toList();
    StudyPlan plan = plan(network, lines);

    // Loading the engine is no part of either time.
    plan.solve(new Run.Baseline());
    long start = System.nanoTime();
    List<Row> rows = plan.run(progress -> {}).rows();
    double warm = (System.nanoTime() - start) / 1e6 / rows.size();

    List<Row> sample = every(Math.max(1, rows.size() / COLD_SAMPLE), rows);
    double difference = 0;
    start = System.nanoTime();
    for (Row row : sample) {
      double supply = plan.solve(row.run()).mpf().orElse(-1);
      difference = Math.max(difference, Math.abs(supply - row.mpf().orElse(-1)));
    }
    double cold = (System.nanoTime() - start) / 1e6 / sample.size();

    System.out.printf(Locale.ROOT, "study %8.1f ms an outage, over %d%n", warm, rows.size());
    System.out.printf(Locale.ROOT, "cold  %8.1f ms an outage, over %d%n", cold, sample.size());
    System.out.printf(Locale.ROOT, "ratio %8.1f%n", cold / warm);
    System.out.printf(Locale.ROOT, "The supplies differ by at most %.2g MW.%n", difference);
  }

  private static StudyPlan plan(Network network, List<String> lines) {
    return new StudyPlan(
        network, new Study.Outage(lines), Problem.MPF, StudyPlan.DEFAULT_OPTIONS.withThreads(1));
  }

  private static <T> List<T> every(int step, List<T> items) {
    return IntStream.iterate(0, i -> i < items.size(), i -> i + step).mapToObj(items::get).toList();
  }
}
