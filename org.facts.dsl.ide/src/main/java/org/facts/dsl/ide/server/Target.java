package org.facts.dsl.ide.server;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.facts.dsl.Span;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.Question;
import org.facts.dsl.ide.Statement;

/**
 * Something in a file that can be solved.
 *
 * @param name unique in its file, and the same after edits elsewhere: "mff in storm", "mff (2)"
 * @param span its statement; for the MFF of a file that has none, the start of the file
 * @param question empty while the file has errors
 */
record Target(String name, Span span, Supplier<Optional<Question>> question) {
  /** In the order of the file; never none. */
  static List<Target> of(Analysis analysis) {
    List<Target> targets = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (Statement statement : analysis.statements()) {
      if (statement.kind() != Statement.Kind.STUDY) {
        int count = counts.merge(statement.label(), 1, Integer::sum);
        String name = statement.label() + (count == 1 ? "" : " (" + count + ")");
        targets.add(new Target(name, statement.span(), () -> analysis.question(statement)));
      }
    }
    return targets.isEmpty()
        ? List.of(new Target("mff", new Span(0, 0), analysis::defaultQuestion))
        : targets;
  }
}
