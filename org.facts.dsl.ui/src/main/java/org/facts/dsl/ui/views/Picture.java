package org.facts.dsl.ui.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facts.dsl.ide.Element;
import org.facts.report.Result;
import org.facts.report.diagram.GridMap;
import org.facts.report.diagram.Layout;
import org.facts.report.diagram.Mark;
import org.facts.report.diagram.Notes;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.io.NetworkFile.Position;

/** A diagram with what it was made from, and the way between its marks and their names. */
final class Picture {
  private final Subject subject;
  private final Layout layout;
  private final GridMap map;
  private final Map<Element, Mark> marks = new HashMap<>();

  /** A network, its flows if it has any, what to point out, and the positions of its case. */
  record Subject(
      Network network, Optional<Solution> solution, Notes notes, Map<String, Position> positions) {
    /** Points out what holds the solution back. */
    Subject(Network network, Optional<Solution> solution, Map<String, Position> positions) {
      this(
          network,
          solution,
          solution.map(Notes::of).orElseGet(() -> Notes.of(Map.of())),
          positions);
    }

    static Subject of(Result result, Map<String, Position> positions) {
      Solution solution = result.solution();
      return new Subject(solution.network(), Optional.of(solution), result.notes(), positions);
    }

    /** The best first view: the whole network, or the part of a large one that matters most. */
    Layout focus() {
      return solution.map(it -> Layout.of(it, notes)).orElseGet(() -> Layout.of(network));
    }

    /** Whether the two would give the same picture. */
    @SuppressWarnings("ReferenceEquality") // Comparing a large network by value would take long.
    boolean isSame(Subject other) {
      return network == other.network && solution.orElse(null) == other.solution.orElse(null);
    }
  }

  /** This is slow for a large grid. */
  Picture(Subject subject, Layout layout) {
    this.subject = subject;
    this.layout = layout;
    Network network = subject.network();
    map =
        subject
            .solution()
            .map(solution -> GridMap.of(layout, solution, subject.notes()))
            .orElseGet(() -> GridMap.of(layout, network, subject.notes()));
    Mark.all(network).forEach(mark -> marks.put(element(mark), mark));
  }

  /** The indices of a bus, or of the two ends of a line or link; none if the network lacks it. */
  static List<Integer> busesOf(Network network, Element element) {
    return Mark.all(network).stream()
        .filter(mark -> element(network, mark).equals(element))
        .findAny()
        .map(mark -> mark.buses(network))
        .orElse(List.of());
  }

  Subject subject() {
    return subject;
  }

  Layout layout() {
    return layout;
  }

  GridMap map() {
    return map;
  }

  /** Empty if the network lacks it. The layout may still leave it out. */
  Optional<Mark> mark(Element element) {
    return Optional.ofNullable(marks.get(element));
  }

  Element element(Mark mark) {
    return element(subject.network(), mark);
  }

  /** To the editors a link is a line, as the two share their names. */
  static Element element(Network network, Mark mark) {
    return new Element(mark.isBus() ? Element.Kind.BUS : Element.Kind.LINE, mark.name(network));
  }
}
