package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Occurrence;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.Span;
import org.facts.dsl.Syntax;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.scenario.Scenario;

/** The names of a file and where its text uses them, in statements with errors too. */
final class Mentions {
  private static final int LONGEST_PAIR = 2_000;

  private final FldcFile file;
  private final Map<Kind, List<String>> names;
  private final Map<Kind, Map<String, Integer>> indices = new HashMap<>();
  private final List<Occurrence> all;

  Mentions(FldcFile file) {
    this.file = file;
    names =
        Map.of(
            Kind.BUS, file.network().buses().stream().map(Bus::name).toList(),
            Kind.LINE, file.network().lines().stream().map(Line::name).toList(),
            Kind.LINK, file.network().links().stream().map(Link::name).toList(),
            Kind.SCENARIO, file.scenarios().stream().map(Scenario::name).toList());
    names.forEach(
        (kind, list) -> {
          Map<String, Integer> index = new HashMap<>();
          list.forEach(name -> index.put(name, index.size()));
          indices.put(kind, index);
        });
    all = new ArrayList<>(file.sourceMap().occurrences());
    if (file.hasErrors()) {
      addUnparsed();
    }
    all.sort(Comparator.comparingInt(found -> found.span().start()));
  }

  /** Every occurrence, by its start. */
  List<Occurrence> all() {
    return all;
  }

  List<Occurrence> of(Kind kind, int index) {
    return all.stream().filter(found -> found.kind() == kind && found.index() == index).toList();
  }

  String name(Kind kind, int index) {
    return names.getOrDefault(kind, List.of()).get(index);
  }

  Optional<Integer> index(Kind kind, String name) {
    return Optional.ofNullable(indices.getOrDefault(kind, Map.of()).get(name));
  }

  /** How many of this kind the file imports. They are the first. */
  int imported(Kind kind) {
    int count = names.getOrDefault(kind, List.of()).size();
    return (int) IntStream.range(0, count).filter(i -> statement(file, kind, i).isEmpty()).count();
  }

  /** LINK if a link has this name, and otherwise LINE. */
  Kind lineOrLink(String name) {
    return index(Kind.LINK, name).isPresent() ? Kind.LINK : Kind.LINE;
  }

  /** The statement that declares something, unless that is imported. */
  static Optional<Span> statement(FldcFile file, Kind kind, int index) {
    return switch (kind) {
      case BUS -> file.sourceMap().bus(index);
      case LINE -> file.sourceMap().line(index);
      case LINK -> file.sourceMap().link(index);
      case SCENARIO -> file.sourceMap().scenario(index);
    };
  }

  /**
   * The narrowest name at a caret; between the halves of {@code ab}, the second. The keyword {@code
   * line} or {@code link} stands for what it declares, whose ends are taken by the buses.
   */
  Optional<Occurrence> at(int offset) {
    return all.stream()
        .filter(found -> found.span().touches(offset))
        .min(
            Comparator.comparing((Occurrence found) -> Connection.isOne(found.kind()))
                .thenComparingInt(found -> -found.span().start()))
        .or(() -> lineOfKeyword(offset));
  }

  /** As {@link #at}, but a scenario's {@code a-b} is the line throughout. */
  Optional<Occurrence> wholeAt(int offset) {
    return all.stream()
        .filter(
            found -> Connection.isOne(found.kind()) && found.role() == Occurrence.Role.REFERENCE)
        .filter(found -> found.span().touches(offset))
        .findFirst()
        .or(() -> at(offset));
  }

  /** The bus or line that a change names at an offset, or that is declared there or on its line. */
  Optional<Element> elementAt(int offset) {
    int at = TextLines.within(file.text(), offset);
    Span row = new Span(TextLines.start(file.text(), at), TextLines.end(file.text(), at));
    return declaredIn(new Span(at, at))
        .or(() -> declaredIn(row))
        .or(
            () ->
                wholeAt(at)
                    .filter(found -> found.kind() != Kind.SCENARIO)
                    .map(found -> element(found.kind(), found.index())));
  }

  private Optional<Element> declaredIn(Span part) {
    Predicate<Span> meets = span -> span.start() <= part.end() && part.start() <= span.end();
    return Stream.of(Kind.BUS, Kind.LINE, Kind.LINK)
        .flatMap(
            kind ->
                IntStream.range(0, names.getOrDefault(kind, List.of()).size())
                    .filter(i -> statement(file, kind, i).filter(meets).isPresent())
                    .mapToObj(i -> element(kind, i)))
        .findFirst();
  }

  private Element element(Kind kind, int index) {
    return new Element(kind == Kind.BUS ? Element.Kind.BUS : Element.Kind.LINE, name(kind, index));
  }

  /** The places at which a word splits into two names that pass the test. */
  static List<Integer> cuts(String word, Predicate<String> isBus) {
    return IntStream.range(1, word.length() > LONGEST_PAIR ? 0 : word.length())
        .filter(cut -> isBus.test(Syntax.name(word.substring(0, cut))))
        .filter(cut -> isBus.test(Syntax.name(word.substring(cut))))
        .boxed()
        .toList();
  }

  private Optional<Occurrence> lineOfKeyword(int offset) {
    for (Connection line : Connection.allOf(file.network())) {
      Optional<Span> keyword =
          statement(file, line.kind(), line.index())
              .map(span -> new Span(span.start(), span.start() + "line".length()));
      if (keyword.isPresent() && keyword.get().touches(offset)) {
        return Optional.of(
            new Occurrence(line.kind(), line.index(), Occurrence.Role.DECLARATION, keyword.get()));
      }
    }
    return Optional.empty();
  }

  /** The compiler skips a broken statement, but a rename must not leave its names behind. */
  private void addUnparsed() {
    BitSet resolved = new BitSet();
    all.forEach(found -> resolved.set(found.span().start(), found.span().end()));
    String text = file.text();
    List<Word> words = Words.of(text, new Span(0, text.length()));
    Roles roles = new Roles(text);
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      Role role = roles.next(word);
      if (resolved.get(word.span().start())) {
        continue;
      }
      boolean alone =
          role == Role.BUS
              && Glossary.joinsBuses(words.get(i - 1).key())
              && (i + 1 == words.size() || !words.get(i + 1).is("-"));
      if (role == Role.SCENARIO) {
        add(Kind.SCENARIO, word.span(), Occurrence.Role.REFERENCE);
      } else if (role == Role.BUS && !(alone && addShortForm(word))) {
        add(Kind.BUS, word.span(), Occurrence.Role.REFERENCE);
      } else if (role == Role.LINE
          && !add(lineOrLink(Syntax.name(word.text())), word.span(), Occurrence.Role.REFERENCE)
          && word.shape() == Word.Shape.LETTERS) {
        addShortForm(word);
      }
    }
  }

  private boolean addShortForm(Word word) {
    List<Integer> cuts = cuts(word.text(), name -> index(Kind.BUS, name).isPresent());
    if (cuts.size() != 1 || word.shape() == Word.Shape.QUOTED) {
      return false;
    }
    int cut = word.span().start() + cuts.get(0);
    add(Kind.BUS, new Span(word.span().start(), cut), Occurrence.Role.SHORT_FORM);
    return add(Kind.BUS, new Span(cut, word.span().end()), Occurrence.Role.SHORT_FORM);
  }

  private boolean add(Kind kind, Span span, Occurrence.Role role) {
    Optional<Integer> index = index(kind, Syntax.name(span.of(file.text())));
    index.ifPresent(found -> all.add(new Occurrence(kind, found, role, span)));
    return index.isPresent();
  }
}
