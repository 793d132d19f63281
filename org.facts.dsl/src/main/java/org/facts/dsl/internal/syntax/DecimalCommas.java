package org.facts.dsl.internal.syntax;

import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Comma;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.LeftSquareBracket;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.RULE_NUMBER;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.RightSquareBracket;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.facts.dsl.Issue;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Span;

/** Finds the decimal comma behind a syntax error, and lists what the user may have meant. */
final class DecimalCommas {
  /** The tokens of [-1,5,-2,5]. */
  private static final int LONGEST_RANGE = 11;

  private static final Pattern BOUND =
      Pattern.compile("(?i)[-+\\p{Pd}−]?(inf|∞|(\\d+([.,]\\d*)?|\\.\\d+)(e[-+]?\\d+)?)");
  private static final Pattern DECIMAL = Pattern.compile("(?i)\\d+,\\d+(e[-+]?\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
  private static final Pattern CONTINENTAL = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+,\\d+");

  private final String text;
  private final List<SourceToken> tokens;

  DecimalCommas(String text, List<SourceToken> tokens) {
    this.text = text;
    this.tokens = tokens;
  }

  /** The explanation, if a decimal comma stands at or just before the token at fault. */
  Optional<Issue> around(int fault) {
    for (int open = fault - 1; open >= Math.max(0, fault - LONGEST_RANGE); open--) {
      if (is(open, RightSquareBracket)) {
        break;
      }
      if (is(open, LeftSquareBracket)) {
        return inRange(open);
      }
    }
    // In "remove 2,5%" the parser takes 2 and 5 for lines, and fails only at the percent sign.
    return inNumber(fault).or(() -> inNumber(fault - 2));
  }

  private Optional<Issue> inNumber(int comma) {
    if (!joinsDigits(comma)) {
      return Optional.empty();
    }
    int last = comma + 1;
    while (joinsDigits(last + 1)) {
      last += 2;
    }
    Span span = new Span(tokens.get(comma - 1).start(), tokens.get(last).end());
    String written = span.of(text);
    List<String> readings = new ArrayList<>();
    if (written.length() <= Limits.TOKEN_LENGTH) {
      if (DECIMAL.matcher(written).matches() || CONTINENTAL.matcher(written).matches()) {
        readings.add(written.replace(".", "").replace(',', '.'));
      }
      if (THOUSANDS.matcher(written).matches()) {
        readings.add(written.replace(",", ""));
      }
    }
    return issue(span, readings);
  }

  private Optional<Issue> inRange(int open) {
    int close = open;
    while (close < open + LONGEST_RANGE && !is(close, RightSquareBracket)) {
      close++;
    }
    if (!is(close, RightSquareBracket)) {
      return Optional.empty();
    }
    List<String> readings = new ArrayList<>();
    for (SourceToken separator : tokens.subList(open + 1, close)) {
      String min = text.substring(tokens.get(open).end(), separator.start()).strip();
      String max = text.substring(separator.end(), tokens.get(close).start()).strip();
      if ((separator.is(Comma) || separator.getText().equals(";"))
          && (min + max).contains(",")
          && BOUND.matcher(min).matches()
          && BOUND.matcher(max).matches()) {
        readings.add("[" + min.replace(',', '.') + "," + max.replace(',', '.') + "]");
      }
    }
    return issue(new Span(tokens.get(open).start(), tokens.get(close).end()), readings);
  }

  private Optional<Issue> issue(Span span, List<String> readings) {
    if (readings.isEmpty()) {
      return Optional.empty();
    }
    String message =
        Names.show(span.of(text))
            + (readings.size() > 1 ? " is ambiguous" : " has a comma in a number")
            + ". Numbers take a decimal point, never a decimal comma or a thousands separator: write "
            + Wording.either(readings.stream().map(Names::show).toList())
            + ".";
    return Optional.of(new Issue(IssueCode.DECIMAL_COMMA, span, message, readings));
  }

  private boolean joinsDigits(int comma) {
    return is(comma - 1, RULE_NUMBER)
        && is(comma, Comma)
        && is(comma + 1, RULE_NUMBER)
        && tokens.get(comma - 1).touches(tokens.get(comma))
        && tokens.get(comma).touches(tokens.get(comma + 1));
  }

  private boolean is(int index, int type) {
    return index >= 0 && index < tokens.size() && tokens.get(index).is(type);
  }
}
