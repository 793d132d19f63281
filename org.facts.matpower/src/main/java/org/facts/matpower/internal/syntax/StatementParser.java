package org.facts.matpower.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facts.matpower.internal.value.Failure;

/** Parses statements, blocks and functions. Keywords may be in any letter case. */
final class StatementParser {
  private static final Set<String> ENDS =
      Set.of("end", "endif", "endfor", "endwhile", "endswitch", "endfunction", "end_try_catch");
  private static final Set<String> DIVIDERS =
      Set.of("else", "elseif", "case", "otherwise", "catch", "function");
  private static final Set<String> STARTS =
      Set.of("if", "switch", "for", "parfor", "while", "try", "break", "continue", "return");
  static final Set<String> KEYWORDS =
      Stream.of(ENDS, DIVIDERS, STARTS)
          .flatMap(Set::stream)
          .collect(Collectors.toUnmodifiableSet());

  private static final Map<Character, Operator> UPDATES =
      Map.of(
          '+', Operator.PLUS,
          '-', Operator.MINUS,
          '*', Operator.MATRIX_TIMES,
          '/', Operator.MATRIX_DIVIDE);

  private final Cursor in;
  private final ExpressionParser expressions;

  StatementParser(Cursor in) {
    this.in = in;
    this.expressions = new ExpressionParser(in);
  }

  Program program() {
    int start = in.at();
    List<Statement> script = block();
    Program.Routine main =
        script.isEmpty() && keyword().equals("function")
            ? function()
            : new Program.Routine(start, "", List.of(), List.of(), script);
    Map<String, Program.Routine> locals = new HashMap<>();
    while (keyword().equals("function")) {
      Program.Routine local = function();
      locals.put(local.name(), local);
    }
    if (in.peek() != Cursor.END) {
      throw Failure.fatal(
          in.at(),
          "This stands outside the block or function that it belongs to. Check the 'end's above;"
              + " FLDC does not read functions within functions.",
          "syntax");
    }
    return new Program(main, locals);
  }

  private Program.Routine function() {
    int at = in.at();
    in.countNode();
    in.name();
    in.skipBlanks();
    List<String> outputs = in.take('[') ? names(']') : List.of(functionName());
    in.skipBlanks();
    String name;
    if (in.take('=')) {
      in.skipBlanks();
      // PowerModels leaves the name out if the network has none.
      name = in.peek() == '\n' || in.peek() == '(' || in.peek() == ';' ? "" : functionName();
    } else if (outputs.size() == 1) {
      name = outputs.get(0);
      outputs = List.of();
    } else {
      throw in.expected("'='");
    }
    in.skipBlanks();
    List<String> inputs = in.take('(') ? names(')') : List.of();
    List<Statement> body = block();
    if (ENDS.contains(keyword())) {
      in.name();
      skipSeparators();
    }
    return new Program.Routine(at, name, outputs, inputs, body);
  }

  /** Tools that write a case put the file's name here, hyphens and dots included. */
  private String functionName() {
    StringBuilder name = new StringBuilder();
    while (Cursor.startsName(in.peek())
        || Cursor.isDigit(in.peek())
        || in.peek() == '-'
        || (in.peek() == '.' && !in.sees("..."))) {
      name.append(in.peek());
      in.take(in.peek());
    }
    if (name.isEmpty()) {
      throw in.expected("a name");
    }
    return name.toString();
  }

  private List<String> names(char close) {
    List<String> names = new ArrayList<>();
    for (in.skipBlanks(); !in.take(close); in.skipBlanks()) {
      in.countNode();
      if (Cursor.startsName(in.peek())) {
        names.add(in.name());
      } else if (!in.take(',') && !in.take('~')) {
        throw in.expected("a name or '" + close + "'");
      }
    }
    return names;
  }

  /** Statements up to the end of the file, or to a keyword that ends or divides a block. */
  private List<Statement> block() {
    in.enter();
    List<Statement> statements = new ArrayList<>();
    for (skipSeparators(); in.peek() != Cursor.END; skipSeparators()) {
      String keyword = keyword();
      if (ENDS.contains(keyword) || DIVIDERS.contains(keyword)) {
        break;
      }
      in.countNode();
      statements.add(keyword.isEmpty() ? simple() : compound(keyword));
    }
    in.leave();
    return statements;
  }

  private void skipSeparators() {
    do {
      in.skipLines();
    } while (in.take(';') || in.take(','));
  }

  /** The keyword that stands here, not yet taken; empty if none. {@code Case.bus} holds none. */
  private String keyword() {
    int start = in.at();
    String word = in.name().toLowerCase(Locale.ROOT);
    in.skipBlanks();
    boolean variable = in.peek() == '=' || (in.peek() == '.' && !Cursor.isDigit(in.peek(1)));
    in.moveTo(start);
    return !variable && KEYWORDS.contains(word) ? word : "";
  }

  private boolean take(String keyword) {
    boolean found = keyword().equals(keyword);
    if (found) {
      in.name();
    }
    return found;
  }

  private Statement compound(String keyword) {
    int at = in.at();
    in.name();
    Statement statement =
        switch (keyword) {
          case "break" -> new Statement.Jump(at, Statement.Flow.BREAK);
          case "continue" -> new Statement.Jump(at, Statement.Flow.CONTINUE);
          case "return" -> new Statement.Jump(at, Statement.Flow.RETURN);
          case "if" -> conditional(at);
          case "switch" -> selection(at);
          case "while" -> new Statement.Loop(at, null, head(), block());
          case "try" -> attempt(at);
          default -> forLoop(at);
        };
    if (!(statement instanceof Statement.Jump)) {
      if (in.peek() == Cursor.END) {
        throw Failure.fatal(
            at, "This '" + keyword + "' has no 'end'. Is the file cut off?", "truncated-file");
      }
      if (!ENDS.contains(keyword())) {
        throw in.expected("'end'");
      }
      in.name();
    }
    return statement;
  }

  private Statement conditional(int at) {
    List<Statement.Branch> branches = new ArrayList<>();
    do {
      in.countNode();
      branches.add(new Statement.Branch(head(), block()));
    } while (take("elseif"));
    return new Statement.Choice(at, null, branches, take("else") ? block() : List.of());
  }

  private Statement selection(int at) {
    Expr subject = head();
    skipSeparators();
    List<Statement.Branch> branches = new ArrayList<>();
    while (take("case")) {
      in.countNode();
      branches.add(new Statement.Branch(head(), block()));
    }
    return new Statement.Choice(at, subject, branches, take("otherwise") ? block() : List.of());
  }

  private Statement attempt(int at) {
    List<Statement> body = block();
    if (!take("catch")) {
      return new Statement.Try(at, body, List.of());
    }
    in.skipBlanks();
    int start = in.at();
    boolean named = keyword().isEmpty() && !in.name().isEmpty();
    in.skipBlanks();
    if (!named || !Cursor.endsLine(in.peek())) {
      in.moveTo(start);
    }
    return new Statement.Try(at, body, block());
  }

  private Statement forLoop(int at) {
    in.skipBlanks();
    boolean enclosed = in.take('(');
    in.skipBlanks();
    String variable = in.name();
    in.skipBlanks();
    if (variable.isEmpty() || !in.take('=')) {
      throw in.expected("a variable and '='");
    }
    Expr values = head();
    if (enclosed && !in.take(')')) {
      throw in.expected("')'");
    }
    return new Statement.Loop(at, variable, values, block());
  }

  /** An expression that ends a statement or starts a block. */
  private Expr head() {
    Expr expression = expressions.expression();
    if (in.peek() == ',' && Cursor.isDigit(in.peek(-1)) && Cursor.isDigit(in.peek(1))) {
      throw Failure.fatal(
          in.at(),
          "MATLAB would end the number at this comma. Write a decimal point, and no separator"
              + " between thousands.",
          "decimal-comma");
    }
    in.skipBlanks();
    return expression;
  }

  private Statement simple() {
    int at = in.at();
    String name = in.name();
    Statement statement;
    if (!name.isEmpty() && in.skipBlanks() && startsWord()) {
      statement = command(at, name);
    } else {
      in.moveTo(at);
      statement = assignmentOrCall(at);
    }
    if (!endsStatement() && !ENDS.contains(keyword())) {
      throw in.expected("';' or the end of the line");
    }
    return statement;
  }

  private boolean endsStatement() {
    return in.peek() == ';' || in.peek() == ',' || Cursor.endsLine(in.peek());
  }

  private boolean startsWord() {
    char c = in.peek();
    return Cursor.startsName(c)
        || Cursor.isDigit(c)
        || c == '\''
        || (c == '-' && Cursor.startsName(in.peek(1)));
  }

  private Statement command(int at, String name) {
    List<String> words = new ArrayList<>();
    while (!endsStatement()) {
      in.countNode();
      words.add(in.peek() == '\'' ? in.string() : in.word());
      in.skipBlanks();
    }
    return new Statement.Command(at, name, words);
  }

  private Statement assignmentOrCall(int at) {
    Expr left = head();
    Operator update = in.peek(1) == '=' ? UPDATES.get(in.peek()) : null;
    if (update != null) {
      in.moveTo(in.at() + 2);
      Expr value = new Expr.Chain(at, left, List.of(new Expr.Step(at, update, List.of(head()))));
      return new Statement.Assign(at, List.of(target(left)), value);
    }
    if (!in.take('=')) {
      return new Statement.Call(at, left);
    }
    if (left instanceof Expr.Brackets list && !list.braces() && list.rows().size() == 1) {
      Row row = list.rows().get(0);
      if (row.expressions().size() == row.numbers().length) {
        return new Statement.Assign(
            at, row.expressions().stream().map(StatementParser::target).toList(), head());
      }
    }
    return new Statement.Assign(at, List.of(target(left)), head());
  }

  private static Expr.Access target(Expr expression) {
    if (expression instanceof Expr.Access access) {
      return access;
    }
    throw Failure.fatal(expression.at(), "Only a variable can stand before '='.", "syntax");
  }
}
