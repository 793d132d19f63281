package org.facts.dsl.ide;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Lexeme;
import org.facts.dsl.Span;
import org.facts.dsl.Syntax;
import org.facts.internal.text.Numbers;
import org.facts.runner.Place;
import org.facts.solver.Susceptance;
import org.facts.solver.planning.Step;

/** Writes the devices of a placement into the text. */
final class Ranges {
  /** Enough for any number that a user wrote, and few enough to drop binary rounding. */
  private static final MathContext DIGITS = new MathContext(15);

  /** A number or a quotient that is short enough to stay as the user wrote it. */
  private static final Pattern PLAIN_VALUE = Pattern.compile("(1/)?-?[\\d.]{1,10}");

  private final FldcFile file;
  private final String text;

  Ranges(FldcFile file) {
    this.file = file;
    text = file.text();
  }

  List<Edit> edits(Place.Placed answer, Step step) {
    BigDecimal range = new BigDecimal(answer.request().placement().range(), DIGITS);
    String percent = Numbers.exact(range.movePointRight(2).doubleValue()) + "%";
    List<Edit> edits = new ArrayList<>();
    List<String> imported = new ArrayList<>();
    for (int line : step.lines()) {
      Optional<Span> declaration = file.sourceMap().line(line);
      if (declaration.isPresent()) {
        double nominal = file.network().lines().get(line).susceptance().nominal();
        edits.add(widen(declaration.get(), nominal, percent));
      } else {
        imported.add(Syntax.lineReference(file.network(), line));
      }
    }
    edits.sort(Comparator.comparingInt(edit -> edit.span().start()));
    if (!imported.isEmpty()) {
      edits.add(scenario(imported, percent, answer.situation().scenario().name()));
    }
    return edits;
  }

  /** Adds ±R% to the susceptance. A line without one gets ^b±R% before its first keyword. */
  private Edit widen(Span declaration, double nominal, String percent) {
    String shortest = Syntax.susceptance(Susceptance.fixed(nominal));
    List<Lexeme> words =
        Syntax.lexemes(declaration.of(text)).stream()
            .filter(word -> word.kind() != Lexeme.Kind.COMMENT)
            .toList();
    List<String> spelled =
        words.stream().map(word -> word.span().of(declaration.of(text))).toList();
    int offset = declaration.start();
    int end =
        IntStream.range(1, words.size())
            .filter(i -> words.get(i).kind() == Lexeme.Kind.KEYWORD)
            .findFirst()
            .orElse(words.size());
    int hat = spelled.indexOf("^");
    if (hat < 0) {
      return Edit.insert(offset + words.get(end - 1).span().end(), "^" + shortest + "±" + percent);
    }
    int first = spelled.get(hat + 1).equals("{") ? hat + 2 : hat + 1;
    int last = first;
    while (last + 1 < end && !List.of("_", "}").contains(spelled.get(last + 1))) {
      last++;
    }
    Span value =
        new Span(offset + words.get(first).span().start(), offset + words.get(last).span().end());
    String kept = PLAIN_VALUE.matcher(value.of(text)).matches() ? value.of(text) : shortest;
    return new Edit(value, kept + "±" + percent);
  }

  private Edit scenario(List<String> lines, String percent, String parent) {
    String name = "placed";
    for (int number = 2; file.scenario(name).isPresent(); number++) {
      name = "placed" + number;
    }
    String block =
        (text.endsWith("\n") ? "" : "\n")
            + "\nscenario "
            + name
            + (parent.isEmpty() ? "" : " extends " + Syntax.spell(parent))
            + " {\n  facts "
            + String.join(", ", lines)
            + " range "
            + percent
            + "\n}\nsolve mff in "
            + name
            + "\n";
    return Edit.insert(text.length(), text.contains("\r\n") ? block.replace("\n", "\r\n") : block);
  }
}
