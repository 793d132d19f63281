package org.facts.tests.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.facts.cli.Main;
import org.facts.matpower.MatpowerCase;
import org.facts.matpower.MatpowerExport;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.NetworkBuilder;
import org.facts.solver.Susceptance;

/**
 * Times the reading of a large case, and shows how {@code convert} and {@code check} grow on grids
 * made of copies of it. The argument is the case; by default, case13659pegase.
 */
public final class ReadBenchmark {
  private static final List<Integer> COPIES = List.of(1, 2, 5, 10);
  private static final int RUNS = 3;
  private static final double MEGABYTE = 1 << 20;

  /** The least of several runs: seconds, and megabytes allocated and at the heap's peak. */
  private record Cost(double seconds, double allocated, double peak) {}

  private ReadBenchmark() {}

  /** Prints the figures. */
  public static void main(String[] args) throws Exception {
    Path file =
        args.length > 0
            ? Path.of(args[0])
            : Path.of(System.getProperty("fldc.root", "."), "../shared/matpower/case13659pegase.m");
    Network network = MatpowerCase.read(file, notice -> {}).network();
    Cost warm = measure(() -> MatpowerCase.read(file, notice -> {}));
    System.out.printf(
        Locale.ROOT, "Reading %s, warm: %.3f s%n%n", file.getFileName(), warm.seconds());
    Path folder = Files.createTempDirectory("fldc-read");
    Path grid = folder.resolve("grid.m");
    Path converted = folder.resolve("grid.fldc");
    try {
      growth(network, grid, converted);
    } finally {
      Files.deleteIfExists(grid);
      Files.deleteIfExists(converted);
      Files.delete(folder);
    }
  }

  private static void growth(Network network, Path grid, Path converted) throws Exception {
    Map<String, List<String>> commands = new LinkedHashMap<>();
    commands.put(
        "convert", List.of("convert", grid.toString(), "-o", converted.toString(), "--force"));
    commands.put("check .m", List.of("check", grid.toString()));
    commands.put("check .fldc", List.of("check", converted.toString()));
    Map<String, Cost> smallest = new HashMap<>();
    System.out.println("Ratios are per bus, against the smallest grid: 1 is linear growth.");
    System.out.println("command        buses  seconds  ratio  allocated MB  ratio  peak MB  ratio");
    for (int copies : COPIES) {
      Files.writeString(grid, MatpowerExport.of(tiled(network, copies)).text("grid", notice -> {}));
      for (Map.Entry<String, List<String>> command : commands.entrySet()) {
        Cost cost = measure(() -> run(command.getValue()));
        Cost first = smallest.computeIfAbsent(command.getKey(), name -> cost);
        System.out.printf(
            Locale.ROOT,
            "%-12s %7d %8.3f %6.2f %13.0f %6.2f %8.0f %6.2f%n",
            command.getKey(),
            copies * network.buses().size(),
            cost.seconds(),
            cost.seconds() / first.seconds() / copies,
            cost.allocated(),
            cost.allocated() / first.allocated() / copies,
            cost.peak(),
            cost.peak() / first.peak() / copies);
      }
    }
  }

  /** Copies of a network, each tied to the one before. */
  private static Network tiled(Network network, int copies) {
    NetworkBuilder builder = Network.builder().base(network.base());
    int size = network.buses().size();
    for (int copy = 0; copy < copies; copy++) {
      int first = copy * size + 1;
      for (int i = 0; i < size; i++) {
        Bus bus = network.buses().get(i);
        builder.bus(Integer.toString(first + i), bus.generation(), bus.demand());
      }
      for (Line line : network.lines()) {
        builder.line(
            Integer.toString(first + line.from()),
            Integer.toString(first + line.to()),
            line.capacity(),
            line.susceptance(),
            added -> line.open() ? added.opened() : added.withShift(line.shift()));
      }
      if (copy > 0) {
        builder.line(
            Integer.toString(first - 1), Integer.toString(first), 100, Susceptance.fixed(10));
      }
    }
    return builder.build();
  }

  private static int run(List<String> command) {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status = Main.run(messages, messages, command.toArray(String[]::new));
    if (status != 0) {
      throw new IllegalStateException(command + " failed: " + messages.toString(UTF_8));
    }
    return status;
  }

  private static Cost measure(Callable<?> work) throws Exception {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    List<MemoryPoolMXBean> heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    Cost best = new Cost(Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE);
    for (int run = 0; run < RUNS; run++) {
      System.gc();
      heap.forEach(MemoryPoolMXBean::resetPeakUsage);
      long bytes = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      work.call();
      best =
          new Cost(
              Math.min(best.seconds(), (System.nanoTime() - start) / 1e9),
              Math.min(
                  best.allocated(), (threads.getCurrentThreadAllocatedBytes() - bytes) / MEGABYTE),
              Math.min(
                  best.peak(),
                  heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() / MEGABYTE));
    }
    return best;
  }
}
