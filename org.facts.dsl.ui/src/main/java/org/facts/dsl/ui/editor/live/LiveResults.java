package org.facts.dsl.ui.editor.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.ShownAnswer;
import org.facts.dsl.ide.Target;
import org.facts.dsl.ui.Background;
import org.facts.dsl.ui.Ui;
import org.facts.dsl.ui.solving.LatestRuns;
import org.facts.dsl.ui.solving.RunState;
import org.facts.dsl.ui.solving.Solves;
import org.facts.report.Result;
import org.facts.runner.Answer;
import org.facts.runner.Repair;
import org.facts.solver.study.Run;
import org.jspecify.annotations.Nullable;

/**
 * The results that one editor shows. Any edit makes them stale at once. They become current again
 * only if the new text turns out to ask the very same question, as after a change to a comment. For
 * the UI thread.
 */
public final class LiveResults {
  private final LiveAnalysis analysis;
  private final ImportWatch imports;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Consumer<Path> runListener;
  private final Runnable lenderListener = this::lenderChanged;

  /** In the view of a case, the results of the importing file. */
  private @Nullable LiveResults lender;

  /** The name of a study, and the run of it that has been asked for alone. */
  private Map<String, Run> studyRun = Map.of();

  private MatchedRuns runs = MatchedRuns.NONE;
  private boolean edited = true;
  private boolean matching;
  private boolean matchAgain;
  private String wanted = "";
  private volatile MatchedRuns current = MatchedRuns.NONE;

  /** The step of the shown answer's repairs that the views have. */
  private int step;

  /** Follows an analysis. */
  public LiveResults(LiveAnalysis analysis, ImportWatch imports) {
    this.analysis = analysis;
    this.imports = imports;
    runListener = file -> Ui.later(() -> runsChanged(file));
    analysis.onAnalysed(ignored -> match());
    analysis.onOutdated(this::outdate);
  }

  /** Makes these the results of the view of a case, which has those of its importing file. */
  public void borrowFrom(LiveResults importer) {
    lender = importer;
    importer.addListener(lenderListener);
  }

  /** Whether they are those of another file. */
  public boolean areBorrowed() {
    return lender != null;
  }

  /** The latest runs. Their offsets are those of the text unless {@link #isEdited}. */
  public MatchedRuns runs() {
    return runs;
  }

  /** Whether the text has changed since {@link #runs} were held against it. */
  public boolean isEdited() {
    return edited;
  }

  /** Whether the run of an entry is known to be about the text as it is now. */
  public boolean isCurrent(MatchedRuns.Entry entry) {
    return !edited && entry.matches();
  }

  /** The answer on the lines, unless it is stale. */
  public Optional<Answer> currentAnswer() {
    return runs.shown().filter(this::isCurrent).flatMap(MatchedRuns.Entry::answer);
  }

  /** The result of the shown answer that the views have: its first, or one after some repairs. */
  public Optional<Result> shownResult() {
    return shown().map(answer -> answer.results().get(step));
  }

  /** That result, unless it is stale. */
  public Optional<Result> currentResult() {
    return currentAnswer().flatMap(any -> shownResult());
  }

  /** Turns the views to the network after so many repairs, if the shown answer has that step. */
  public void showStep(int repairs) {
    if (shown().orElse(null) instanceof Repair.Repaired answer
        && repairs < answer.results().size()) {
      step = repairs;
      changed();
    }
  }

  /** The answer as it stands on the text, unless it is stale. Any thread may call this one. */
  public Optional<ShownAnswer> shownAnswer() {
    return current.answer();
  }

  /** One line about an entry's run, which says so if that is stale; empty without a run. */
  public String describe(MatchedRuns.Entry entry) {
    String text = entry.run().map(RunState::text).orElse("");
    return text.isEmpty() || isCurrent(entry) ? text : "stale: " + text;
  }

  /** Has {@code listener} told of each change of any of the above. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Undoes {@link #addListener}. */
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** Puts the results of the solve with this name on the lines. */
  public void show(String name) {
    wanted = name;
    match();
  }

  /** Solves one run of the study with this name, and puts its results on the lines. */
  public void showRun(String study, Run run) {
    studyRun = Map.of(study, run);
    analysis.whenCurrent(
        source ->
            run(source, targets(source).stream().filter(it -> it.run().isPresent()).toList()));
  }

  /** What can be run, in file order. A run that {@link #showRun} asked for follows its study. */
  public List<Target> targets(Analysis source) {
    return targets(source, studyRun);
  }

  /** Whether this is the target whose results belong on the lines. */
  public boolean isShown(Target target) {
    return runs.shown().filter(it -> it.target().name().equals(target.name())).isPresent();
  }

  /** Runs targets of an analysis without errors, and shows the first solve among them. */
  public void run(Analysis source, List<Target> targets) {
    targets.stream().filter(it -> !it.isStudy()).findFirst().ifPresent(it -> wanted = it.name());
    Background.run(
        "Preparing " + source.file().getFileName(),
        () -> targets.forEach(target -> Solves.start(source, target)));
  }

  /** Starts to follow the runs. */
  public void connect() {
    LatestRuns.addListener(runListener);
  }

  /** Undoes {@link #connect}. */
  public void disconnect() {
    LatestRuns.removeListener(runListener);
    if (lender != null) {
      lender.removeListener(lenderListener);
    }
  }

  private static List<Target> targets(Analysis source, Map<String, Run> studyRun) {
    List<Target> targets = new ArrayList<>();
    for (Target target : Target.of(source)) {
      targets.add(target);
      Run run = studyRun.get(target.name());
      if (target.isStudy() && run != null) {
        targets.add(target.only(run));
      }
    }
    return targets;
  }

  private void outdate() {
    if (!edited) {
      edited = true;
      changed();
    }
  }

  /** An answer that the importing file no longer shows goes at once, not after the next match. */
  @SuppressWarnings("ReferenceEquality") // Comparing large answers by value would take long.
  private void lenderChanged() {
    if (lender != null
        && (lender.edited || lender.currentAnswer().orElse(null) != currentAnswer().orElse(null))) {
      outdate();
    }
    match();
  }

  private void runsChanged(Path file) {
    if (analysis.latest().filter(it -> it.file().equals(file)).isPresent()) {
      match();
    }
  }

  private void match() {
    Optional<Analysis> source = analysis.current();
    matchAgain = matching;
    if (source.isEmpty() || matching || (lender != null && lender.edited)) {
      return;
    }
    matching = true;
    MatchedRuns lent = lender == null ? MatchedRuns.NONE : lender.current;
    Background.compute(
        "Placing results",
        matcher(source.get()),
        matched -> {
          matching = false;
          if (analysis.current().equals(source) && isStillLent(lent)) {
            take(matched);
            edited = false;
            changed();
          }
          if (matchAgain) {
            match();
          }
        });
  }

  @SuppressWarnings("ReferenceEquality") // Comparing large answers by value would take long.
  private void take(MatchedRuns matched) {
    Answer before = shown().orElse(null);
    runs = matched;
    if (shown().orElse(null) != before) {
      step = 0;
    }
  }

  private Optional<Answer> shown() {
    return runs.shown().flatMap(MatchedRuns.Entry::answer);
  }

  /** Takes what it needs now, to do the work off the UI thread. */
  private Supplier<MatchedRuns> matcher(Analysis source) {
    if (lender != null) {
      MatchedRuns lent = lender.current;
      String importer =
          lender.analysis.latest().map(it -> String.valueOf(it.file().getFileName())).orElse("");
      return () -> lent.on(source, importer);
    }
    String name = wanted;
    Map<String, Run> run = studyRun;
    Function<Target, Optional<?>> asked =
        imports.areSaved() ? target -> target.request(source) : target -> Optional.empty();
    return () -> MatchedRuns.of(source, targets(source, run), name, asked);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing large runs by value would take long.
  private boolean isStillLent(MatchedRuns lent) {
    return lender == null || lender.current == lent;
  }

  private void changed() {
    current = edited ? MatchedRuns.NONE : runs;
    listeners.forEach(Runnable::run);
  }
}
