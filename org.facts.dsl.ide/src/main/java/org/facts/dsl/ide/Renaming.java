package org.facts.dsl.ide;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Occurrence;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.Span;
import org.facts.dsl.Syntax;
import org.facts.report.Display;
import org.facts.solver.io.Diagnostic.Severity;

/**
 * The edits that rename a bus, a line, a link or a scenario in one file, which declares or imports
 * it. Every name in the file goes on meaning what it meant, so a short form that the new name would
 * make ambiguous gets a hyphen, even if it has no part in the rename.
 */
final class Renaming {
  private static final int LONGEST_NAME = 1_000;
  private static final Pattern ORDINAL = Pattern.compile("#\\d+$");
  private static final Pattern ONE_TOKEN = Pattern.compile("\\p{L}[\\p{L}\\d]*|\\d+");

  private final FldcFile file;
  private final Mentions mentions;
  private final Kind kind;
  private final int index;
  private final String name;

  /** By their start. */
  private final NavigableMap<Integer, Edit> edits = new TreeMap<>();

  Renaming(FldcFile file, Mentions mentions, Kind kind, int index, String name) {
    this.file = file;
    this.mentions = mentions;
    this.kind = kind;
    this.index = index;
    this.name = name;
  }

  /** The name that the user means, who may have typed it with or without quotes. */
  static String read(String typed) throws RenameException {
    String stripped = typed.strip();
    String name =
        stripped.matches("\".*\"")
            ? Syntax.name(stripped)
            : Normalizer.normalize(stripped, Normalizer.Form.NFC);
    if (name.isEmpty() || Syntax.spell(name).length() > LONGEST_NAME) {
      throw new RenameException("A name must have 1 to 1,000 characters.");
    }
    return name;
  }

  List<Edit> edits() throws RenameException {
    Kind rival = Connection.isOne(kind) ? mentions.lineOrLink(name) : kind;
    if (mentions.index(rival, name).isPresent()) {
      throw refusal("already has a " + rival.name().toLowerCase(Locale.ROOT) + " of that name");
    }
    checkLineNames();
    Set<Integer> busStarts = new HashSet<>();
    mentions.all().stream()
        .filter(found -> found.kind() == Kind.BUS)
        .forEach(found -> busStarts.add(found.span().start()));
    for (Occurrence found : mentions.all()) {
      boolean byEnds = Connection.isOne(found.kind()) && busStarts.contains(found.span().start());
      if (isTarget(found) && byEnds && found.role() == Occurrence.Role.DECLARATION) {
        int end = Mentions.statement(file, kind, index).orElseThrow().end();
        edits.put(end, Edit.insert(end, " as " + spelling()));
      } else if (isTarget(found) && found.role() != Occurrence.Role.SHORT_FORM) {
        put(found.span(), spelling());
      } else if (kind == Kind.BUS && Connection.isOne(found.kind()) && !byEnds) {
        renameQuotedPair(found);
      }
    }
    List<Occurrence> halves =
        mentions.all().stream()
            .filter(found -> found.role() == Occurrence.Role.SHORT_FORM)
            .toList();
    for (int i = 0; i + 1 < halves.size() && kind != Kind.SCENARIO; i += 2) {
      shortForm(halves.get(i), halves.get(i + 1));
    }
    return List.copyOf(edits.values());
  }

  /** Reads the edited text, and refuses it unless it means the same. */
  void verify(List<Edit> made) throws RenameException {
    FldcFile after = file.reparse(Edit.apply(file.text(), made));
    boolean same =
        file.hasErrors()
            ? errors(after) <= errors(file)
            : !after.hasErrors() && meaning(after).equals(meaning(file));
    if (!same) {
      throw refusal("would no longer mean the same");
    }
  }

  private static long errors(FldcFile file) {
    return file.issues().stream()
        .filter(issue -> issue.code().severity() == Severity.ERROR)
        .count();
  }

  /** The lines without their names, and what each reference to a line or a scenario leads to. */
  private static List<Object> meaning(FldcFile file) {
    return List.of(
        file.network().buses().size(),
        file.network().lines().stream().map(line -> line.withName("")).toList(),
        file.network().links().stream().map(link -> link.withName("")).toList(),
        file.sourceMap().occurrences().stream()
            .filter(found -> found.kind() != Kind.BUS)
            .map(found -> List.of(found.kind(), found.role(), found.index()))
            .toList());
  }

  private boolean isTarget(Occurrence found) {
    return found.kind() == kind && found.index() == index;
  }

  /** In some places a bare keyword is the keyword, and a bare number a count of lines. */
  private String spelling() {
    boolean reserved =
        Glossary.isKeyword(name.toLowerCase(Locale.ROOT))
            || (Connection.isOne(kind) && name.matches("\\d+"));
    return reserved ? '"' + name + '"' : Syntax.spell(name);
  }

  private void put(Span span, String text) {
    if (!span.of(file.text()).equals(text)) {
      // Quotes may have been all that kept the name apart from its neighbours.
      boolean joinsLeft = span.start() > 0 && !Words.keyAt(file.text(), span.start() - 1).isEmpty();
      boolean joinsRight = !Words.keyAt(file.text(), span.end()).isEmpty();
      edits.putIfAbsent(
          span.start(), new Edit(span, (joinsLeft ? " " : "") + text + (joinsRight ? " " : "")));
    }
  }

  /** The line a-b may be written "a-b", and that name changes with its buses. */
  private void renameQuotedPair(Occurrence found) {
    Connection line = Connection.of(file.network(), found.kind(), found.index());
    if (endsAtTarget(line) && stem(line.name()).equals(oldPair(line))) {
      put(
          found.span(),
          Syntax.spell(newPair(line) + line.name().substring(oldPair(line).length())));
    }
  }

  private void shortForm(Occurrence from, Occurrence to) {
    Span span = new Span(from.span().start(), to.span().end());
    String first = isTarget(from) ? spelling() : from.span().of(file.text());
    String second = isTarget(to) ? spelling() : to.span().of(file.text());
    String word = first + second;
    boolean changed = !word.equals(span.of(file.text()));
    boolean holds =
        Mentions.cuts(word, this::isBusAfter).size() == 1
            && !(Connection.isOne(kind) && Syntax.name(word).equals(name));
    if (changed) {
      // Longer names run together are hard to read.
      holds &=
          word.length() <= span.length()
              && ONE_TOKEN.matcher(word).matches()
              && !Glossary.isKeyword(word.toLowerCase(Locale.ROOT))
              && mentions.index(mentions.lineOrLink(word), word).isEmpty()
              && (Character.isLetter(word.charAt(0))
                  || Character.isDigit(span.of(file.text()).charAt(0)));
    }
    put(span, holds ? word : first + "-" + second);
  }

  private boolean isBusAfter(String candidate) {
    if (kind != Kind.BUS) {
      return mentions.index(Kind.BUS, candidate).isPresent();
    }
    return candidate.equals(name)
        || mentions.index(Kind.BUS, candidate).filter(found -> found != index).isPresent();
  }

  /**
   * Lines are numbered among those whose ends or label read alike. If a hyphen within a name makes
   * lines between other buses read alike, a rename could pass a-b#2 from one line to another.
   */
  private void checkLineNames() throws RenameException {
    List<Connection> lines = Connection.allOf(file.network());
    Map<String, List<Integer>> claimed = new HashMap<>();
    for (Connection line : lines) {
      if (endsAtTarget(line)) {
        claimed.put(oldPair(line), List.of(line.from(), line.to()));
        claimed.put(newPair(line), List.of(line.from(), line.to()));
      } else if (kind == line.kind() && line.index() == index) {
        claimed.put(stem(line.name()), List.of(line.from(), line.to()));
        claimed.put(stem(name), List.of());
      }
    }
    for (Connection line : lines) {
      List<Integer> ends = List.of(line.from(), line.to());
      for (String reading :
          kind == Kind.BUS
              ? List.of(oldPair(line), newPair(line), stem(line.name()))
              : List.of(oldPair(line))) {
        if (!claimed.getOrDefault(reading, ends).equals(ends)) {
          throw refusal("would have two lines that read " + Display.name(reading));
        }
      }
    }
  }

  private boolean endsAtTarget(Connection line) {
    return kind == Kind.BUS && line.endsAt(index);
  }

  private String oldPair(Connection line) {
    return mentions.name(Kind.BUS, line.from()) + "-" + mentions.name(Kind.BUS, line.to());
  }

  private String newPair(Connection line) {
    return (line.from() == index ? name : mentions.name(Kind.BUS, line.from()))
        + "-"
        + (line.to() == index ? name : mentions.name(Kind.BUS, line.to()));
  }

  private static String stem(String lineName) {
    return lineName.indexOf('#') < 0 ? lineName : ORDINAL.matcher(lineName).replaceFirst("");
  }

  private RenameException refusal(String reason) {
    return new RenameException(
        "Cannot rename to '"
            + Display.name(name)
            + "': "
            + file.path().getFileName()
            + " "
            + reason
            + ". Choose another name.");
  }
}
