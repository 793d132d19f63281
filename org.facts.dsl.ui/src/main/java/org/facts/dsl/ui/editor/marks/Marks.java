package org.facts.dsl.ui.editor.marks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.custom.StyledText;
import org.facts.dsl.Span;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.Hint;
import org.facts.dsl.ide.ShownAnswer;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.editor.live.LiveEditor;
import org.facts.dsl.ui.editor.live.LiveResults;
import org.facts.dsl.ui.editor.live.MatchedRuns;

/** All that one editor draws into its text and on its rulers. For the UI thread. */
public final class Marks {
  /** The annotation type of a line that is full, or of what else holds the answer back. */
  public static final String CONGESTED = Plugin.ID + ".congested";

  /** The annotation type of a bus whose load is not fully served. */
  public static final String SHED = Plugin.ID + ".shed";

  /** The annotation type of a use of the name at the caret. */
  public static final String OCCURRENCE = Plugin.ID + ".occurrence";

  private final LiveEditor editor;
  private final Layer problems;
  private final Layer answerWarnings;
  private final Layer limits;
  private final Layer occurrences;
  private final LineResults lineResults;
  private List<Hint> marked = List.of();
  private Anchors statements = new Anchors(new int[0]);

  /** An entry of the runs, and where its statement has moved to since. */
  record Placed(MatchedRuns.Entry entry, int offset) {}

  /** Starts drawing in an editor whose controls exist. */
  public Marks(LiveEditor editor) {
    this.editor = editor;
    problems = new Layer(editor.viewer());
    answerWarnings = new Layer(editor.viewer());
    limits = new Layer(editor.viewer());
    occurrences = new Layer(editor.viewer());
    lineResults = new LineResults(editor.viewer());
    editor.analysis().onAnalysed(this::analysed);
    editor.analysis().onEdit(this::follow);
    editor.analysis().onOutdated(occurrences::clear);
    editor.results().addListener(this::resultsChanged);
    editor.viewer().addPostSelectionChangedListener(event -> markOccurrences());
  }

  /** The results at the ends of the lines. */
  public LineResults lineResults() {
    return lineResults;
  }

  /** Takes it all out of the annotation model, which can outlive the editor. */
  public void clear() {
    problems.clear();
    answerWarnings.clear();
    limits.clear();
    occurrences.clear();
    marked = List.of();
  }

  List<Placed> entries() {
    List<MatchedRuns.Entry> entries = editor.results().runs().entries();
    int length = editor.document().getLength();
    return IntStream.range(0, entries.size())
        .filter(i -> !statements.isDeleted(i) && statements.offset(i) < length)
        .mapToObj(i -> new Placed(entries.get(i), statements.offset(i)))
        .toList();
  }

  private void follow(DocumentEvent edit) {
    statements.follow(edit);
    lineResults.follow(edit);
  }

  private void analysed(Analysis analysis) {
    int length = analysis.text().length();
    problems.replace(
        analysis.findings().stream()
            .map(finding -> new Layer.Item(new Problem(finding), visible(finding.span(), length)))
            .toList());
    Folds.update(
        editor.viewer().getProjectionAnnotationModel(), editor.document(), analysis.folds());
  }

  /** An empty span gets a character, so that there is something to underline. */
  private static Span visible(Span span, int textLength) {
    int start = Math.max(0, Math.min(span.start(), textLength) - 1);
    return span.length() > 0 || textLength == 0 ? span : new Span(start, start + 1);
  }

  private void resultsChanged() {
    LiveResults results = editor.results();
    if (!results.isEdited()) {
      statements =
          new Anchors(
              results.runs().entries().stream()
                  .mapToInt(entry -> entry.target().span().start())
                  .toArray());
    }
    List<Hint> hints = results.shownAnswer().map(ShownAnswer::hints).orElse(List.of());
    if (results.currentAnswer().isPresent()) {
      lineResults.show(hints);
    } else if (results.runs().shown().isEmpty() && !results.isEdited()) {
      lineResults.show(List.of());
    } else {
      lineResults.markStale();
    }
    if (!hints.equals(marked)) {
      marked = hints;
      limits.replace(hints.stream().map(Marks::limit).flatMap(Optional::stream).toList());
    }
    answerWarnings.replace(
        results.shownAnswer().map(ShownAnswer::warnings).orElse(List.of()).stream()
            .map(warning -> new Layer.Item(new Problem(warning), warning.span()))
            .toList());
    makeRoomAtTheTop();
    editor.viewer().updateCodeMinings();
  }

  /** Left to make room for a link above the first line itself, the text scrolls it out of sight. */
  private void makeRoomAtTheTop() {
    StyledText text = editor.viewer().getTextWidget();
    if (text.getTopIndex() == 0
        && text.getLineVerticalIndent(0) == 0
        && entries().stream().anyMatch(placed -> placed.offset() == 0)) {
      text.setLineVerticalIndent(0, text.getLineHeight() + text.getLineSpacing());
      text.setTopPixel(0);
    }
  }

  private static Optional<Layer.Item> limit(Hint hint) {
    Optional<Annotation> annotation =
        switch (hint.mark()) {
          case CONGESTED, CRITICAL -> Optional.of(new Annotation(CONGESTED, false, hint.text()));
          case SHED -> Optional.of(new Annotation(SHED, false, hint.text()));
          default -> Optional.empty();
        };
    return annotation.map(it -> new Layer.Item(it, hint.span()));
  }

  private void markOccurrences() {
    if (editor.analysis().current().isEmpty()) {
      return;
    }
    Span selection = editor.selection();
    editor
        .analysis()
        .ask(
            analysis -> analysis.references(selection.start()),
            spans -> {
              if (selection.equals(editor.selection())) {
                List<Layer.Item> items = new ArrayList<>();
                spans.forEach(
                    span ->
                        items.add(new Layer.Item(new Annotation(OCCURRENCE, false, null), span)));
                occurrences.replace(items);
              }
            });
  }
}
