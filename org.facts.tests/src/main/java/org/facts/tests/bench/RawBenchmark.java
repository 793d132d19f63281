package org.facts.tests.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.facts.psse.RawReader;
import org.facts.solver.io.InvalidInputException;

/** Shows how the reading of a PSS/E RAW file grows, on made-up grids of revision 35. */
public final class RawBenchmark {
  private static final List<Integer> SIZES = List.of(12_500, 25_000, 50_000, 100_000);
  private static final int RUNS = 9;
  private static final double MEGABYTE = 1 << 20;
  private static final String NAME = "'" + " ".repeat(40) + "'";
  private static final String RATINGS = " 221.00, 250.00," + "   0.00,".repeat(10);

  /** The medians of several reads: seconds, those outside garbage collection, and MB allocated. */
  private record Cost(double seconds, double working, double allocated) {}

  private RawBenchmark() {}

  /** Prints the figures. */
  public static void main(String[] args) throws IOException, InvalidInputException {
    Path file = Files.createTempFile("fldc-raw", ".raw");
    try {
      // The first reads give Java's compiler its time.
      write(file, SIZES.get(1));
      measure(file);
      System.out.println("Ratios are per bus, against the smallest grid: 1 is linear growth.");
      System.out.println(
          "  buses  file MB  seconds  ratio  outside GC  ratio  allocated MB  ratio");
      List<Cost> costs = new ArrayList<>();
      for (int buses : SIZES) {
        write(file, buses);
        Cost cost = measure(file);
        costs.add(cost);
        double growth = (double) buses / SIZES.get(0);
        System.out.printf(
            Locale.ROOT,
            "%7d %8.1f %8.3f %6.2f %11.3f %6.2f %13.0f %6.2f%n",
            buses,
            Files.size(file) / MEGABYTE,
            cost.seconds(),
            cost.seconds() / costs.get(0).seconds() / growth,
            cost.working(),
            cost.working() / costs.get(0).working() / growth,
            cost.allocated(),
            cost.allocated() / costs.get(0).allocated() / growth);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static Cost measure(Path file) throws InvalidInputException {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    List<Double> seconds = new ArrayList<>();
    List<Double> working = new ArrayList<>();
    List<Double> allocated = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      System.gc();
      long bytes = threads.getCurrentThreadAllocatedBytes();
      double collected = collectionSeconds();
      long start = System.nanoTime();
      new RawReader().read(file, notice -> {});
      double elapsed = (System.nanoTime() - start) / 1e9;
      seconds.add(elapsed);
      working.add(elapsed - (collectionSeconds() - collected));
      allocated.add((threads.getCurrentThreadAllocatedBytes() - bytes) / MEGABYTE);
    }
    return new Cost(Median.of(seconds), Median.of(working), Median.of(allocated));
  }

  private static double collectionSeconds() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToDouble(collector -> collector.getCollectionTime() / 1e3)
        .sum();
  }

  /** For every 10 buses: 5 loads, 2 generators, 10 lines and 4 transformers. */
  private static void write(Path file, int buses) throws IOException {
    Random random = new Random(1);
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.print("0, 100.00, 35, 0, 0, 60.00\n\n\n0 / END OF SYSTEM-WIDE DATA\n");
      for (int i = 1; i <= buses; i++) {
        out.printf(
            Locale.ROOT,
            "%6d,'BUS %-8d', 230.0000,1, 1, 1, 1,1.01000, %8.4f,1.10000,0.90000,1.10000,0.90000\n",
            i,
            i,
            -30 * random.nextDouble());
      }
      out.print("0 / END OF BUS DATA\n");
      for (int i = 1; i <= buses; i += 2) {
        out.printf(
            Locale.ROOT,
            "%6d,'1 ',1, 1, 1,%10.3f, 5.888, 0.000, 0.000, 0.000, 0.000, 1, 1, 0\n",
            i,
            50 * random.nextDouble());
      }
      out.print("0 / END OF LOAD DATA\n0 / END OF FIXED SHUNT DATA\n");
      for (int i = 1; i <= buses; i += 5) {
        out.print(
            i
                + ",'1 ', 58.250, 3.380, 44.940, -30.380,1.01000, 0, 0, 253.200, 0.00000E+0, 1.00000E+0, 0.00000E+0, 0.00000E+0,1.00000,1, 100.0, 211.000, 63.300\n");
      }
      out.print("0 / END OF GENERATOR DATA\n");
      for (int i = 1; i <= buses; i++) {
        out.printf(
            Locale.ROOT,
            "%6d,%6d,'1 ', 5.24000E-3,%12.5E, 0.00609,%s,%s 0.00000, 0.00000, 0.00000, 0.00000,1,1, 0.00, 1,1.0000\n",
            i,
            i % buses + 1,
            0.01 + random.nextDouble() / 10,
            NAME,
            RATINGS);
      }
      out.print("0 / END OF BRANCH DATA\n0 / END OF SYSTEM SWITCHING DEVICE DATA\n");
      for (int i = 1; i <= 0.4 * buses; i++) {
        out.printf(
            Locale.ROOT,
            "%6d,%6d, 0,'T1',1,1,1, 0.00000E+00, 0.00000E+00,2,%s,1, 1,1.0000\n 4.50000E-3, 1.15820E-1, 100.00\n",
            i,
            2 * i,
            NAME);
        out.print(
            "1.02500, 230.000, 0.000,"
                + RATINGS
                + " 1, 0, 0,1.10000,0.90000,1.10000,0.90000, 33, 0\n1.00000, 230.000\n");
      }
      out.print("0 / END OF TRANSFORMER DATA\nQ\n");
    }
  }
}
