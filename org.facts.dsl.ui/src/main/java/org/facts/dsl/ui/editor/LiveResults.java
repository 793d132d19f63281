package org.facts.dsl.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.Answer;
import org.facts.dsl.ide.Hint;
import org.facts.dsl.ui.Background;
import org.facts.dsl.ui.Ui;
import org.facts.dsl.ui.solving.Run;
import org.facts.dsl.ui.solving.Runs;
import org.facts.dsl.ui.solving.Solves;
import org.facts.dsl.ui.solving.Target;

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
  private Outcomes outcomes = Outcomes.NONE;
  private boolean edited = true;
  private boolean matching;
  private boolean matchAgain;
  private String wanted = "";
  private volatile List<Hint> currentHints = List.of();

  LiveResults(LiveAnalysis analysis, ImportWatch imports) {
    this.analysis = analysis;
    this.imports = imports;
    runListener = file -> Ui.later(() -> runsChanged(file));
    analysis.onAnalysed(ignored -> match());
    analysis.onOutdated(
        () -> {
          if (!edited) {
            edited = true;
            changed();
          }
        });
  }

  /** The latest outcomes. Their offsets are those of the text unless {@link #isEdited}. */
  public Outcomes outcomes() {
    return outcomes;
  }

  /** Whether the text has changed since {@link #outcomes} were held against it. */
  public boolean isEdited() {
    return edited;
  }

  /** Whether the run of an entry is known to be about the text as it is now. */
  public boolean isCurrent(Outcomes.Entry entry) {
    return !edited && entry.matches();
  }

  /** The answer on the lines, unless it is stale. */
  public Optional<Answer> currentAnswer() {
    return outcomes.shown().filter(this::isCurrent).flatMap(Outcomes.Entry::answer);
  }

  /** The results on the lines, or none if they are stale. Any thread may call this one. */
  public List<Hint> currentHints() {
    return currentHints;
  }

  /** One line about an entry's run, which says so if that is stale; empty without a run. */
  public String describe(Outcomes.Entry entry) {
    String text = entry.run().map(Run::text).orElse("");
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

  /** Runs targets of an analysis without errors, and shows the first solve among them. */
  void run(Analysis source, List<Target> targets) {
    targets.stream().filter(it -> !it.isStudy()).findFirst().ifPresent(it -> wanted = it.name());
    Background.run(
        "Preparing " + source.file().getFileName(),
        () -> targets.forEach(target -> Solves.start(source, target)));
  }

  void connect() {
    Runs.addListener(runListener);
  }

  void disconnect() {
    Runs.removeListener(runListener);
  }

  private void runsChanged(Path file) {
    if (analysis.latest().filter(it -> it.file().equals(file)).isPresent()) {
      match();
    }
  }

  private void match() {
    Optional<Analysis> source = analysis.current();
    matchAgain = matching;
    if (source.isEmpty() || matching) {
      return;
    }
    matching = true;
    String name = wanted;
    Function<Target, Optional<?>> input =
        imports.areSaved() ? target -> target.input(source.get()) : target -> Optional.empty();
    Background.compute(
        "Placing results",
        () -> Outcomes.of(source.get(), name, input),
        matched -> {
          matching = false;
          if (analysis.current().equals(source)) {
            outcomes = matched;
            edited = false;
            changed();
          }
          if (matchAgain) {
            match();
          }
        });
  }

  private void changed() {
    currentHints = edited ? List.of() : outcomes.hints();
    listeners.forEach(Runnable::run);
  }
}
