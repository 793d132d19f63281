package org.facts.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.runtime.CommonTokenStream;
import org.antlr.runtime.Token;
import org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer;

/**
 * The tokens of one statement, scanned on demand. For the parser the input ends at the next line
 * that starts with a statement's keyword, so that a mistake cannot spread to other statements.
 */
final class TokenWindow extends CommonTokenStream {
  private static final Set<Integer> BEFORE_NO_NAME =
      Set.of(
          InternalFldcLexer.RULE_WORD,
          InternalFldcLexer.RULE_NUMBER,
          InternalFldcLexer.RULE_STRING,
          InternalFldcLexer.PercentSign,
          InternalFldcLexer.RightSquareBracket,
          InternalFldcLexer.RightCurlyBracket);

  private final Supplier<SourceToken> source;
  private final List<SourceToken> buffer = new ArrayList<>();

  /** The number of tokens that are known to belong to the statement, or to its line. */
  private int admitted;

  private boolean inBlock;
  private int furthest;

  TokenWindow(Supplier<SourceToken> source) {
    this.source = source;
    p = 0;
  }

  /** Removes the first tokens and gives them out. The next statement starts after them. */
  List<SourceToken> take(int count) {
    List<SourceToken> front = buffer.subList(0, count);
    List<SourceToken> taken = new ArrayList<>(front);
    front.clear();
    p = 0;
    admitted = 0;
    furthest = 0;
    inBlock = false;
    return taken;
  }

  /** The token at an index, whichever statement it belongs to. */
  SourceToken at(int index) {
    while (buffer.size() <= index) {
      buffer.add(source.get());
    }
    return buffer.get(index);
  }

  /** Whether the input goes on to this index. */
  boolean has(int index) {
    while (admitted <= index && admitted < Limits.TOKENS && admit(at(admitted))) {
      admitted++;
    }
    return index < admitted;
  }

  /** How far the parser has come or looked: after a syntax error, to the token at fault. */
  int reach() {
    return Math.max(furthest, p);
  }

  @Override
  public Token LT(int ahead) {
    int index = p + ahead - 1;
    boolean present = has(index);
    furthest = Math.max(furthest, Math.min(index, admitted));
    return present ? buffer.get(index) : Token.EOF_TOKEN;
  }

  @Override
  public void consume() {
    p++;
  }

  private boolean admit(SourceToken token) {
    if (token.is(Token.EOF)) {
      return false;
    }
    if (token.is(InternalFldcLexer.LeftCurlyBracket)) {
      inBlock = Vocabulary.hasBlock(at(0).getType());
    } else if (token.is(InternalFldcLexer.RightCurlyBracket)) {
      inBlock = false;
    }
    return admitted == 0
        || !token.startsLine()
        || !Vocabulary.startsStatement(token.getType())
        || (inBlock && token.is(InternalFldcLexer.Load))
        || (Vocabulary.yieldsToName(token.getType()) && nameMayBeDue());
  }

  /**
   * Whether a name can come next. None follows a name, a number or a closing sign, except that a
   * study's name follows its kind.
   */
  private boolean nameMayBeDue() {
    return (admitted == 2 && at(0).is(InternalFldcLexer.Study))
        || !BEFORE_NO_NAME.contains(at(admitted - 1).getType());
  }
}
