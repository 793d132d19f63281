package org.facts.dsl.ide;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.facts.dsl.Occurrence.Kind;
import org.facts.report.Context;
import org.facts.report.Result;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.security.SecureSolution;

/**
 * What a result says beyond flows and settings: of single buses, lines and links, and of the solve.
 * Each kind of finding has a class that adds its own. After {@link #of}, the notes do not change.
 */
final class Notes {
  private final ListMultimap<Subject, String> parts = ArrayListMultimap.create();
  private final ListMultimap<Subject, String> details = ArrayListMultimap.create();
  private final Set<Subject> critical = new HashSet<>();
  private final List<String> solveDetails = new ArrayList<>();
  private Optional<String> headline = Optional.empty();

  /** A bus, line or link by its index. */
  record Subject(Kind kind, int index) {
    static Subject bus(int index) {
      return new Subject(Kind.BUS, index);
    }

    static Subject line(int index) {
      return new Subject(Kind.LINE, index);
    }
  }

  private Notes() {}

  static Notes of(Result result) {
    Notes notes = new Notes();
    if (result.solution() instanceof AcSolution ac) {
      AcNotes.add(notes, ac);
    }
    if (result.solution() instanceof SecureSolution secure) {
      SecurityNotes.add(notes, secure);
    }
    result.context(Context.FewMoves.class).ifPresent(it -> OrderNotes.add(notes, it.moves()));
    result
        .context(Context.AfterRepairs.class)
        .ifPresent(it -> OrderNotes.add(notes, it.recovery()));
    LimitNotes.add(notes, result.solution());
    return notes;
  }

  /** Adds a few words, to stand after the declaration. */
  void addPart(Subject subject, String part) {
    parts.put(subject, part);
  }

  /** Adds a sentence for the hover. */
  void addDetail(Subject subject, String sentence) {
    details.put(subject, sentence);
  }

  void markCritical(Subject subject) {
    critical.add(subject);
  }

  /** Offers the last words after the solve. The first offer stands. */
  void offerHeadline(String words) {
    headline = headline.or(() -> Optional.of(words));
  }

  /** Adds rows to the hover of the solve. */
  void addSolveDetails(List<String> rows) {
    solveDetails.addAll(rows);
  }

  List<String> parts(Subject subject) {
    return List.copyOf(parts.get(subject));
  }

  List<String> details(Subject subject) {
    return List.copyOf(details.get(subject));
  }

  boolean isCritical(Subject subject) {
    return critical.contains(subject);
  }

  Optional<String> headline() {
    return headline;
  }

  List<String> solveDetails() {
    return List.copyOf(solveDetails);
  }
}
