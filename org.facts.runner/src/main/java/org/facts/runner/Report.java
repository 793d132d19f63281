package org.facts.runner;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.facts.report.HtmlReport;
import org.facts.report.JsonReport;
import org.facts.report.Provenance;
import org.facts.report.Result;
import org.facts.report.SvgReport;
import org.facts.solver.io.Diagnostic;

/** The answers of one command or one statement as JSON, HTML and SVG. */
public final class Report {
  /**
   * Sorts the most interesting result last. An answer ranks above none, MFF above the rest, a plan
   * or a variant above a plain solve, and a damaged network above its repairs.
   */
  public static final Comparator<Result> INTEREST =
      Comparator.comparing((Result result) -> result.solution().status().hasAnswer())
          .thenComparing(result -> -result.solution().problem().rank())
          .thenComparing(result -> result.plan().isPresent() || result.isVariant())
          .thenComparing(result -> -result.repairs());

  private final List<Answer> answers;
  private final List<Result> results;
  private final List<Diagnostic> warnings;
  private final Provenance provenance;

  /** Takes one answer or more, and the file that their requests were made from. */
  public Report(Input input, List<Answer> answers) {
    this.answers = List.copyOf(answers);
    results = answers.stream().flatMap(answer -> answer.results().stream()).toList();
    warnings = input.warningsAbout(results);
    provenance = input.provenance(answers, warnings);
  }

  /** The entries of all the answers, in order. */
  public List<Result> results() {
    return results;
  }

  /** The result to show in detail: the last of the most interesting. */
  public Result main() {
    return results.stream().sorted(INTEREST).reduce((earlier, later) -> later).orElseThrow();
  }

  /** The warnings that the answers bring to light, beyond those of reading the file. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** The file, the scenarios, the factors and all warnings. */
  public Provenance provenance() {
    return provenance;
  }

  /** The results and all warnings, as one object. */
  public String json() {
    return JsonReport.of(provenance, results);
  }

  /** A page of the results, followed by what was solved only to be compared with. */
  public String html() {
    Stream<Result> compared = answers.stream().flatMap(answer -> answer.compared().stream());
    return HtmlReport.of(provenance, Stream.concat(results.stream(), compared).distinct().toList());
  }

  /** The diagram of the {@link #main} result. */
  public String svg() {
    return SvgReport.of(provenance, main());
  }
}
