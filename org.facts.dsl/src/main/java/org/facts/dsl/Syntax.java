package org.facts.dsl;

import java.util.List;
import org.facts.dsl.internal.compile.LineNames;
import org.facts.dsl.internal.syntax.Formatter;
import org.facts.dsl.internal.syntax.Lexemes;
import org.facts.dsl.internal.syntax.Names;
import org.facts.dsl.internal.syntax.StatementReader;
import org.facts.dsl.internal.syntax.SusceptanceText;
import org.facts.solver.Network;
import org.facts.solver.Susceptance;

/** What can be done with .fldc text without resolving its names. Any text is accepted. */
public final class Syntax {
  private Syntax() {}

  /**
   * What the grammar allows at a caret.
   *
   * @param keywords in alphabetical order
   * @param name whether a name may stand there
   * @param before the tokens of the statement up to that place, without comments
   */
  public record Expectation(List<String> keywords, boolean name, List<Lexeme> before) {}

  /** The text in the standard layout. Comments stay; so does a statement with a syntax error. */
  public static String format(String text) {
    return Formatter.format(text);
  }

  /** The tokens and comments of a text, or of any of its whole lines, in order. */
  public static List<Lexeme> lexemes(String text) {
    return Lexemes.of(text);
  }

  /** What may follow the text before this offset. Pass the start of a word that is being typed. */
  public static Expectation expectedAt(String text, int offset) {
    return StatementReader.expectedAfter(text.substring(0, offset));
  }

  /** A name as a file spells it: in quotes where it needs them. */
  public static String spell(String name) {
    return Names.spell(name);
  }

  /** The name that a word or a quoted string spells. */
  public static String name(String spelling) {
    return Names.read(spelling);
  }

  /**
   * The shortest text after a line's {@code ^} that gives this susceptance to a relative 1e-12:
   * {@code 12.5}, {@code 1/0.000826±30%} or {@code [1,4] nominal 2}.
   */
  public static String susceptance(Susceptance value) {
    return SusceptanceText.ROUNDED.of(value);
  }

  /** How a scenario refers to the line with this index: {@code a-b}, {@code a-b#2} or its label. */
  public static String lineReference(Network network, int line) {
    return LineNames.reference(network, network.lines().get(line));
  }

  /** The same for the link with this index. */
  public static String linkReference(Network network, int link) {
    return LineNames.reference(network, network.links().get(link));
  }
}
