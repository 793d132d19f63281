package org.facts.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.facts.report.CsvReport;
import org.facts.report.Result;
import org.facts.runner.Answer;
import org.facts.runner.Input;
import org.facts.runner.Move;
import org.facts.runner.Report;
import org.facts.runner.Request;
import org.facts.runner.Secure;
import org.facts.runner.SolveInAc;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that {@code solve} can write beside its answer. */
final class ReportOptions {
  @Option(
      names = "--report",
      paramLabel = "OUT.html",
      description = "Write a page with charts, tables and a diagram.")
  private @Nullable Path page;

  @Option(names = "--svg", paramLabel = "OUT.svg", description = "Write the diagram alone.")
  private @Nullable Path diagram;

  @Option(
      names = "--csv",
      paramLabel = "DIR",
      description =
          "Write tables of the results, buses, lines, bottlenecks and more. A name that ends in .csv"
              + " gets the lines alone.")
  private @Nullable Path tables;

  private List<Target> targets = List.of();

  private record Target(Path file, Function<Report, String> text) {}

  /** Whether a network will be laid out, which takes a while. */
  boolean draws() {
    return page != null || diagram != null;
  }

  /** Refuses what could not be written later. */
  void check(Output output, Input input, List<Request<Answer>> requests) throws IOException {
    targets = targets(input, requests);
    if (tables != null && !isOneTable(tables) && !Output.isStandardOutput(tables)) {
      createFolder(tables);
    }
    Set<Path> seen = new HashSet<>();
    for (Target target : targets) {
      if (Output.isStandardOutput(target.file())) {
        throw new UsageException("A report needs a file name: standard output has the answer.");
      }
      if (!seen.add(target.file().toAbsolutePath().normalize())) {
        throw new UsageException("Two outputs are named " + target.file() + ". Rename one.");
      }
      output.check(target.file(), input.files());
    }
  }

  void write(Report report, Output output, Console console) throws IOException {
    for (Target target : targets) {
      output.write(target.file(), target.text().apply(report), console);
      console.note("Wrote " + target.file());
    }
  }

  private List<Target> targets(Input input, List<Request<Answer>> requests) {
    List<Target> wanted = new ArrayList<>();
    if (page != null) {
      wanted.add(new Target(page, Report::html));
    }
    if (diagram != null) {
      wanted.add(new Target(diagram, Report::svg));
    }
    if (tables != null && (isOneTable(tables) || Output.isStandardOutput(tables))) {
      wanted.add(table(tables, CsvReport::lines));
    } else if (tables != null) {
      wanted.add(table(tables.resolve("summary.csv"), CsvReport::summary));
      wanted.add(table(tables.resolve("buses.csv"), CsvReport::buses));
      wanted.add(table(tables.resolve("lines.csv"), CsvReport::lines));
      wanted.add(table(tables.resolve("bottlenecks.csv"), CsvReport::bottlenecks));
      if (!input.network().links().isEmpty()) {
        wanted.add(table(tables.resolve("links.csv"), CsvReport::links));
      }
      if (requests.stream().anyMatch(SolveInAc.class::isInstance)) {
        wanted.add(table(tables.resolve("ac_limits.csv"), CsvReport::acLimits));
      }
      if (requests.stream().anyMatch(Secure.class::isInstance)) {
        wanted.add(table(tables.resolve("outages.csv"), CsvReport::outages));
      }
      if (requests.stream().anyMatch(Move.class::isInstance)) {
        wanted.add(table(tables.resolve("steps.csv"), CsvReport::steps));
      }
    }
    return wanted;
  }

  private static Target table(Path file, Function<List<Result>, String> text) {
    return new Target(file, report -> text.apply(report.results()));
  }

  private static boolean isOneTable(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".csv") && !Files.isDirectory(path);
  }

  private static void createFolder(Path folder) throws IOException {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new FileSystemException(
          folder.toString(), null, "no folder can be made here. Choose another name.");
    }
  }
}
