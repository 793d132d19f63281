package org.facts.matpower.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses expressions by MATLAB's precedence, and by its rules for blanks within brackets. */
final class ExpressionParser {
  private static final List<Operator> OPERATORS = List.of(Operator.values());

  private final Cursor in;

  /** The innermost open bracket; a blank outside all. */
  private char bracket = ' ';

  private int openSubscripts;

  ExpressionParser(Cursor in) {
    this.in = in;
  }

  Expr expression() {
    return chain(0);
  }

  /** An expression directly within brackets or braces, where a blank may end it. */
  Expr cell() {
    return inside('[');
  }

  private Expr inside(char kind) {
    char outer = bracket;
    bracket = kind;
    Expr expression = expression();
    bracket = outer;
    return expression;
  }

  private boolean skip() {
    if (bracket == '(') {
      in.skipLines();
      return false;
    }
    return in.skipBlanks();
  }

  private Expr chain(int precedence) {
    in.enter();
    skip();
    int at = in.at();
    Expr first = isSign() ? signed(() -> chain(Operator.UNARY)) : primary();
    List<Expr.Step> steps = new ArrayList<>();
    for (Operator next = operator(precedence); next != null; next = operator(precedence)) {
      in.countNode();
      steps.add(new Expr.Step(in.at() - next.symbol.length(), next, operands(next)));
    }
    in.leave();
    return steps.isEmpty() ? first : new Expr.Chain(at, first, steps);
  }

  private List<Expr> operands(Operator operator) {
    return switch (operator) {
      case TRANSPOSE, CONJUGATE_TRANSPOSE -> List.of();
      case POWER, MATRIX_POWER -> List.of(exponent());
      case RANGE -> {
        Expr second = chain(operator.precedence + 1);
        yield operator(operator.precedence) == null
            ? List.of(second)
            : List.of(second, chain(operator.precedence + 1));
      }
      default -> List.of(chain(operator.precedence + 1));
    };
  }

  /** Powers group from the left, even past a sign: 2^-1^2 is (2^-1)^2. */
  private Expr exponent() {
    in.enter();
    skip();
    Expr exponent = isSign() ? signed(this::exponent) : primary();
    in.leave();
    return exponent;
  }

  private boolean isSign() {
    return "+-~!".indexOf(in.peek()) >= 0;
  }

  private Expr signed(Supplier<Expr> operand) {
    int at = in.at();
    char sign = in.peek();
    in.take(sign);
    skip();
    if (sign == '~' && (in.peek() == ',' || in.peek() == ']')) {
      return new Expr.Access(at, "~", List.of());
    }
    Expr inner = operand.get();
    if (inner instanceof Expr.Numeral numeral && (sign == '-' || sign == '+')) {
      return new Expr.Numeral(at, sign == '-' ? -numeral.value() : numeral.value());
    }
    in.countNode();
    return new Expr.Unary(at, sign == '!' ? '~' : sign, inner);
  }

  /** Takes the next operator, if it binds at least so tightly. */
  private @Nullable Operator operator(int precedence) {
    int start = in.at();
    boolean apart = skip() && bracket == '[';
    char c = in.peek();
    // [1 -2] has two cells, [1 - 2] and [1-2] have one; [a 'b'] has two, [a' b] a transpose.
    boolean newCell = apart && (c == '\'' || ((c == '+' || c == '-') && in.peek(1) != ' '));
    boolean update = in.peek(1) == '=' && "+-*/".indexOf(c) >= 0;
    if (!newCell && !update && !Cursor.isDigit(c)) {
      for (Operator operator : OPERATORS) {
        if (in.sees(operator.symbol)) {
          if (operator.precedence < precedence) {
            break;
          }
          in.moveTo(in.at() + operator.symbol.length());
          return operator;
        }
      }
    }
    in.moveTo(start);
    return null;
  }

  private Expr primary() {
    int at = in.at();
    char c = in.peek();
    if (Cursor.isDigit(c) || (c == '.' && Cursor.isDigit(in.peek(1)))) {
      return in.number();
    }
    in.countNode();
    if (c == '\'' || c == '"') {
      return new Expr.Quoted(at, in.string());
    }
    if (c == '[' || c == '{') {
      return new BracketParser(in, this).brackets();
    }
    if (in.take('(')) {
      Expr inner = inside('(');
      in.skipLines();
      if (!in.take(')')) {
        throw in.expected("')'");
      }
      // The chain keeps a(1) = ([]) from deleting, and (a) = 1 from assigning.
      return new Expr.Chain(at, inner, List.of());
    }
    if (in.take('@')) {
      skip();
      if (in.take('(')) {
        arguments(')');
      }
      return new Expr.Unsupported(at, "function handles", List.of(expression()));
    }
    String name = in.name();
    if (openSubscripts > 0 && name.equalsIgnoreCase("end")) {
      return new Expr.End(at);
    }
    if (name.isEmpty() || StatementParser.KEYWORDS.contains(name)) {
      in.moveTo(at);
      throw in.expected("a value");
    }
    return new Expr.Access(at, name, selectors());
  }

  private List<Expr.Selector> selectors() {
    List<Expr.Selector> selectors = new ArrayList<>(0);
    while (true) {
      int start = in.at();
      boolean apart = skip() && bracket == '[';
      char c = in.peek();
      if (!apart && (in.take('(') || in.take('{'))) {
        selectors.add(new Expr.Selector(c, arguments(c == '(' ? ')' : '}')));
      } else if (!apart && c == '.' && Cursor.startsName(in.peek(1))) {
        in.take('.');
        selectors.add(new Expr.Selector('.', List.of(new Expr.Quoted(in.at(), in.name()))));
      } else if (!apart && in.sees(".(")) {
        in.take('.');
        selectors.add(new Expr.Selector('.', List.of(primary())));
      } else {
        in.moveTo(start);
        return selectors;
      }
      in.countNode();
    }
  }

  private List<Expr> arguments(char close) {
    List<Expr> arguments = new ArrayList<>(2);
    openSubscripts++;
    in.skipLines();
    while (!in.take(close)) {
      if (!arguments.isEmpty() && !in.take(',')) {
        throw in.expected("',' or '" + close + "'");
      }
      in.skipLines();
      in.countNode();
      arguments.add(in.take(':') ? new Expr.All(in.at() - 1) : inside('('));
      in.skipLines();
    }
    openSubscripts--;
    return arguments;
  }
}
