package org.facts.dsl.internal.syntax;

import static org.facts.dsl.internal.syntax.Names.show;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.facts.dsl.Issue;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Lexeme;
import org.facts.dsl.Span;
import org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer;

/** Says in the user's words why a statement could not be parsed. */
final class SyntaxError {
  private static final Set<String> UNITS = Set.of("mw", "kw", "gw", "mva", "pu", "deg", "°");
  private static final Set<String> FACTORS = Set.of("generation", "load");
  private static final Set<String> DRAWS = Set.of("remove", "facts");
  private static final Set<String> CHANGES =
      Set.of("remove", "close", "congestion", "facts", "priority");

  private final String text;
  private final List<SourceToken> tokens;
  private final int fault;

  SyntaxError(String text, List<SourceToken> tokens, int fault) {
    this.text = text;
    this.tokens = tokens;
    this.fault = fault;
  }

  Issue explain() {
    if (fault == tokens.size()) {
      return unfinished();
    }
    SourceToken token = tokens.get(fault);
    if (token.is(Scanner.UNCLOSED_COMMENT)) {
      return new Issue(
          IssueCode.UNCLOSED_COMMENT,
          new Span(token.start(), token.start() + 2),
          "This comment is never closed. End it with */.",
          List.of());
    }
    return new DecimalCommas(text, tokens)
        .around(fault)
        .or(() -> foreignHabit(token))
        .or(() -> countAfterRandom(token))
        .or(() -> runOnName(token))
        .orElseGet(() -> fault == 0 ? unknownStatement(token) : unexpected(token));
  }

  private Issue unfinished() {
    SourceToken last = tokens.get(fault - 1);
    List<String> expected = new Continuations(tokens).descriptions();
    if (Vocabulary.hasBlock(tokens.get(0).getType()) && expected.contains("'}'")) {
      String keyword = tokens.get(0).getText().toLowerCase(Locale.ROOT);
      return issue(
          tokens.get(0).span(),
          "This " + keyword + " is never closed. Add '}' before the next statement.");
    }
    return issue(
        last.span(),
        "Expected "
            + Wording.either(expected)
            + " after "
            + show(last.getText())
            + "."
            + example());
  }

  private Optional<Issue> foreignHabit(SourceToken token) {
    String word = token.getText().toLowerCase(Locale.ROOT);
    boolean afterNumber = fault > 0 && tokens.get(fault - 1).kind() == Lexeme.Kind.NUMBER;
    boolean inRange =
        tokens.subList(fault, tokens.size()).stream()
            .anyMatch(later -> later.is(InternalFldcLexer.RightSquareBracket));
    Issue issue = null;
    if (word.equals("#") || (word.equals("%") && !afterNumber)) {
      issue = issue(token.span(), "A comment starts with //, not with " + word + ".", "//");
    } else if (word.equals(";") && !inRange) {
      issue = issue(token.span(), "Statements end without a semicolon. Remove it.", "");
    } else if (word.equals("'")) {
      issue = issue(token.span(), "Names and file names go in double quotes: \"Port Talbot\".");
    } else if (word.equals("%")
        && fault > 1
        && FACTORS.contains(tokens.get(fault - 2).getText().toLowerCase(Locale.ROOT))
        && Vocabulary.hasBlock(tokens.get(0).getType())) {
      SourceToken number = tokens.get(fault - 1);
      issue =
          Wording.factorAsPercent(
              IssueCode.SYNTAX,
              new Span(number.start(), token.end()),
              Numerals.size(number.getText()));
    } else if (afterNumber && UNITS.contains(word)) {
      issue =
          issue(
              new Span(tokens.get(fault - 1).end(), token.end()),
              "Write the number without a unit. Power is in MW, the base in MVA, susceptance in"
                  + " per unit and shifts and angles in degrees.",
              "");
    } else if (fault == 0 && (word.equals("function") || word.equals("mpc"))) {
      issue = issue(token.span(), "This looks like a MATPOWER case. Its file name must end in .m.");
    } else if (fault == 0 && CHANGES.contains(word)) {
      issue =
          issue(
              token.span(),
              show(word) + " belongs in a scenario: scenario storm { " + word + " ... }");
    }
    return Optional.ofNullable(issue);
  }

  /** {@code remove random 10}, written for {@code remove 10 random}. */
  private Optional<Issue> countAfterRandom(SourceToken token) {
    if (fault < 2
        || token.kind() != Lexeme.Kind.NUMBER
        || !tokens.get(fault - 1).getText().equalsIgnoreCase("random")
        || !DRAWS.contains(tokens.get(fault - 2).getText().toLowerCase(Locale.ROOT))) {
      return Optional.empty();
    }
    boolean percent = fault + 1 < tokens.size() && tokens.get(fault + 1).getText().equals("%");
    String mended = token.getText() + (percent ? "%" : "") + " random";
    return Optional.of(
        issue(
            new Span(tokens.get(fault - 1).start(), tokens.get(percent ? fault + 1 : fault).end()),
            "The number of lines comes before 'random': " + show(mended) + ".",
            mended));
  }

  /**
   * A declaration such as {@code bus north_1}, where the name goes on past what a name may hold.
   */
  private Optional<Issue> runOnName(SourceToken token) {
    if (fault != 2
        || Vocabulary.joinsBuses(tokens.get(0).getType())
        || tokens.get(1).kind() != Lexeme.Kind.NAME
        || !tokens.get(1).touches(token)) {
      return Optional.empty();
    }
    int last = fault;
    while (last + 1 < tokens.size() && tokens.get(last).touches(tokens.get(last + 1))) {
      last++;
    }
    Span span = new Span(tokens.get(1).start(), tokens.get(last).end());
    return Optional.of(Names.needsQuotes(span, span.of(text)));
  }

  private Issue unknownStatement(SourceToken token) {
    List<String> keywords = Vocabulary.statementKeywords();
    return withGuess(
        token,
        keywords,
        "A statement cannot start with " + describe(token) + ".",
        " Start it with " + Wording.either(keywords) + ".");
  }

  private Issue unexpected(SourceToken token) {
    Continuations next = new Continuations(tokens.subList(0, fault));
    String problem =
        "Expected "
            + Wording.either(next.descriptions())
            + " after "
            + show(tokens.get(fault - 1).getText())
            + ", but found "
            + describe(token)
            + ".";
    Issue plain = withGuess(token, next.keywords(), problem, example());
    return plain.replacements().isEmpty()
        ? new LineHabits(text, tokens, problem).at(fault).orElse(plain)
        : plain;
  }

  private Issue withGuess(SourceToken token, List<String> keywords, String problem, String advice) {
    return Wording.nearest(token.getText(), keywords)
        .filter(word -> token.getText().length() > 1)
        .map(word -> issue(token.span(), problem + " Did you mean '" + word + "'?", word))
        .orElseGet(() -> issue(token.span(), problem + advice));
  }

  private String example() {
    return Vocabulary.example(tokens.get(0).getType()).map(" For example: "::concat).orElse("");
  }

  private static String describe(SourceToken token) {
    int first = token.getText().codePointAt(0);
    return token.is(InternalFldcLexer.RULE_OTHER) && first > '~'
        ? String.format(Locale.ROOT, "the character %s (U+%04X)", show(token.getText()), first)
        : show(token.getText());
  }

  private static Issue issue(Span span, String message, String... replacements) {
    return new Issue(IssueCode.SYNTAX, span, message, List.of(replacements));
  }
}
