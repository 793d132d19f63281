package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.SourceMap;
import org.facts.dsl.Span;
import org.facts.dsl.ide.Notes.Subject;
import org.facts.report.Display;
import org.facts.runner.Answer;
import org.facts.solver.Network;
import org.facts.solver.scenario.Scenario;

/**
 * An answer, put on a text: on its buses, lines and links, the changes of the scenario, the import
 * and the solve. Show it only while the text still gives the request that was answered. It is
 * immutable, and making it takes time in proportion to the grid.
 */
public final class ShownAnswer {
  private static final Pattern WRITTEN_RANGE = Pattern.compile("\\^[\\s{]*\\[");

  private final Analysis analysis;
  private final FldcFile file;
  private final Target target;
  private final Answer answer;
  private final boolean hasFlows;
  private final Notes notes;
  private final Hints words;
  private final List<Placed> remarks = new ArrayList<>();
  private final List<Hint> hints = new ArrayList<>();
  private final List<Finding> warnings;

  private record Placed(Span span, Remark remark) {}

  /** Takes the answer to what a target of the analysis asks. */
  public ShownAnswer(Analysis analysis, Target target, Answer answer) {
    this.analysis = analysis;
    this.target = target;
    this.answer = answer;
    file = analysis.parsed();
    hasFlows = !answer.solution().buses().isEmpty();
    notes = Notes.of(answer.results().get(0));
    words = new Hints(answer.solution(), notes);
    warnings = analysis.runnable().warnings(answer);
    addDeclarations();
    if (hasFlows) {
      addRemarks();
    }
    if (target.statement().isPresent() && (hasFlows || notes.headline().isPresent())) {
      remarks.add(new Placed(target.span(), new GridRemarks(answer, notes).ofSolve(target.name())));
    }
    remarks.forEach(placed -> hints.add(placed.remark().hint(placed.span())));
    hints.sort(Comparator.comparingInt(hint -> hint.span().start()));
  }

  /**
   * The same answer on the text of the {@link CaseView}; empty if the case has changed since that
   * text was written.
   */
  public Optional<ShownAnswer> on(Analysis view) {
    String name = target.name() + " of " + Display.name(answer.situation().file());
    return analysis
        .caseView()
        .filter(current -> current.text().equals(view.text().replace("\r\n", "\n")))
        .map(current -> new ShownAnswer(view, new Target(name, Optional.empty()), answer));
  }

  /** The text that it is put on. */
  public Analysis analysis() {
    return analysis;
  }

  /** What was solved. */
  public Target target() {
    return target;
  }

  /** What came of it. */
  public Answer answer() {
    return answer;
  }

  /**
   * What stands after the statements, in the order of the text. Without flows, only what tells why
   * there are none.
   */
  public List<Hint> hints() {
    return Collections.unmodifiableList(hints);
  }

  /** What the answer shows about the imported case, on the import. */
  public List<Finding> warnings() {
    return warnings;
  }

  /** As {@link Analysis#hover}, in the scenario of the answer and with its results. */
  public Optional<Hover> hover(int offset) {
    return new Hovers(file, analysis.mentions(), this).at(offset);
  }

  /** The whole result of the change, import or solve at an offset. */
  Optional<Hover> remarkAt(int offset) {
    return remarks.stream()
        .filter(placed -> placed.span().touches(offset))
        .findFirst()
        .map(placed -> placed.remark().hover(placed.span()));
  }

  /** The result of a bus, line or link of the solved network. */
  List<String> result(Kind kind, int index, String heading) {
    Subject subject = new Subject(kind, index);
    List<String> text = new ArrayList<>();
    if (hasFlows && kind == Kind.LINE) {
      text.add(heading + ": " + words.lineWithChange(index));
      text.addAll(words.lineDetails(index));
    } else {
      hint(new Span(0, 0), subject).ifPresent(hint -> text.add(heading + ": " + hint.text()));
      text.addAll(notes.details(subject));
    }
    return text;
  }

  /** The index of the file's scenario that was solved, or that a run of a study goes on from. */
  Optional<Integer> scenario() {
    String name = target.scenarioName(analysis).orElse(answer.situation().scenario().name());
    return analysis.mentions().index(Kind.SCENARIO, name);
  }

  private void addDeclarations() {
    Network network = file.network();
    Map.of(Kind.BUS, network.buses(), Kind.LINE, network.lines(), Kind.LINK, network.links())
        .forEach(
            (kind, declared) -> {
              for (int i = 0; i < declared.size(); i++) {
                Subject subject = new Subject(kind, i);
                Mentions.statement(file, kind, i)
                    .flatMap(span -> hint(span, subject))
                    .ifPresent(hints::add);
              }
            });
  }

  private Optional<Hint> hint(Span span, Subject subject) {
    int index = subject.index();
    if (!hasFlows) {
      Hint.Mark mark = notes.isCritical(subject) ? Hint.Mark.CRITICAL : Hint.Mark.NONE;
      return noteOn(subject).map(text -> new Hint(span, text, mark));
    }
    return Optional.of(
        switch (subject.kind()) {
          case BUS -> new Hint(span, words.bus(index), words.busMark(index));
          case LINK -> new Hint(span, words.link(index), words.linkMark(index));
          default -> new Hint(span, afterDeclaration(span, index), words.lineMark(index));
        });
  }

  /** All that there is to say where the answer has no flows. */
  private Optional<String> noteOn(Subject subject) {
    return Optional.of(String.join(Hints.SEPARATOR, notes.parts(subject)))
        .filter(text -> !text.isEmpty());
  }

  /** Adds the change in percent, unless the declaration shows the range of the susceptance. */
  private String afterDeclaration(Span span, int line) {
    return words.movesSusceptance(line) && !WRITTEN_RANGE.matcher(span.of(file.text())).find()
        ? words.lineWithChange(line)
        : words.line(line);
  }

  private void addRemarks() {
    SourceMap map = file.sourceMap();
    List<Remark> imported = new ArrayList<>();
    Optional<Integer> scenario = scenario();
    if (scenario.isPresent()) {
      List<Optional<Span>> spans = map.changes(scenario.get());
      Scenario solved = answer.situation().scenario();
      List<Remark> changes = new ChangeRemarks(file.network(), answer.solution(), words).of(solved);
      for (int i = 0; i < spans.size(); i++) {
        Remark change = changes.get(i);
        spans
            .get(i)
            .ifPresentOrElse(
                span -> remarks.add(new Placed(span, change)), () -> imported.add(change));
      }
    }
    Optional<Span> path = map.importPath();
    if (path.isPresent()) {
      Span statement =
          map.statements().stream()
              .filter(span -> span.start() < path.get().start() && path.get().end() <= span.end())
              .findFirst()
              .orElse(path.get());
      String title = Display.name(file.dependencies().get(0).toString());
      remarks.add(
          new Placed(
              statement,
              new GridRemarks(answer, notes).ofImport(title, analysis.mentions(), imported)));
    }
  }
}
