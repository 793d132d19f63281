package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Occurrence;
import org.facts.dsl.SourceMap;
import org.facts.dsl.Span;
import org.facts.report.Display;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Susceptance;
import org.facts.solver.io.Diagnostic.Severity;
import org.facts.solver.scenario.Scenario;

/** Spells out what stands under the pointer. */
final class Hovers {
  private static final int SHOWN_CHANGES = 12;

  private final FldcFile file;
  private final Mentions mentions;
  private final Network network;

  Hovers(FldcFile file, Mentions mentions) {
    this.file = file;
    this.mentions = mentions;
    network = file.network();
  }

  Optional<Hover> at(int offset) {
    // A pointer rests on a character, so the hyphen of a-b is the line's and not the bus's.
    Optional<Occurrence> name = mentions.wholeAt(offset);
    return name.filter(found -> offset < found.span().end() && !declaresLine(found))
        .map(this::name)
        .or(() -> lineDeclaration(offset))
        .or(() -> imported(offset))
        .or(() -> name.map(this::name))
        .or(() -> keyword(offset));
  }

  private static boolean declaresLine(Occurrence found) {
    return found.kind() == Occurrence.Kind.LINE && found.role() == Occurrence.Role.DECLARATION;
  }

  private Hover name(Occurrence found) {
    return switch (found.kind()) {
      case BUS -> bus(found.span(), found.index());
      case LINE -> line(found.span(), found.index());
      case SCENARIO -> scenario(found.span(), file.scenarios().get(found.index()));
    };
  }

  /** The compiler puts stand-ins for wrong values, which must not be read out. */
  private boolean hasError(Optional<Span> statement) {
    return statement.isPresent()
        && file.issues().stream()
            .filter(issue -> issue.code().severity() == Severity.ERROR)
            .anyMatch(issue -> statement.get().touches(issue.span().start()));
  }

  private Optional<Hover> lineDeclaration(int offset) {
    return IntStream.range(0, network.lines().size())
        .boxed()
        .flatMap(
            i ->
                file
                    .sourceMap()
                    .line(i)
                    .filter(span -> span.touches(offset))
                    .map(span -> line(span, i))
                    .stream())
        .findFirst();
  }

  private Hover bus(Span span, int index) {
    Bus bus = network.buses().get(index);
    List<String> lines =
        network.lines().stream()
            .filter(line -> line.from() == index || line.to() == index)
            .map(Line::name)
            .toList();
    String values =
        hasError(file.sourceMap().bus(index))
            ? "Its declaration has an error."
            : "It " + Descriptions.bus(bus) + ".";
    String connections =
        lines.isEmpty()
            ? "It has no lines."
            : "It has "
                + Display.count(lines.size(), "line")
                + ": "
                + Descriptions.names(lines)
                + ".";
    return new Hover(span, "Bus " + Display.name(bus.name()), values + "\n" + connections);
  }

  private Hover line(Span span, int index) {
    Line line = network.lines().get(index);
    String title = "Line " + Display.name(line.name());
    String ends = "It joins bus " + busName(line.from()) + " to bus " + busName(line.to());
    if (hasError(file.sourceMap().line(index))) {
      return new Hover(span, title, ends + ".\nIts declaration has an error.");
    }
    List<String> text = new ArrayList<>();
    text.add(ends + " and carries " + Descriptions.upTo(line.capacity()) + ", either way.");
    text.add(susceptance(line.susceptance()));
    if (line.shift() != 0) {
      text.add("It shifts the phase by " + Descriptions.exact(line.shift()) + "°.");
    }
    if (line.open()) {
      text.add("It is open: it carries nothing until a scenario closes it.");
    }
    return new Hover(span, title, String.join("\n", text));
  }

  private String susceptance(Susceptance value) {
    String nominal = Descriptions.exact(value.nominal());
    if (value.isDevice()) {
      return "A FACTS device sets its susceptance between "
          + Descriptions.exact(value.min())
          + " and "
          + Descriptions.exact(value.max())
          + "; the nominal value is "
          + nominal
          + ".";
    }
    if (Double.isInfinite(value.nominal())) {
      return "Its susceptance is infinite: it has no reactance.";
    }
    double perDegree = Math.toRadians(network.base() * value.nominal());
    return "Its susceptance is fixed at "
        + nominal
        + ": "
        + Display.megawatts(perDegree)
        + " flow for each degree between its ends.";
  }

  private String busName(int index) {
    return Display.name(network.buses().get(index).name());
  }

  private static Hover scenario(Span span, Scenario scenario) {
    List<String> text = new ArrayList<>();
    scenario.changes().stream()
        .limit(SHOWN_CHANGES)
        .forEach(change -> text.add(Descriptions.change(change) + "."));
    int more = scenario.changes().size() - text.size();
    if (more > 0) {
      text.add("And " + Display.count(more, "more change") + ".");
    }
    String title = "Scenario " + Display.name(scenario.name());
    return new Hover(span, title, text.isEmpty() ? "It changes nothing." : String.join("\n", text));
  }

  private Optional<Hover> imported(int offset) {
    Optional<Span> path = file.sourceMap().importPath().filter(span -> span.touches(offset));
    if (path.isEmpty() || file.dependencies().isEmpty() || hasError(path)) {
      return Optional.empty();
    }
    SourceMap map = file.sourceMap();
    long buses =
        IntStream.range(0, network.buses().size()).filter(i -> map.bus(i).isEmpty()).count();
    long lines =
        IntStream.range(0, network.lines().size()).filter(i -> map.line(i).isEmpty()).count();
    return Optional.of(
        new Hover(
            path.get(),
            Display.name(file.dependencies().get(0).toString()),
            "It brings in "
                + Display.count(buses, "bus")
                + " and "
                + Display.count(lines, "line")
                + "."));
  }

  private Optional<Hover> keyword(int offset) {
    String text = file.text();
    Roles roles = new Roles(text);
    int end = TextLines.within(text, offset + 1);
    for (Word word :
        Words.between(text, Words.restart(text, TextLines.within(text, offset)), end)) {
      Role role = roles.next(word);
      Span span = word.span();
      if (role == Role.METHOD && text.regionMatches(true, span.end(), "-im", 0, 3)) {
        span = new Span(span.start(), span.end() + 3);
      }
      String key = span.of(text).toLowerCase(Locale.ROOT);
      String meaning = Glossary.meaning(key, role);
      if (span.touches(offset) && !meaning.isEmpty()) {
        return Optional.of(new Hover(span, key, meaning + "."));
      }
    }
    return Optional.empty();
  }
}
