package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Occurrence;
import org.facts.dsl.Span;
import org.facts.dsl.Syntax;
import org.facts.dsl.ide.Proposal.Kind;
import org.facts.internal.request.Variant;
import org.facts.report.Display;
import org.facts.solver.Bus;
import org.facts.solver.Network;
import org.facts.solver.scenario.Scenario;

/** The proposals at one caret. The context comes from the text, the names from a parsed file. */
final class Completion {
  private final FldcFile file;
  private final Network network;
  private final String text;
  private final int caret;
  private final Roles roles;

  /** The words of the statement before what is being typed. */
  private final List<Word> before = new ArrayList<>();

  private Span replace;
  private Shortlist list = new Shortlist("");

  Completion(FldcFile file, String text, int offset) {
    this.file = file;
    this.text = text;
    network = file.network();
    caret = TextLines.within(text, offset);
    roles = new Roles(text);
    replace = new Span(caret, caret);
  }

  List<Proposal> proposals() {
    for (Word word : Words.between(text, Words.restart(text, caret), caret)) {
      if (word.shape() == Word.Shape.COMMENT) {
        boolean closed = word.text().startsWith("/*") && word.text().endsWith("*/");
        if (caret < word.span().end() + (closed ? 0 : 1)) {
          return List.of();
        }
      } else if (word.canBeName() && word.span().end() >= caret) {
        startAt(word);
      } else {
        if (roles.next(word) == Role.HEAD) {
          before.clear();
        }
        before.add(word);
      }
    }
    if (before.isEmpty() || (startsLine() && !roles.inBlock())) {
      Glossary.statements().forEach(word -> keyword(word, Glossary.meaning(word, Role.HEAD)));
      templates(Templates.STATEMENTS);
    } else {
      withinStatement();
    }
    return list.best();
  }

  private void startAt(Word word) {
    String typed = text.substring(word.span().start(), caret);
    boolean quoted = word.shape() == Word.Shape.QUOTED;
    // A quote that is still open runs to the end of the line, over text that must stay.
    boolean open = quoted && !word.text().matches("(?s).+[\"“”]");
    replace = new Span(word.span().start(), open ? caret : word.span().end());
    list = new Shortlist(quoted ? Syntax.name(typed) : typed);
  }

  private boolean startsLine() {
    return TextLines.end(text, last(0).span().end()) < replace.start();
  }

  /** A word of the statement, counted back from the last; its first if there are too few. */
  private Word last(int back) {
    return before.get(Math.max(0, before.size() - 1 - back));
  }

  private void withinStatement() {
    boolean afterDash = last(0).is("-");
    switch (roles.due()) {
      case BUS -> {
        if (afterDash && !Glossary.joinsBuses(roles.head())) {
          linesAt(last(1));
        } else {
          buses(afterDash ? Syntax.name(last(1).text()) : "");
        }
      }
      case LINE -> lines();
      case SCENARIO -> scenarios();
      case PROBLEM -> Glossary.PROBLEMS.forEach(this::problem);
      case STUDY_KIND -> Glossary.STUDIES.forEach(this::keyword);
      case METHOD -> {
        if (afterDash) {
          widenTo(last(1));
        }
        Glossary.METHODS.forEach(this::keyword);
      }
      case MODEL -> Glossary.MODELS.forEach(this::keyword);
      case PATH -> files();
      case OTHER -> keywords();
      default -> {}
    }
  }

  private void problem(String word, String meaning) {
    if (!word.equals("mf") || !roles.head().equals("study")) {
      keyword(word, meaning);
    }
  }

  /** Makes proposals replace the text from an earlier word on, if that is on the same line. */
  private void widenTo(Word first) {
    boolean sameLine = TextLines.end(text, first.span().start()) >= caret;
    if (sameLine) {
      replace = new Span(first.span().start(), replace.end());
    }
    list = new Shortlist(sameLine ? text.substring(replace.start(), caret) : "\n");
  }

  private void keywords() {
    if (last(0).is("_") || last(0).is("^")) {
      keyword("inf", Glossary.meaning("inf", Role.KEYWORD));
      return;
    }
    if (replace.start() == last(0).span().end() && !last(0).is("{")) {
      return;
    }
    if (last(1).is("limit") && last(0).shape() == Word.Shape.NUMBER) {
      Glossary.UNITS.forEach(this::keyword);
    }
    List<String> allowed = allowedAfter(text.substring(roles.headStart(), replace.start()));
    if (allowed.isEmpty() && roles.inBlock() && startsLine()) {
      // An earlier clause has an error, but a new one can start here all the same.
      allowed = allowedAfter(roles.head().equals("study") ? "study a b {" : "scenario a {");
    }
    allowed.stream()
        .filter(this::fits)
        .forEach(word -> keyword(word, Glossary.meaning(word, Role.KEYWORD)));
    if (roles.head().equals("scenario") && allowed.contains("remove")) {
      templates(Templates.CHANGES);
    }
  }

  private static List<String> allowedAfter(String beginning) {
    Syntax.Expectation expected = Syntax.expectedAt(beginning, beginning.length());
    return expected.before().isEmpty() ? List.of() : expected.keywords();
  }

  /** The grammar is lenient: it allows a value twice, and any setting in any study. */
  private boolean fits(String keyword) {
    if (roles.inBlock() && roles.head().equals("scenario")) {
      return !startsLine()
          || !Set.of("generation", "load", "random", "range", "reactance", "seed", "to", "weight")
              .contains(keyword);
    }
    if (roles.inBlock()
        && !Glossary.SETTINGS
            .getOrDefault(before.get(1).key(), Set.of(keyword))
            .contains(keyword)) {
      return false;
    }
    return combines(keyword) && before.stream().skip(2).noneMatch(word -> word.is(keyword));
  }

  /** A solve takes one variant at most, and only one that fits its problem. */
  private boolean combines(String keyword) {
    Optional<Variant> variant = variant(keyword);
    return variant.isEmpty()
        || (variant.get().problems().stream().anyMatch(problem -> before.get(1).is(problem.id()))
            && before.stream().skip(2).noneMatch(word -> variant(word.key()).isPresent()));
  }

  private static Optional<Variant> variant(String keyword) {
    return Stream.of(Variant.values()).filter(each -> each.id().equals(keyword)).findFirst();
  }

  private void buses(String otherEnd) {
    boolean plants = roles.clause().equals("plants");
    for (int i = 0; i < network.buses().size(); i++) {
      Bus bus = network.buses().get(i);
      int index = i;
      if (!bus.name().equals(otherEnd) && (!plants || bus.generation() > 0)) {
        list.offerName(
            bus.name(),
            () -> name(Syntax.spell(bus.name()), Descriptions.bus(network, index), Kind.BUS));
      }
    }
  }

  private void lines() {
    if (last(0).is("remove") || last(0).is("close")) {
      String word = last(0).is("remove") ? "bus" : "all";
      keyword(word, Glossary.meaning(word, Role.KEYWORD));
    }
    if (last(0).is("remove")) {
      keyword("generation", "Stops the generation at these buses, which keep their lines");
    }
    extendOverPair();
    linesInOrder().forEach(line -> list.offerName(line.name(), () -> line(line)));
  }

  /** After {@code a-}: the lines at bus a, each as a scenario must write it. */
  private void linesAt(Word bus) {
    Shortlist byOtherEnd = list;
    widenTo(bus);
    if (replace.start() != bus.span().start()) {
      return;
    }
    extendOverPair();
    list = byOtherEnd;
    String name = Syntax.name(bus.text());
    for (Connection line : linesInOrder()) {
      String from = network.buses().get(line.from()).name();
      String to = network.buses().get(line.to()).name();
      if (from.equals(name) || to.equals(name)) {
        list.offerName(from.equals(name) ? to : from, () -> line(line));
      }
    }
  }

  /** A line replaces the whole of the a-b#2 that the caret is in. */
  private void extendOverPair() {
    List<Word> rest = Words.between(text, replace.end(), TextLines.end(text, replace.end()));
    for (int i = 0; i + 1 < rest.size() && replace.length() > 0; i += 2) {
      Word sign = rest.get(i);
      Span next = rest.get(i + 1).span();
      if (sign.span().start() == replace.end()
          && next.start() == sign.span().end()
          && rest.get(i + 1).canBeName()
          && (sign.is("-") || sign.is("#"))) {
        replace = new Span(replace.start(), next.end());
      }
    }
  }

  /**
   * The lines and links that fit here: the open ones first where they are to be closed, or last.
   */
  private List<Connection> linesInOrder() {
    boolean closing = roles.clause().equals("close");
    boolean both = closing || roles.clause().equals("remove");
    Occurrence.Kind only =
        roles.clause().equals("links") ? Occurrence.Kind.LINK : Occurrence.Kind.LINE;
    return Connection.allOf(network).stream()
        .filter(line -> both || line.kind() == only)
        .sorted(Comparator.comparing(line -> line.open() != closing))
        .toList();
  }

  private Proposal line(Connection line) {
    String detail =
        line.kind() == Occurrence.Kind.LINK
            ? Descriptions.link(network.links().get(line.index()))
            : Descriptions.line(network, line.index());
    return name(line.reference(network), detail, Kind.LINE);
  }

  private void scenarios() {
    String self = roles.head().equals("scenario") ? Syntax.name(last(1).text()) : "";
    for (Scenario scenario : file.scenarios()) {
      if (!scenario.name().equals(self)) {
        String detail = Display.count(scenario.changes().size(), "change");
        list.offerName(
            scenario.name(), () -> name(Syntax.spell(scenario.name()), detail, Kind.SCENARIO));
      }
    }
  }

  private void files() {
    String typed = Folders.unquoted(text.substring(replace.start(), caret));
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    list = new Shortlist(typed.substring(folder.length()));
    for (String entry : Folders.importable(file.path(), folder)) {
      String path = '"' + folder + entry + '"';
      // After a folder, the caret stays within the quotes.
      List<Span> fields =
          entry.endsWith("/") ? List.of(new Span(path.length() - 1, path.length() - 1)) : List.of();
      list.offerName(entry, () -> new Proposal(entry, "", Kind.FILE, replace, path, fields));
    }
  }

  private void templates(List<Templates.Template> templates) {
    for (Templates.Template template : templates) {
      list.offerWord(template.label(), () -> template.at(replace, TextLines.separator(text)));
    }
  }

  private void keyword(String word, String meaning) {
    list.offerWord(word, () -> name(word, meaning, Kind.KEYWORD));
  }

  private Proposal name(String spelling, String detail, Kind kind) {
    return new Proposal(spelling, detail, kind, replace, spelling, List.of());
  }
}
