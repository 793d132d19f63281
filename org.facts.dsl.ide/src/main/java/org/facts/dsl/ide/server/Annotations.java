package org.facts.dsl.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.facts.dsl.ide.Finding;
import org.facts.dsl.ide.Hint;
import org.facts.dsl.ide.ShownAnswer;
import org.facts.dsl.ide.Target;
import org.facts.runner.Answer;

/** Results as the protocol can show them: code lenses, inlay hints and diagnostics. */
final class Annotations {
  private Annotations() {}

  /** Above each solve: what a click does, and then what has come of it. */
  static List<CodeLens> lenses(Document document) {
    return lenses(
        document,
        Target.solves(document.analysis()),
        target -> document.positions().position(target.span().start()),
        "Solve");
  }

  /** At the top of the view of a case: the solve of its importer that is shown, or the first. */
  static List<CodeLens> lensesOfView(Document importer) {
    Target target = importer.results().shownOrFirst(importer.analysis());
    String solve = "Solve " + target.name() + " of " + importer.path().getFileName();
    return lenses(importer, List.of(target), ignored -> new Position(0, 0), solve);
  }

  private static List<CodeLens> lenses(
      Document document, List<Target> targets, Function<Target, Position> place, String solve) {
    Results results = document.results();
    List<CodeLens> lenses = new ArrayList<>();
    for (Target target : targets) {
      Position start = place.apply(target);
      List<Object> arguments = List.of(document.uri(), target.name());
      List<Command> commands = new ArrayList<>();
      if (results.run(target.name()).isPresent()) {
        commands.add(new Command("Solving… Cancel", Solves.CANCEL, arguments));
      } else {
        commands.add(new Command(solve, Solves.SOLVE, arguments));
        Optional<Answer> answer = results.current(target, document.analysis());
        if (answer.isPresent()) {
          String more = results.isShown(target) ? "" : " · show on the lines";
          commands.add(new Command(answer.get().summary() + more, Solves.SHOW, arguments));
        } else if (results.wasSolved(target)) {
          commands.add(new Command("stale: changed since the last solve", Solves.SOLVE, arguments));
        }
      }
      commands.forEach(command -> lenses.add(new CodeLens(new Range(start, start), command, null)));
    }
    return lenses;
  }

  /** At the end of each line of text in the range that ends a statement or a change. */
  static List<InlayHint> hints(Document document, Optional<ShownAnswer> shown, Range range) {
    Positions positions = document.positions();
    List<InlayHint> hints = new ArrayList<>();
    for (Hint hint : shown.map(ShownAnswer::hints).orElse(List.of())) {
      int line = positions.position(hint.span().end()).getLine();
      if (line >= range.getStart().getLine() && line <= range.getEnd().getLine()) {
        InlayHint inlay =
            new InlayHint(new Position(line, positions.length(line)), Either.forLeft(label(hint)));
        inlay.setPaddingLeft(true);
        hints.add(inlay);
      }
    }
    return hints;
  }

  /**
   * Congested lines, shed load and what is critical as diagnostics, which editors mark in the text
   * and on the rulers. An editor that has no inlay hints gets the other results in this way too.
   * What the answer shows about an imported case is a warning on the import.
   */
  static List<Diagnostic> marks(
      Document document, Optional<ShownAnswer> shown, boolean withTheRest) {
    List<Diagnostic> marks = new ArrayList<>();
    for (Finding warning : shown.map(ShownAnswer::warnings).orElse(List.of())) {
      marks.add(Publisher.diagnostic(document, warning));
    }
    for (Hint hint : shown.map(ShownAnswer::hints).orElse(List.of())) {
      boolean marked = hint.mark() != Hint.Mark.NONE && hint.mark() != Hint.Mark.MOVED;
      if (marked || withTheRest) {
        marks.add(
            new Diagnostic(
                document.positions().range(hint.span()),
                label(hint),
                marked ? DiagnosticSeverity.Information : DiagnosticSeverity.Hint,
                "fldc solve",
                marked ? hint.mark().name().toLowerCase(Locale.ROOT) : "result"));
      }
    }
    return marks;
  }

  /**
   * An inlay hint has no colour, so congestion is spelled out. Shed load is in the text already.
   */
  private static String label(Hint hint) {
    return hint.text() + (hint.mark() == Hint.Mark.CONGESTED ? " · congested" : "");
  }
}
