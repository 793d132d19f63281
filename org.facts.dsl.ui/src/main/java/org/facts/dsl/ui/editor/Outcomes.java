package org.facts.dsl.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.Answer;
import org.facts.dsl.ide.Hint;
import org.facts.dsl.ui.solving.Run;
import org.facts.dsl.ui.solving.Runs;
import org.facts.dsl.ui.solving.Target;

/**
 * The runs of a file, held against one analysis of its text.
 *
 * @param entries one for each target, in file order
 * @param shown the entry whose results belong on the lines
 * @param hints those results; empty unless that entry has a current answer
 */
public record Outcomes(List<Entry> entries, Optional<Entry> shown, List<Hint> hints) {
  static final Outcomes NONE = new Outcomes(List.of(), Optional.empty(), List.of());

  /**
   * A target and its latest run.
   *
   * @param matches whether the run had the very input that the text now gives
   */
  public record Entry(Target target, Optional<Run> run, boolean matches) {
    /** The answer of a solve that has ended, whether it matches or not. */
    public Optional<Answer> answer() {
      return run.filter(Run.Solved.class::isInstance).map(it -> ((Run.Solved) it).answer());
    }

    /** Whether a job is at work on it. */
    public boolean isRunning() {
      return run.filter(Run.Running.class::isInstance).isPresent();
    }
  }

  /**
   * Shows the solve named {@code wanted}, or failing that the first that has been run.
   *
   * @param input what a target now asks; empty where that is not known
   */
  static Outcomes of(Analysis analysis, String wanted, Function<Target, Optional<?>> input) {
    Map<String, Run> runs = Runs.of(analysis.file());
    List<Entry> entries =
        Target.of(analysis).stream().map(target -> entry(target, runs, input)).toList();
    List<Entry> solved =
        entries.stream().filter(it -> !it.target().isStudy() && it.run().isPresent()).toList();
    Optional<Entry> shown =
        solved.stream()
            .filter(entry -> entry.target().name().equals(wanted))
            .findFirst()
            .or(() -> solved.stream().findFirst());
    List<Hint> hints =
        shown.filter(Entry::matches).flatMap(Entry::answer).map(analysis::hints).orElse(List.of());
    return new Outcomes(entries, shown, hints);
  }

  private static Entry entry(
      Target target, Map<String, Run> runs, Function<Target, Optional<?>> input) {
    Optional<Run> run = Optional.ofNullable(runs.get(target.name()));
    boolean matches = run.isPresent() && run.map(Run::input).equals(input.apply(target));
    return new Entry(target, run, matches);
  }
}
