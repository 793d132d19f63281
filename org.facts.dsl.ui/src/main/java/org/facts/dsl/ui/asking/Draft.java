package org.facts.dsl.ui.asking;

import java.util.List;
import java.util.Optional;
import org.facts.dsl.Span;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.Edit;
import org.facts.dsl.ide.Finding;
import org.facts.dsl.ide.Target;
import org.facts.runner.Answer;
import org.facts.runner.Request;
import org.facts.solver.io.Diagnostic.Severity;

/**
 * A question's statement, tried out at the end of a text before anything is written.
 *
 * @param objection the error that the statement would have
 * @param edits those that add it; none where the text asks the same already
 * @param target the statement in the text as it is after the edits
 */
record Draft(Optional<String> objection, List<Edit> edits, Target target) {
  /** Takes an analysis without errors. This is slow for a large grid. */
  static Draft of(Analysis source, Question question) {
    String text = source.text();
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    String addition =
        (text.isEmpty() || text.endsWith("\n") ? "" : lineEnd)
            + question.statement(source.network().orElseThrow())
            + lineEnd;
    Analysis extended = Analysis.of(source.input().text().orElseThrow().reparse(text + addition));
    Optional<String> objection =
        extended.findings().stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .map(Finding::message)
            .findFirst();
    List<Target> targets = Target.solves(extended);
    Target added = targets.get(targets.size() - 1);
    Optional<Request<Answer>> request = added.solve(extended);
    Edit edit = new Edit(new Span(text.length(), text.length()), addition);
    return Target.solves(source).stream()
        .filter(stated -> request.isPresent() && stated.solve(source).equals(request))
        .findFirst()
        .map(stated -> new Draft(objection, List.of(), stated))
        .orElse(new Draft(objection, List.of(edit), added));
  }
}
