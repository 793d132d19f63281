package org.facts.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.runtime.Token;
import org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer;

/**
 * What may follow the beginning of a statement. The parser is tried on each kind of token, so the
 * answer follows the grammar.
 */
final class Continuations {
  /**
   * In tokens. Of a longer block, only the head and the last clause are parsed, since the clauses
   * between cannot matter.
   */
  private static final int LONG_STATEMENT = 200;

  /** Signs that are not listed, since a number that may take them is whole without them. */
  private static final Set<String> WITHIN_NUMBERS = Set.of("+", "/");

  private final List<SourceToken> beginning;

  Continuations(List<SourceToken> beginning) {
    this.beginning = beginning.size() > LONG_STATEMENT ? shortened(beginning) : beginning;
  }

  /** Whether the statement is whole as it stands. */
  boolean allowsEnd() {
    TokenWindow window = windowWith(Token.EOF);
    return new StatementParser(window).parseStatement() && window.index() == beginning.size();
  }

  /** Names may be keywords, unlike units and methods; and they may be quoted, unlike numbers. */
  boolean allowsName() {
    return allows(InternalFldcLexer.RULE_WORD) && allows(InternalFldcLexer.RULE_STRING);
  }

  /** The keywords that may follow, other than as a name or a number. */
  List<String> keywords() {
    return allowsName()
        ? List.of()
        : literals().stream()
            .filter(word -> Vocabulary.isWord(word) && !word.equals("inf"))
            .toList();
  }

  /** All that may follow, in the user's words. */
  List<String> descriptions() {
    List<String> found = new ArrayList<>();
    boolean number = allows(InternalFldcLexer.RULE_INFINITY);
    if (allowsName()) {
      found.add("a name");
    } else if (allows(InternalFldcLexer.RULE_STRING)) {
      found.add(beginning.size() == 1 ? "a file name in double quotes" : "a name in double quotes");
    } else if (allows(InternalFldcLexer.RULE_WORD)) {
      found.add(allowsEnd() || allows(InternalFldcLexer.Gap) ? "a unit" : "a method");
    }
    if (number) {
      found.add("a number");
    } else if (allows(InternalFldcLexer.RULE_DASH)) {
      found.add("'-'");
    }
    literals().stream()
        .filter(sign -> !Vocabulary.isWord(sign) && !WITHIN_NUMBERS.contains(sign))
        .forEach(sign -> found.add("'" + sign + "'"));
    keywords().forEach(word -> found.add("'" + word + "'"));
    if (allowsEnd()) {
      found.add("the end of the line");
    }
    return found;
  }

  private List<String> literals() {
    return Vocabulary.LITERALS.keySet().stream()
        .filter(literal -> allows(Vocabulary.type(literal)))
        .toList();
  }

  private boolean allows(int type) {
    TokenWindow window = windowWith(type);
    new StatementParser(window).parseStatement();
    return window.reach() > beginning.size();
  }

  /** The parser marks the tokens that it takes, so it gets copies. */
  private TokenWindow windowWith(int type) {
    Iterator<Integer> types =
        IntStream.concat(beginning.stream().mapToInt(Token::getType), IntStream.of(type))
            .iterator();
    return new TokenWindow(
        () -> new SourceToken(types.hasNext() ? types.next() : Token.EOF, "", 0, 0, false));
  }

  private static List<SourceToken> shortened(List<SourceToken> tokens) {
    int[] clauses =
        IntStream.range(0, tokens.size()).filter(i -> tokens.get(i).startsClause()).toArray();
    if (clauses.length == 0) {
      return tokens;
    }
    List<SourceToken> kept = new ArrayList<>(tokens.subList(0, clauses[0]));
    kept.addAll(tokens.subList(clauses[clauses.length - 1], tokens.size()));
    return kept;
  }
}
