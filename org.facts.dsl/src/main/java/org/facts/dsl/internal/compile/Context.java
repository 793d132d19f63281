package org.facts.dsl.internal.compile;

import java.util.List;
import java.util.Optional;
import org.facts.dsl.Issue;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Span;
import org.facts.dsl.internal.syntax.Names;
import org.facts.solver.io.Diagnostic.Severity;

/** What every step of one file's compilation reads from and reports to. */
record Context(String text, Findings findings, Values values, MutableSourceMap sourceMap) {
  static Context of(String text) {
    Findings findings = new Findings();
    return new Context(text, findings, new Values(text, findings), new MutableSourceMap(text));
  }

  /** Reports a second declaration of a name. The first has no span if it is imported. */
  void duplicate(String kind, String name, Span span, Optional<Span> first) {
    findings.add(
        Severity.ERROR,
        () ->
            new Issue(
                IssueCode.DUPLICATE_NAME,
                span,
                "There is already a "
                    + kind
                    + " named "
                    + Names.show(name)
                    + first
                        .map(place -> ", in line " + sourceMap.lineNumber(place.start()))
                        .orElse(", in the imported file")
                    + ". Rename or remove one of the two.",
                List.of()));
  }
}
