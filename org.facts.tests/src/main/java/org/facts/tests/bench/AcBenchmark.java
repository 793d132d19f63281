package org.facts.tests.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facts.matpower.MatpowerCase;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.ac.AcComparison;
import org.facts.solver.ac.AcSolver;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.scenario.Amount;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;

/**
 * MFF in AC within the default time limit, against MATPOWER's optimal power flow with the devices
 * at rest and at their DC settings. Each grid has a process of its own, for its peak memory.
 */
public final class AcBenchmark {
  private static final Path SHARED = Path.of(System.getProperty("fldc.root", "."), "../shared");

  /** Rows for which MATPOWER gave no values. */
  private static final List<String> WITHOUT_REFERENCE =
      List.of(
          "case_ACTIVSg500 2.375 2.75 NaN NaN NaN NaN",
          "case_ACTIVSg10k 2.375 2.75 NaN NaN NaN NaN");

  private AcBenchmark() {}

  /** Prints a table of all rows, or of the cases that are named. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> rows = new ArrayList<>(Files.readAllLines(SHARED.resolve("ac/reference.tsv")));
    rows.addAll(WITHOUT_REFERENCE);
    System.out.println(
        "| Case | Generation, load | DC MFF | AC at rest | Of MATPOWER's | AC MFF"
            + " | Over MATPOWER's better | Seconds | MB | Ending |");
    System.out.println("|---|---|---|---|---|---|---|---|---|---|");
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\\s", -1);
      if (args.length == 0 || List.of(args).contains(cells[0])) {
        List<String> printed = Child.run(Row.class, Optional.empty(), List.of(), cells);
        System.out.println(printed.isEmpty() ? "| " + cells[0] + " | failed |" : printed.get(0));
      }
    }
  }

  /** Solves one row. */
  public static final class Row {
    private Row() {}

    /** Takes the cells of a row of the reference. */
    public static void main(String[] cells) throws InvalidInputException {
      MatpowerCase source =
          MatpowerCase.read(SHARED.resolve("matpower/" + cells[0] + ".m"), notice -> {});
      Scenario stress =
          Scenario.of(
              new Change.Congestion(Double.parseDouble(cells[1]), Double.parseDouble(cells[2])),
              new Change.RandomDevices(new Amount.Percent(30), 30, 1));
      AcComparison found =
          AcSolver.solve(
              stress.apply(source.network()),
              stress.applyTo(source.ac().orElseThrow()),
              Problem.MFF,
              SolveOptions.defaults());
      double atRest = Double.parseDouble(cells[5]);
      double better = Math.max(atRest, Double.parseDouble(cells[6]));
      System.out.println(
          Stream.of(
                  cells[0],
                  cells[1] + ", " + cells[2],
                  cell("%.2f", supply(found.dc())),
                  cell("%.2f", supply(found.acAtRest())),
                  cell("%.2f%%", 100 * supply(found.acAtRest()) / atRest),
                  cell("%.2f", supply(found.ac())),
                  cell("%+.2f%%", 100 * (supply(found.ac()) / better - 1)),
                  cell("%.1f", found.ac().seconds()),
                  cell("%.0f", ProcessMemory.peak()),
                  found.ac().verdict())
              .collect(Collectors.joining(" | ", "| ", " |")));
    }

    private static double supply(Solution solution) {
      return solution.supply().orElse(Double.NaN);
    }

    private static String cell(String format, double value) {
      return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value);
    }
  }
}
