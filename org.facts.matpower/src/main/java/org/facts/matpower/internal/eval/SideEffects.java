package org.facts.matpower.internal.eval;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.facts.matpower.internal.syntax.Expr;
import org.facts.matpower.internal.syntax.Program;
import org.facts.matpower.internal.syntax.Statement;
import org.facts.matpower.internal.value.Budget;
import org.facts.matpower.internal.value.Failure;
import org.jspecify.annotations.Nullable;

/** Decides whether code that is not evaluated could reach variables that it does not assign. */
final class SideEffects {
  /** These run text as code, or write into their caller's variables, wherever they stand. */
  private static final Set<String> INTRUSIVE =
      Set.of(
          "eval",
          "evalc",
          "evalin",
          "assignin",
          "feval",
          "builtin",
          "str2func",
          "run",
          "source",
          "input",
          "keyboard");

  /** These set or clear variables when they stand alone. */
  private static final Set<String> INTRUSIVE_ALONE =
      Set.of("load", "clear", "clearvars", "syms", "uiimport", "uiload", "uiopen");

  /** These are known not to be scripts, which would share the file's variables. */
  private static final Set<String> HARMLESS =
      Set.of(
          "clc", "close", "format", "warning", "disp", "display", "fprintf", "printf", "tic", "toc",
          "more", "echo", "figure", "hold", "grid", "addpath", "pkg", "save", "error");

  private final Program program;
  private final Variables variables;
  private final Budget budget;
  private final boolean intrusiveLocals;

  SideEffects(Program program, Variables variables, Budget budget) {
    this.program = program;
    this.variables = variables;
    this.budget = budget;
    this.intrusiveLocals =
        program.locals().values().stream()
            .flatMap(local -> local.body().stream())
            .anyMatch(this::reachesCaller);
  }

  private boolean reachesCaller(Statement statement) {
    return (statement instanceof Statement.Command command && INTRUSIVE.contains(command.name()))
        || statement.expressions().stream().anyMatch(e -> find(e, INTRUSIVE::contains) != null)
        || statement.inner().stream().anyMatch(this::reachesCaller);
  }

  /** Throws a fatal failure unless passing over the statement, without its blocks, is safe. */
  void requireContained(Statement statement) {
    for (Expr expression : statement.expressions()) {
      // What an assignment sets is a variable, whatever its name.
      boolean target =
          statement instanceof Statement.Assign assign && !expression.equals(assign.value());
      for (Expr part : target ? expression.parts() : List.of(expression)) {
        Expr.Access call = find(part, this::isIntrusive);
        if (call != null) {
          throw intrusion(call.at(), call.name());
        }
      }
    }
    if (statement instanceof Statement.Command command
        && !HARMLESS.contains(lower(command.name()))) {
      throw intrusion(command.at(), command.name());
    }
    if (statement instanceof Statement.Call call
        && call.expression() instanceof Expr.Access access
        && variables.get(access.name()) == null) {
      String name = lower(access.name());
      // A function gets copies of its arguments. Only a name without any can be a script.
      boolean function =
          HARMLESS.contains(name)
              || program.locals().containsKey(access.name())
              || access.selectors().stream()
                  .anyMatch(s -> s.kind() == '(' && !s.arguments().isEmpty());
      if (!function || INTRUSIVE_ALONE.contains(name)) {
        throw intrusion(access.at(), access.name());
      }
    }
  }

  static boolean isHarmless(String function) {
    return HARMLESS.contains(lower(function));
  }

  private boolean isIntrusive(String name) {
    return variables.get(name) == null
        && (INTRUSIVE.contains(lower(name))
            || (intrusiveLocals && program.locals().containsKey(name)));
  }

  /** The first use in an expression of one of some names. */
  Expr.@Nullable Access find(Expr expression, Predicate<String> names) {
    budget.steps(expression instanceof Expr.Brackets brackets ? 1 + brackets.rows().size() : 1);
    if (expression instanceof Expr.Access access && names.test(access.name())) {
      return access;
    }
    if (expression instanceof Expr.Access access && access.name().endsWith("fun")) {
      // cellfun and the like also take a function by its name in quotes.
      for (Expr part : access.parts()) {
        if (part instanceof Expr.Quoted name && names.test(name.value())) {
          return new Expr.Access(name.at(), name.value(), List.of());
        }
      }
    }
    for (Expr part : expression.parts()) {
      Expr.Access found = find(part, names);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static Failure intrusion(int at, String name) {
    return Failure.fatal(
        at,
        "FLDC does not run "
            + Failure.quote(name)
            + ", and as a script or command it could change the network. If this line"
            + " is a remark, start it with %. Otherwise load the case in MATLAB or Octave and write it out with savecase.",
        "cannot-evaluate");
  }
}
