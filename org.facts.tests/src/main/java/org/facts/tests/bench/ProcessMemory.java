package org.facts.tests.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** This process's resident memory, native and Java together, as Linux reports it. */
final class ProcessMemory {
  private ProcessMemory() {}

  /** The most so far, in MB; NaN on other systems. */
  static double peak() {
    return megabytes("VmHWM:");
  }

  /** Now, in MB; NaN on other systems. */
  static double current() {
    return megabytes("VmRSS:");
  }

  private static double megabytes(String field) {
    try (Stream<String> lines = Files.lines(Path.of("/proc/self/status"))) {
      return lines
          .filter(line -> line.startsWith(field))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
          .findFirst()
          .orElse(Double.NaN);
    } catch (IOException e) {
      return Double.NaN;
    }
  }
}
