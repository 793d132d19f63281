package org.facts.dsl.internal.compile;

import static org.facts.dsl.internal.syntax.Names.show;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.Span;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.language.fldc.LineDeclaration;
import org.facts.dsl.language.fldc.LinkDeclaration;
import org.facts.solver.Equipment;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.jspecify.annotations.Nullable;

/**
 * The lines and links of a file, which share their names. Their values are checked at once, their
 * ends when all buses are known.
 */
final class Lines {
  private final Context context;
  private final LineValues values;
  private final Queue<Declared> declared = new ArrayDeque<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Integer> switchable = new ArrayList<>();
  private final LineNames names = new LineNames();

  /** For each name in its order: the index of its line, or the complement of that of its link. */
  private final List<Integer> indices = new ArrayList<>();

  private boolean complete = true;

  /** A line or a link, with its index among its kind. */
  record Named(Kind kind, int index, String name, Buses.Ends ends) {}

  private record Declared(
      Span statement,
      Span from,
      @Nullable Span to,
      @Nullable Span label,
      LineValues.Given given,
      boolean open,
      boolean switchable) {
    Span ends() {
      return to == null ? from : new Span(from.start(), to.end());
    }

    String noun() {
      return given instanceof LineValues.OfLink ? "link" : "line";
    }
  }

  Lines(Context context) {
    this.context = context;
    values = new LineValues(context);
  }

  void declare(LineDeclaration model, Span statement) {
    declared.add(
        new Declared(
            statement,
            Spans.of(model.getFrom()),
            model.getTo() == null ? null : Spans.of(model.getTo()),
            model.getLabel() == null ? null : Spans.of(model.getLabel()),
            model instanceof LinkDeclaration link ? values.ofLink(link) : values.ofLine(model),
            model.isOpen(),
            model.isSwitchable()));
  }

  /** Notes that a line was lost to an error, so that references to it are not errors too. */
  void lost() {
    complete = false;
  }

  boolean isComplete() {
    return complete;
  }

  /** Resolves the ends and gives the names, the imported ones first, and adds the equipment. */
  void link(Imported imported, Buses buses, Equipment.Builder equipment) {
    complete &= !imported.failed();
    switchable.addAll(imported.switchable());
    for (Line line : imported.network().lines()) {
      names.next(buses.name(line.from()), buses.name(line.to()));
      names.add(line.name());
      add(line);
    }
    for (Link link : imported.network().links()) {
      names.next(buses.name(link.from()), buses.name(link.to()));
      names.add(link.name());
      add(link);
    }
    while (!declared.isEmpty()) {
      complete &= resolve(declared.remove(), buses, equipment);
    }
    equipment.links(links);
  }

  List<Line> all() {
    return lines;
  }

  List<Integer> switchable() {
    return List.copyOf(switchable);
  }

  /** The line or link with this name. */
  Optional<Named> find(String name) {
    int position = names.positionOf(name);
    if (position < 0) {
      return Optional.empty();
    }
    int index = indices.get(position);
    if (index >= 0) {
      Line line = lines.get(index);
      return Optional.of(new Named(Kind.LINE, index, name, new Buses.Ends(line.from(), line.to())));
    }
    Link link = links.get(~index);
    return Optional.of(new Named(Kind.LINK, ~index, name, new Buses.Ends(link.from(), link.to())));
  }

  private boolean resolve(Declared next, Buses buses, Equipment.Builder equipment) {
    Span to = next.to();
    Optional<Buses.Ends> found =
        to == null ? buses.resolveShortForm(next.from()) : buses.resolve(next.from(), to);
    if (found.isEmpty()) {
      return false;
    }
    Buses.Ends ends = found.get();
    if (ends.from() == ends.to()) {
      String bus = show(buses.name(ends.from()));
      String message = "This " + next.noun() + " joins " + bus + " to itself. Change one end.";
      context.findings().add(IssueCode.SELF_LOOP, next.ends(), message);
      return false;
    }
    String usual = names.next(buses.name(ends.from()), buses.name(ends.to()));
    Span label = next.label();
    String name = label == null ? usual : context.values().name(label).orElse(usual);
    Span naming = label == null ? next.ends() : label;
    if (!names.add(name)) {
      reportDuplicate(find(name).orElseThrow(), naming);
      return false;
    }
    if (next.given() instanceof LineValues.OfLink link) {
      context.sourceMap().addDeclaration(Kind.LINK, links.size(), next.statement(), naming);
      add(new Link(name, ends.from(), ends.to(), link.min(), link.max(), next.open()));
      return true;
    }
    LineValues.OfLine line = (LineValues.OfLine) next.given();
    context.sourceMap().addDeclaration(Kind.LINE, lines.size(), next.statement(), naming);
    if (next.switchable()) {
      switchable.add(lines.size());
    }
    line.equip(lines.size(), equipment);
    add(
        new Line(
            name,
            ends.from(),
            ends.to(),
            line.capacity(),
            line.susceptance(),
            line.shift(),
            next.open()));
    return true;
  }

  private void reportDuplicate(Named first, Span naming) {
    Optional<Span> statement = context.sourceMap().declaration(first.kind(), first.index());
    context.duplicate(first.kind() == Kind.LINK ? "link" : "line", first.name(), naming, statement);
  }

  private void add(Line line) {
    indices.add(lines.size());
    lines.add(line);
  }

  private void add(Link link) {
    indices.add(~links.size());
    links.add(link);
  }
}
