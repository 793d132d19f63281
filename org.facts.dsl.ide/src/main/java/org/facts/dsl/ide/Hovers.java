package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Occurrence;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.Span;
import org.facts.report.Display;
import org.facts.runner.Answer;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic.Severity;
import org.facts.solver.scenario.InvalidScenarioException;
import org.facts.solver.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Spells out what stands under the pointer. A bus or line is described as it is in the scenario of
 * the shown answer, unless the pointer is in a scenario that the answer does not use.
 */
final class Hovers {
  private static final int SHOWN_CHANGES = 12;

  private final FldcFile file;
  private final Mentions mentions;
  private final Network network;

  private final @Nullable ShownAnswer shown;

  /** A network in which to describe a bus or line, and the name of its scenario, if any. */
  private record Scope(Network network, String scenario, boolean isShown) {
    String title(String subject) {
      return subject + (scenario.isEmpty() ? "" : " in " + Display.name(scenario));
    }
  }

  Hovers(FldcFile file, Mentions mentions, @Nullable ShownAnswer shown) {
    this.shown = shown;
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
        .or(() -> remark(offset))
        .or(() -> imported(offset))
        .or(() -> name.map(this::name))
        .or(() -> keyword(offset));
  }

  /** The result of a change, an import or a solve; on a keyword, with its meaning at the end. */
  private Optional<Hover> remark(int offset) {
    return Optional.ofNullable(shown)
        .flatMap(answer -> answer.remarkAt(offset))
        .map(
            result ->
                keyword(offset)
                    .map(word -> result.text() + "\n\n" + word.title() + ": " + word.text())
                    .map(text -> new Hover(result.span(), result.title(), text))
                    .orElse(result));
  }

  private Scope scope(int offset) {
    Optional<Scenario> around =
        IntStream.range(0, file.scenarios().size())
            .filter(i -> file.sourceMap().scenario(i).filter(it -> it.touches(offset)).isPresent())
            .mapToObj(file.scenarios()::get)
            .findFirst();
    if (shown != null && (around.isEmpty() || isInShownChange(shown, offset))) {
      Answer answer = shown.answer();
      return new Scope(answer.solution().network(), answer.situation().scenario().name(), true);
    }
    try {
      Scenario scenario = around.orElse(Scenario.NONE);
      return new Scope(scenario.apply(network), scenario.name(), false);
    } catch (InvalidScenarioException e) {
      return new Scope(network, "", false);
    }
  }

  private boolean isInShownChange(ShownAnswer answer, int offset) {
    return answer.scenario().stream()
        .flatMap(scenario -> file.sourceMap().changes(scenario).stream())
        .flatMap(Optional::stream)
        .anyMatch(change -> change.touches(offset));
  }

  /** Adds the result. Its heading names the solve if the scope is another scenario. */
  private Hover withResult(Span span, Scope scope, Kind kind, int index, List<String> text) {
    List<String> all = new ArrayList<>(text);
    if (shown != null) {
      String heading = scope.isShown() ? "Result" : "Result of " + shown.target().name();
      all.addAll(shown.result(kind, index, heading));
    }
    return new Hover(span, scope.title(subject(kind, index)), String.join("\n", all));
  }

  private String subject(Kind kind, int index) {
    return (kind == Kind.BUS ? "Bus " : kind == Kind.LINK ? "Link " : "Line ")
        + Display.name(mentions.name(kind, index));
  }

  private static boolean declaresLine(Occurrence found) {
    return Connection.isOne(found.kind()) && found.role() == Occurrence.Role.DECLARATION;
  }

  private Hover name(Occurrence found) {
    return switch (found.kind()) {
      case BUS -> bus(found.span(), found.index());
      case LINE, LINK ->
          connection(found.span(), Connection.of(network, found.kind(), found.index()));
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
    return Connection.allOf(network).stream()
        .flatMap(
            line ->
                Mentions.statement(file, line.kind(), line.index())
                    .filter(span -> span.touches(offset))
                    .map(span -> connection(span, line))
                    .stream())
        .findFirst();
  }

  private Hover bus(Span span, int index) {
    Scope scope = scope(span.start());
    List<String> text = new ArrayList<>();
    text.add(
        hasError(file.sourceMap().bus(index))
            ? "Its declaration has an error."
            : "It " + Descriptions.bus(scope.network(), index) + ".");
    text.addAll(new Sentences(scope.network()).connectionsOf(index));
    return withResult(span, scope, Kind.BUS, index, text);
  }

  private Hover connection(Span span, Connection declared) {
    Scope scope = scope(span.start());
    Sentences sentences = new Sentences(scope.network());
    Kind kind = declared.kind();
    int index = declared.index();
    if (hasError(Mentions.statement(file, kind, index))) {
      return new Hover(
          span,
          subject(kind, index),
          sentences.ends(declared) + ".\nIts declaration has an error.");
    }
    List<String> text =
        new ArrayList<>(kind == Kind.LINK ? sentences.link(declared) : sentences.line(declared));
    if (Connection.of(scope.network(), kind, index).open()) {
      text.add(
          declared.open()
              ? "It is open: it carries nothing until a scenario closes it."
              : "It is opened here, and carries nothing.");
    }
    return withResult(span, scope, kind, index, text);
  }

  private static Hover scenario(Span span, Scenario scenario) {
    List<String> text =
        Rows.of(scenario.changes(), SHOWN_CHANGES, "change", it -> Descriptions.change(it) + ".");
    String title = "Scenario " + Display.name(scenario.name());
    return new Hover(span, title, text.isEmpty() ? "It changes nothing." : String.join("\n", text));
  }

  private Optional<Hover> imported(int offset) {
    Optional<Span> path = file.sourceMap().importPath().filter(span -> span.touches(offset));
    if (path.isEmpty() || file.dependencies().isEmpty() || hasError(path)) {
      return Optional.empty();
    }
    int links = mentions.imported(Kind.LINK);
    return Optional.of(
        new Hover(
            path.get(),
            Display.name(file.dependencies().get(0).toString()),
            "It brings in "
                + Display.count(mentions.imported(Kind.BUS), "bus")
                + (links == 0 ? " and " : ", ")
                + Display.count(mentions.imported(Kind.LINE), "line")
                + (links == 0 ? "" : " and " + Display.count(links, "link"))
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
