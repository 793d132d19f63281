package org.facts.tests.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.facts.cli.Main;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkReaders;

/**
 * Takes a CGMES model from its zip to device settings, by default ENTSO-E's grid of 6,051 buses.
 * The read is timed apart, and the command then takes the model that is kept, as an editor would.
 */
public final class CgmesBenchmark {
  private CgmesBenchmark() {}

  /** Prints the figures. An argument names another model. */
  public static void main(String[] args) throws InvalidInputException {
    Path file =
        args.length > 0
            ? Path.of(args[0])
            : Path.of(
                System.getProperty("fldc.root", "."), "../shared/formats/cgmes_real_grid.zip");
    if (!Files.exists(file)) {
      System.out.println("This benchmark needs " + file);
      return;
    }
    double first = read(file);
    double second = read(file);
    long start = System.nanoTime();
    int status =
        Main.run(
            System.out,
            System.err,
            "solve",
            file.toString(),
            "--generation=1.5",
            "--load=1.5",
            "--time-limit=120");
    double solve = (System.nanoTime() - start) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "%nFirst read %.1f s. Against that: a second read %.4f, the solve %.2f (exit status %d).%n"
            + "Peak memory %.0f MB.%n",
        first,
        second / first,
        solve / first,
        status,
        ProcessMemory.peak());
  }

  private static double read(Path file) throws InvalidInputException {
    long start = System.nanoTime();
    NetworkReaders.detect(file).orElseThrow().read(file, notice -> {});
    return (System.nanoTime() - start) / 1e9;
  }
}
