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
    outline.group("Buses", declared(file.network().buses(), map::bus, Outline::bus));
    outline.group("Lines", declared(file.network().lines(), map::line, Outline::line));
    outline.group("Scenarios", declared(file.scenarios(), map::scenario, Outline::scenario));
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

  private static <T> List<OutlineNode> declared(
      List<T> items, IntFunction<Optional<Span>> place, BiFunction<T, Span, OutlineNode> node) {
    return IntStream.range(0, items.size())
        .mapToObj(i -> place.apply(i).map(span -> node.apply(items.get(i), span)))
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

  private static OutlineNode bus(Bus bus, Span span) {
    boolean passive = bus.generation() == 0 && bus.demand() == 0;
    Kind kind = passive ? Kind.BUS : bus.generation() > 0 ? Kind.GENERATOR : Kind.LOAD;
    return leaf(bus.name(), passive ? "" : Descriptions.bus(bus), kind, span);
  }

  private static OutlineNode line(Line line, Span span) {
    return leaf(
        line.name(),
        Descriptions.line(line),
        line.susceptance().isDevice() ? Kind.DEVICE : Kind.LINE,
        span);
  }

  private static OutlineNode scenario(Scenario scenario, Span span) {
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
