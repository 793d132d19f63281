package org.facts.dsl.internal.syntax;

import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Line;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.RULE_DASH;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.RULE_NUMBER;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.RULE_STRING;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.RULE_WORD;

import java.util.List;
import java.util.Optional;
import org.facts.dsl.Issue;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Lexeme;
import org.facts.dsl.Span;

/** Finds a line that is written as in a table or on a data sheet, and puts it in our notation. */
final class LineHabits {
  private final String text;
  private final List<SourceToken> tokens;
  private final String problem;

  /** Takes the sentence that says what the parser expected. */
  LineHabits(String text, List<SourceToken> tokens, String problem) {
    this.problem = problem;
    this.text = text;
    this.tokens = tokens;
  }

  /** The explanation, if such a habit starts at the token at fault. */
  Optional<Issue> at(int fault) {
    if (fault < 2 || !Vocabulary.joinsBuses(tokens.get(0).getType())) {
      return Optional.empty();
    }
    boolean line = is(0, Line);
    if (line
        && tokens.get(fault).getText().equalsIgnoreCase("x")
        && (is(fault + 1, RULE_NUMBER) || word(fault + 1, "="))) {
      return reactance(fault);
    }
    if (fault == 4 && is(2, RULE_DASH) && is(fault, RULE_NUMBER)) {
      boolean both = line && is(fault + 1, RULE_NUMBER);
      return replace(
          fault,
          both ? fault + 1 : fault,
          line
              ? "A line's capacity follows '_', and its susceptance '^'."
              : "A link's capacity follows '_'.",
          "_" + tokens.get(fault).getText() + (both ? "^" + tokens.get(fault + 1).getText() : ""));
    }
    boolean secondBus = is(fault, RULE_WORD) || is(fault, RULE_STRING) || is(fault, RULE_NUMBER);
    return fault == 2 && secondBus && !tokens.get(1).touches(tokens.get(2))
        ? replace(
            fault,
            fault,
            "A hyphen joins the two buses of a " + (line ? "line." : "link."),
            "-" + tokens.get(fault).getText())
        : Optional.empty();
  }

  /** The susceptance stands before a line's words, and only once. */
  private Optional<Issue> reactance(int fault) {
    int number = word(fault + 1, "=") ? fault + 2 : fault + 1;
    boolean fits =
        tokens.subList(1, fault).stream()
            .noneMatch(token -> token.kind() == Lexeme.Kind.KEYWORD || token.getText().equals("^"));
    return fits && is(number, RULE_NUMBER)
        ? replace(
            fault,
            number,
            "A reactance x is given as the susceptance 1/x.",
            "^1/" + tokens.get(number).getText())
        : Optional.empty();
  }

  /** Replaces some tokens and the blanks before them, unless a comment or a line end is there. */
  private Optional<Issue> replace(int first, int last, String rule, String replacement) {
    Span span = new Span(tokens.get(first - 1).end(), tokens.get(last).end());
    if (span.of(text).matches("(?s).*(/[/*]|\\R).*")) {
      return Optional.empty();
    }
    String line = text.substring(tokens.get(0).start(), span.start()) + replacement;
    return Optional.of(
        new Issue(
            IssueCode.SYNTAX,
            span,
            problem + " " + rule + " Write " + Names.show(line) + ".",
            List.of(replacement)));
  }

  private boolean is(int index, int type) {
    return index < tokens.size() && tokens.get(index).is(type);
  }

  private boolean word(int index, String text) {
    return index < tokens.size() && tokens.get(index).getText().equals(text);
  }
}
