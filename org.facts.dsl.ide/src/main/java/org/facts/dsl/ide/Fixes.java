package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Issue;
import org.facts.dsl.Span;
import org.facts.dsl.Syntax;
import org.facts.internal.text.Numbers;
import org.facts.report.Display;
import org.facts.solver.Bus;
import org.facts.solver.Susceptance;

/** The quick fixes of one issue: its own replacements, and edits elsewhere in the text. */
final class Fixes {
  private static final int SHOWN_CHARS = 40;
  private static final int SHOWN_FILES = 3;

  private final FldcFile file;
  private final String text;
  private final String newLine;
  private final Issue issue;
  private final Span statement;
  private final List<Word> words;
  private final List<Fix> fixes = new ArrayList<>();

  Fixes(FldcFile file, Issue issue) {
    this.file = file;
    this.issue = issue;
    text = file.text();
    newLine = TextLines.separator(text);
    statement =
        file.sourceMap().statements().stream()
            .filter(span -> span.touches(issue.span().start()))
            .reduce((earlier, later) -> later)
            .orElse(issue.span());
    words = Words.of(text, statement);
  }

  List<Fix> all() {
    issue.replacements().forEach(this::replacement);
    switch (issue.code()) {
      case UNKNOWN_BUS -> declareBuses();
      case UNKNOWN_LINE -> declareLine();
      case UNKNOWN_SCENARIO -> declareScenario();
      case BUS_WITHOUT_LINES -> add("Remove this bus", removal(statement));
      case SELF_LOOP -> add("Remove this " + words.get(0).key(), removal(statement));
      case DUPLICATE_NAME -> add("Remove this declaration", removal(statement));
      case BASE_MISMATCH, IMPORT_CYCLE, NOTHING_TO_REPAIR ->
          add("Remove this statement", removal(statement));
      case IMPOSSIBLE_CHANGE -> add("Remove this change", removal(issue.span()));
      case SCENARIO_CYCLE -> removeWithKeyword("extends");
      case NOMINAL_OUTSIDE_RANGE -> removeWithKeyword("nominal");
      case SHIFT_OUTSIDE_RANGE -> removeWithKeyword("at");
      case EMERGENCY_BELOW_CAPACITY -> removeWithKeyword("emergency");
      case OPEN_OUTAGE, WRONG_KIND -> removeFromList();
      case DEVICE_ON_BRIDGE -> {
        removeDevice();
        removeShifter();
      }
      case MISSING_IMPORT -> otherFiles();
      case NO_GENERATOR -> declare("a generator", "generator " + unusedBus("g"));
      case NO_LOAD -> declare("a load", "load " + unusedBus("l"));
      case EMPTY_NETWORK ->
          append("Insert an example network", Templates.EXAMPLE.body().replace("\n", newLine));
      default -> {}
    }
    return List.copyOf(fixes);
  }

  private void replacement(String replacement) {
    if (replacement.isEmpty()) {
      add("Remove " + shown(issue.span().of(text)), removal(issue.span()));
      return;
    }
    String label =
        switch (issue.code()) {
          case REVERSED_RANGE -> "Swap the bounds";
          case UNCLOSED_QUOTE -> "Close the quote";
          default -> (issue.span().length() == 0 ? "Insert " : "Change to ") + shown(replacement);
        };
    add(label, new Edit(issue.span(), replacement));
  }

  private void declareBuses() {
    String written = issue.span().of(text);
    boolean wholePair =
        words.size() > 1
            && Glossary.joinsBuses(words.get(0).key())
            && words.get(1).span().equals(issue.span())
            && (words.size() == 2 || !words.get(2).is("-"));
    if (!wholePair) {
      String name = Syntax.spell(Syntax.name(written));
      for (String keyword : List.of("bus", "generator", "load")) {
        declare(keyword + " " + shown(name), keyword + " " + name);
      }
    } else if (written.matches("\\p{L}\\p{L}|\\d\\d")
        && written.length() == 2
        && written.charAt(0) != written.charAt(1)) {
      String from = written.substring(0, 1);
      String to = written.substring(1);
      declare("buses " + shown(from) + " and " + shown(to), "bus " + from + newLine + "bus " + to);
    }
  }

  private void declare(String what, String declaration) {
    Optional<Span> last = last(file.network().buses().size(), file.sourceMap()::bus);
    add(
        "Declare " + what,
        last.map(span -> after(span, declaration)).orElseGet(() -> before(declaration)));
  }

  private void declareLine() {
    List<Word> reference = Words.of(text, issue.span());
    if (reference.size() == 3
        && issue.replacements().isEmpty()
        && !reference.get(0).text().equals(reference.get(2).text())) {
      String pair = reference.get(0).text() + "-" + reference.get(2).text();
      Optional<Span> last = last(file.network().lines().size(), file.sourceMap()::line);
      add(
          "Declare line " + shown(pair),
          last.map(span -> after(span, "line " + pair)).orElseGet(() -> before("line " + pair)));
    }
  }

  private void declareScenario() {
    String name = issue.span().of(text);
    add(
        "Declare scenario " + shown(name),
        before("scenario " + name + " {" + newLine + "}" + newLine));
  }

  private void removeWithKeyword(String keyword) {
    words.stream()
        .filter(word -> word.is(keyword) && word.span().end() <= issue.span().start())
        .reduce((earlier, later) -> later)
        .map(word -> new Span(word.span().start(), issue.span().end()))
        .ifPresent(span -> add("Remove " + shown(span.of(text)), removal(span)));
  }

  /** Removes an entry with the comma before or after it. The only entry of a list must stay. */
  private void removeFromList() {
    Span entry = issue.span();
    Optional<Word> before =
        words.stream().filter(word -> word.span().end() <= entry.start()).reduce((a, b) -> b);
    Optional<Word> after =
        words.stream().filter(word -> word.span().start() >= entry.end()).findFirst();
    before
        .filter(word -> word.is(","))
        .map(comma -> new Span(comma.span().start(), entry.end()))
        .or(
            () ->
                after
                    .filter(word -> word.is(","))
                    .map(comma -> new Span(entry.start(), comma.span().end())))
        .ifPresent(span -> add("Remove " + shown(entry.of(text)), removal(span)));
  }

  /** A nominal value that is written stays right, since it equals the fixed one. */
  private void removeDevice() {
    List<Word> value =
        words.stream()
            .dropWhile(word -> !word.is("^"))
            .dropWhile(word -> word.is("^") || word.is("{"))
            .takeWhile(word -> !word.is("shift") && !word.is("angle"))
            .toList();
    Optional<Word> last = value.stream().filter(word -> word.is("]") || word.is("%")).findFirst();
    for (int i = 0; i < file.network().lines().size() && last.isPresent(); i++) {
      if (file.sourceMap().line(i).equals(Optional.of(statement))) {
        double rest = file.network().lines().get(i).susceptance().nominal();
        String nominal =
            words.stream().anyMatch(word -> word.is("nominal"))
                ? Numbers.exact(rest)
                : Syntax.susceptance(Susceptance.fixed(rest));
        Span range = new Span(value.get(0).span().start(), last.get().span().end());
        boolean joined = !Words.keyAt(text, range.end()).isEmpty();
        add(
            "Remove the device: fix the susceptance at " + nominal,
            new Edit(range, nominal + (joined ? " " : "")));
      }
    }
  }

  /** A shifter that rests elsewhere than at 0 would need a fixed shift, so it gets no such fix. */
  private void removeShifter() {
    for (int i = 2; i + 1 < words.size(); i++) {
      if (words.get(i).is("shift") && words.get(i + 1).is("[")) {
        List<Word> rest = words.subList(i, words.size());
        Word close = rest.stream().filter(word -> word.is("]")).findFirst().orElseThrow();
        if (restsAtZero() && rest.stream().noneMatch(word -> word.is("at"))) {
          Span shifter = new Span(rest.get(0).span().start(), close.span().end());
          add("Remove the phase shifter", removal(shifter));
        }
      }
    }
  }

  private boolean restsAtZero() {
    return IntStream.range(0, file.network().lines().size())
        .filter(line -> file.sourceMap().line(line).equals(Optional.of(statement)))
        .allMatch(line -> file.network().lines().get(line).shift() == 0);
  }

  /** Offers the files of the named folder whose names are most like that of the missing file. */
  private void otherFiles() {
    String written = Folders.unquoted(issue.span().of(text));
    String folder = written.substring(0, written.lastIndexOf('/') + 1);
    String wanted = stem(written.substring(folder.length()));
    Folders.importable(file.path(), folder).stream()
        .filter(name -> !name.endsWith("/") && 2 * likeness(stem(name), wanted) > wanted.length())
        .sorted(Comparator.comparingInt(name -> name.length() - 2 * likeness(stem(name), wanted)))
        .limit(SHOWN_FILES)
        .forEach(
            name ->
                add(
                    "Change to " + shown(folder + name),
                    new Edit(issue.span(), '"' + folder + name + '"')));
  }

  private static String stem(String fileName) {
    return fileName.replaceFirst("\\.[^.]*$", "");
  }

  private static int likeness(String one, String other) {
    int most = Math.min(one.length(), other.length());
    int start = 0;
    while (start < most && one.regionMatches(true, start, other, start, 1)) {
      start++;
    }
    int end = 0;
    while (start + end < most
        && one.regionMatches(true, one.length() - 1 - end, other, other.length() - 1 - end, 1)) {
      end++;
    }
    return start + end;
  }

  private String unusedBus(String stem) {
    Set<String> used = file.network().buses().stream().map(Bus::name).collect(Collectors.toSet());
    String name = stem;
    for (int number = 1; used.contains(name); number++) {
      name = stem + number;
    }
    return name;
  }

  private static Optional<Span> last(int count, IntFunction<Optional<Span>> declaration) {
    return count == 0 ? Optional.empty() : declaration.apply(count - 1);
  }

  /** A new line after a statement, and after the comment that ends its line. */
  private Edit after(Span earlier, String declaration) {
    int rest = TextLines.skipBlanks(text, earlier.end());
    int end = TextLines.end(text, rest);
    return Edit.insert(
        rest == end || text.startsWith("//", rest) ? end : earlier.end(), newLine + declaration);
  }

  private Edit before(String declaration) {
    return Edit.insert(statement.start(), declaration + newLine);
  }

  private void append(String label, String lines) {
    boolean ended = TextLines.start(text, text.length()) == text.length();
    add(label, Edit.insert(text.length(), (ended ? "" : newLine) + lines + newLine));
  }

  /** Takes the blanks before the span too, and its whole line if nothing else is on it. */
  private Edit removal(Span span) {
    int lineStart = TextLines.start(text, span.start());
    int start = span.start();
    while (start > lineStart && TextLines.isBlank(text.charAt(start - 1))) {
      start--;
    }
    boolean endsLine = TextLines.skipBlanks(text, span.end()) == TextLines.end(text, span.end());
    if (start == lineStart && endsLine) {
      return new Edit(new Span(start, TextLines.next(text, span.end())), "");
    }
    return new Edit(new Span(start, span.end()), "");
  }

  private void add(String label, Edit edit) {
    fixes.add(new Fix(label, List.of(edit)));
  }

  private static String shown(String text) {
    return "'"
        + Display.name(text.length() > SHOWN_CHARS ? text.substring(0, SHOWN_CHARS) + "…" : text)
        + "'";
  }
}
