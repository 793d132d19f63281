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
import org.facts.report.HtmlReport;
import org.facts.report.Result;
import org.facts.report.SvgReport;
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
          "Write tables of the results, buses, lines and bottlenecks. A name that ends in .csv"
              + " gets the lines alone.")
  private @Nullable Path tables;

  private record Report(Path file, Function<List<Answer>, String> text) {}

  /** Whether a network will be laid out, which takes a while. */
  boolean draws() {
    return page != null || diagram != null;
  }

  /** Refuses what could not be written later. */
  void check(Output output, Input input) throws IOException {
    if (tables != null && !isOneTable(tables) && !Output.isStandardOutput(tables)) {
      createFolder(tables);
    }
    Set<Path> seen = new HashSet<>();
    for (Report report : reports(input)) {
      if (Output.isStandardOutput(report.file())) {
        throw new UsageException("A report needs a file name: standard output has the answer.");
      }
      if (!seen.add(report.file().toAbsolutePath().normalize())) {
        throw new UsageException("Two outputs are named " + report.file() + ". Rename one.");
      }
      output.check(report.file(), input.files());
    }
  }

  void write(List<Answer> answers, Output output, Input input, Console console) throws IOException {
    for (Report report : reports(input)) {
      output.write(report.file(), report.text().apply(answers), console);
      console.note("Wrote " + report.file());
    }
  }

  private List<Report> reports(Input input) {
    List<Report> reports = new ArrayList<>();
    if (page != null) {
      reports.add(new Report(page, all -> HtmlReport.of(source(input, all), Answer.compared(all))));
    }
    if (diagram != null) {
      reports.add(new Report(diagram, all -> SvgReport.of(Answer.main(all).solution())));
    }
    if (tables != null && (isOneTable(tables) || Output.isStandardOutput(tables))) {
      reports.add(table(tables, CsvReport::lines));
    } else if (tables != null) {
      reports.add(table(tables.resolve("summary.csv"), CsvReport::summary));
      reports.add(table(tables.resolve("buses.csv"), CsvReport::buses));
      reports.add(table(tables.resolve("lines.csv"), CsvReport::lines));
      reports.add(table(tables.resolve("bottlenecks.csv"), CsvReport::bottlenecks));
    }
    return reports;
  }

  /** What a page says was solved: the file and any factors. Its tabs name the scenarios. */
  private static String source(Input input, List<Answer> answers) {
    String title = answers.get(0).title();
    String scenario = " in " + answers.get(0).scenario();
    return title.startsWith(input.title() + scenario)
        ? input.title() + title.substring(input.title().length() + scenario.length())
        : title;
  }

  private static Report table(Path file, Function<List<Result>, String> text) {
    return new Report(file, answers -> text.apply(Answer.results(answers)));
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
