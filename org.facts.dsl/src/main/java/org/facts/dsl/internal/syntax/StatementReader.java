package org.facts.dsl.internal.syntax;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.TreeSet;
import org.facts.dsl.Syntax.Expectation;
import org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer;

/** Parses a text one statement at a time, so that memory does not grow with its length. */
public final class StatementReader implements Iterator<ParsedStatement> {
  private final String text;
  private final TokenWindow window;
  private final StatementParser parser;

  /** Starts at the beginning of the text. */
  public StatementReader(String text) {
    this.text = text;
    window = new TokenWindow(new Scanner(text)::next);
    parser = new StatementParser(window);
  }

  /** What the grammar allows after the end of this text. */
  public static Expectation expectedAfter(String text) {
    ParsedStatement last = null;
    for (StatementReader reader = new StatementReader(text); reader.hasNext(); ) {
      last = reader.next();
    }
    if (last == null) {
      return new Expectation(Vocabulary.statementKeywords(), false, List.of());
    }
    boolean onNewLine = Scanner.lineBreaks(text, last.span().end(), text.length()) > 0;
    boolean unfinished = last.fault() == last.size();
    if (onNewLine && !(unfinished && Vocabulary.hasBlock(last.tokens().get(0).getType()))) {
      return new Expectation(Vocabulary.statementKeywords(), false, List.of());
    }
    Continuations next = new Continuations(last.tokens());
    return new Expectation(
        List.copyOf(new TreeSet<>(next.keywords())),
        next.allowsName(),
        last.tokens().stream().map(SourceToken::lexeme).toList());
  }

  @Override
  public boolean hasNext() {
    return window.has(0);
  }

  @Override
  public ParsedStatement next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    boolean whole = parser.parseStatement() && mayEndAt(window.index());
    int fault = whole ? ParsedStatement.NO_FAULT : window.reach();
    List<SourceToken> tokens = window.take(whole ? window.index() : endOfBroken(fault));
    return new ParsedStatement(text, tokens, parser.statement(), fault, parser.repetitions());
  }

  private boolean mayEndAt(int index) {
    SourceToken next = window.at(index);
    return !window.has(index) || next.startsLine() || Vocabulary.startsStatement(next.getType());
  }

  /** A broken statement reaches to its closing brace, or else to the end of the faulty line. */
  private int endOfBroken(int fault) {
    boolean block = Vocabulary.hasBlock(window.at(0).getType());
    int end = fault;
    while (window.has(end) && (block || end == fault || !window.at(end).startsLine())) {
      end++;
      if (block && window.at(end - 1).is(InternalFldcLexer.RightCurlyBracket)) {
        break;
      }
    }
    return end;
  }
}
