package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.facts.dsl.FldcFile;
import org.facts.dsl.SourceMap;
import org.facts.dsl.Span;
import org.facts.dsl.Syntax;
import org.facts.dsl.ide.OutlineNode.Kind;
import org.facts.report.Display;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.scenario.Scenario;

/** The structure of a file: its header, then its declarations by kind. */
final class Outline {
  private final FldcFile file;
  private final List<OutlineNode> roots = new ArrayList<>();

  private Outline(FldcFile file) {
    this.file = file;
  }

  static List<OutlineNode> of(FldcFile file, List<Statement> statements) {
    Outline outline = new Outline(file);
    SourceMap map = file.sourceMap();
    map.statements().forEach(outline::header);
    outline.group("Buses", declared(file.network().buses().size(), map::bus, outline::bus));
    outline.group("Lines", declared(file.network().lines().size(), map::line, outline::line));
    outline.group("Links", declared(file.network().links().size(), map::link, outline::link));
    outline.group("Scenarios", declared(file.scenarios().size(), map::scenario, outline::scenario));
    outline.group("Solves", runs(statements, Statement.Kind.SOLVE, Kind.SOLVE));
    outline.group("Studies", runs(statements, Statement.Kind.STUDY, Kind.STUDY));
    return List.copyOf(outline.roots);
  }

  private void header(Span statement) {
    String head = Words.keyAt(file.text(), statement.start());
    if (head.equals("network") || head.equals("import")) {
      Kind kind = head.equals("network") ? Kind.NETWORK : Kind.IMPORT;
      Words.of(file.text(), statement).stream()
          .skip(1)
          .findFirst()
          .ifPresent(name -> roots.add(leaf(Syntax.name(name.text()), head, kind, statement)));
    }
  }

  private void group(String label, List<OutlineNode> children) {
    if (!children.isEmpty()) {
      Span span =
          new Span(children.get(0).span().start(), children.get(children.size() - 1).span().end());
      roots.add(
          new OutlineNode(label, Display.number(children.size()), Kind.GROUP, span, children));
    }
  }

  private static List<OutlineNode> declared(
      int count, IntFunction<Optional<Span>> place, BiFunction<Integer, Span, OutlineNode> node) {
    return IntStream.range(0, count)
        .mapToObj(i -> place.apply(i).map(span -> node.apply(i, span)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static List<OutlineNode> runs(
      List<Statement> statements, Statement.Kind wanted, Kind kind) {
    return statements.stream()
        .filter(run -> run.kind() == wanted)
        .map(run -> leaf(run.label(), "", kind, run.span()))
        .toList();
  }

  private OutlineNode bus(int index, Span span) {
    Bus bus = file.network().buses().get(index);
    boolean passive = bus.generation() == 0 && bus.demand() == 0;
    Kind kind = passive ? Kind.BUS : bus.generation() > 0 ? Kind.GENERATOR : Kind.LOAD;
    return leaf(bus.name(), passive ? "" : Descriptions.bus(file.network(), index), kind, span);
  }

  private OutlineNode line(int index, Span span) {
    Line line = file.network().lines().get(index);
    boolean device = line.susceptance().isDevice() || file.network().shifter(index).isPresent();
    return leaf(
        line.name(),
        Descriptions.line(file.network(), index),
        device ? Kind.DEVICE : Kind.LINE,
        span);
  }

  private OutlineNode link(int index, Span span) {
    Link link = file.network().links().get(index);
    return leaf(link.name(), Descriptions.link(link), Kind.LINE, span);
  }

  private OutlineNode scenario(int index, Span span) {
    Scenario scenario = file.scenarios().get(index);
    return leaf(
        scenario.name(), Display.count(scenario.changes().size(), "change"), Kind.SCENARIO, span);
  }

  private static OutlineNode leaf(String name, String detail, Kind kind, Span span) {
    return new OutlineNode(
        name.isBlank() ? '"' + Display.name(name) + '"' : Display.name(name),
        detail,
        kind,
        span,
        List.of());
  }
}
