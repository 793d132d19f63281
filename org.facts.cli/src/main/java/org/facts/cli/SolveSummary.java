package org.facts.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.facts.report.Context;
import org.facts.report.Display;
import org.facts.report.Summary;
import org.facts.runner.Answer;
import org.facts.runner.Report;
import org.facts.solver.Solution;
import org.facts.solver.Status;

/** The text output of {@code solve}: a line for each result, then the details of the main one. */
final class SolveSummary {
  private SolveSummary() {}

  /** The details are those of the last answer that sets devices, cut to fit a screen. */
  static String brief(List<Answer> answers) {
    String overview = overview(answers);
    Answer main =
        answers.stream()
            .sorted(Comparator.comparing(answer -> answer.results().get(0), Report.INTEREST))
            .reduce((earlier, later) -> later)
            .orElseThrow();
    if (!main.solution().status().hasAnswer()) {
      return overview;
    }
    boolean ambiguous = answers.stream().map(SolveSummary::title).distinct().count() > 1;
    String head = overview + (ambiguous ? "\n" + heading(main) : "");
    return Details.of(main.solution()).under(head, List.of()).text(false);
  }

  static String full(List<Answer> answers) {
    StringBuilder text = new StringBuilder(overview(answers));
    for (Answer answer : answers) {
      if (answer.solution().status().hasAnswer()) {
        text.append(answers.size() > 1 ? "\n" + heading(answer) : "");
        text.append(Details.of(answer.solution()).whole());
      }
    }
    return text.toString();
  }

  private static String title(Answer answer) {
    return Words.title(answer.situation());
  }

  private static String heading(Answer answer) {
    return Display.name(answer.solution().problem() + " of " + title(answer)) + ":\n";
  }

  private static String overview(List<Answer> answers) {
    Table table = new Table("lrrrrrrl");
    String title = "";
    for (Answer answer : answers) {
      Solution solution = answer.solution();
      if (!title(answer).equals(title)) {
        Words.headed(answer.situation(), table);
        if (title.isEmpty()) {
          table.row("", "supply", "served", "value", "over MPF", "bound", "gap", "status");
        }
        title = title(answer);
      }
      Summary summary = Summary.of(solution, answer.mpf().stream().toList());
      table.row(
          solution.problem().name(),
          Words.megawatts(solution.supply()),
          Words.percent(summary.served()),
          Words.number(solution.value()),
          Words.signedPercent(summary.gain().orElse(Double.NaN)),
          Words.number(solution.bound()),
          Words.percent(solution.gap()),
          Words.status(solution.status(), solution.engine(), solution.seconds()));
    }
    answers.stream()
        .flatMap(answer -> explanation(answer).or(() -> keyMoves(answer)).stream())
        .distinct()
        .forEach(table::line);
    boolean weighted = answers.stream().anyMatch(it -> it.situation().network().hasPriorities());
    return table.withColumn(3, weighted).toString();
  }

  private static Optional<String> keyMoves(Answer answer) {
    return answer
        .results()
        .get(0)
        .context(Context.MostOfTheGain.class)
        .map(key -> key.sentence() + " Try --moves " + key.moves().lines().size() + ".");
  }

  /** Why there is no answer, or which engine failed. */
  static Optional<String> explanation(Answer answer) {
    if (answer.status() == Status.INFEASIBLE) {
      return Optional.of(
          Summary.of(answer.solution(), List.of())
              .conflict()
              .map(lines -> "Infeasible: the shifts and limits of " + lines + " cannot all hold.")
              .orElseGet(() -> "Infeasible. " + answer.explanation()));
    }
    return answer.failure().or(() -> explanation(answer.status()));
  }

  private static Optional<String> explanation(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE, INFEASIBLE -> Optional.empty();
      case UNBOUNDED ->
          Optional.of("Unbounded: nothing limits the supply. Limit a generator, a load or a line.");
      case UNKNOWN ->
          Optional.of("Unknown: it stopped before it had an answer. Allow more with --time-limit.");
    };
  }
}
