package org.facts.matpower.internal.eval;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.facts.matpower.internal.syntax.Expr;
import org.facts.matpower.internal.syntax.Program;
import org.facts.matpower.internal.syntax.Statement;
import org.facts.matpower.internal.value.Budget;
import org.facts.matpower.internal.value.Cell;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Struct;
import org.facts.matpower.internal.value.Text;
import org.facts.matpower.internal.value.Unknown;
import org.facts.matpower.internal.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Runs a file's statements. One that cannot be evaluated is passed over, and all that it could have
 * assigned becomes {@link Unknown}; so does all that is assigned in a block that may or may not
 * run.
 */
public final class Interpreter {
  private final Budget budget;
  private final OtherFiles files;
  private final Variables variables;
  private final Evaluator evaluator;
  private final Assignment assignment;
  private final SideEffects effects;
  private final Map<Integer, Unknown> passedOver = new TreeMap<>();
  private long failures;

  /** Set once a {@code return} may have run: nothing after it is certain to. */
  private @Nullable Failure mayHaveReturned;

  /** Likewise for {@code break} and {@code continue}, up to the end of their loop. */
  private @Nullable Failure mayHaveJumped;

  private Interpreter(Program program, Budget budget, OtherFiles files) {
    this.budget = budget;
    this.files = files;
    variables = new Variables(budget);
    evaluator = new Evaluator(program, variables, budget, files);
    assignment = new Assignment(variables, evaluator, budget);
    effects = new SideEffects(program, variables, budget);
  }

  /**
   * Runs the file's script, or its function without arguments; may throw a fatal {@link Failure}.
   */
  public static Workspace run(Program program, Budget budget, OtherFiles files) {
    Interpreter interpreter = new Interpreter(program, budget, files);
    Program.Routine main = program.main();
    for (String input : main.inputs()) {
      Failure missing =
          Failure.unevaluable(
              main.at(), "FLDC has no value for the argument " + Failure.quote(input) + ".");
      interpreter.variables.set(input, missing.asUnknown(main.at()), main.at());
    }
    interpreter.block(main.body());
    return new Workspace(
        main.at(),
        false,
        main.name(),
        main.outputs(),
        interpreter.variables.all(),
        interpreter.assignment.assignedAt,
        interpreter.assignment.fieldStatements,
        List.copyOf(interpreter.passedOver.values()));
  }

  private @Nullable Failure doubt() {
    return mayHaveReturned != null ? mayHaveReturned : mayHaveJumped;
  }

  private Statement.Flow block(List<Statement> statements) {
    for (Statement statement : statements) {
      Failure doubt = doubt();
      if (doubt != null) {
        passOver(statement, doubt.inherited());
        continue;
      }
      budget.begin(statement.at());
      try {
        Statement.Flow flow = execute(statement);
        if (flow != Statement.Flow.NEXT) {
          return flow;
        }
      } catch (Failure failure) {
        passOver(statement, failure);
      }
    }
    return Statement.Flow.NEXT;
  }

  private Statement.Flow execute(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      assign(assign);
    } else if (statement instanceof Statement.Choice choice) {
      return block(chosen(choice));
    } else if (statement instanceof Statement.Loop loop) {
      return loop(loop);
    } else if (statement instanceof Statement.Try attempt) {
      return attempt(attempt);
    } else if (statement instanceof Statement.Jump jump) {
      return jump.flow();
    } else if (statement instanceof Statement.Command command) {
      command(command, command.name(), command.words());
    } else if (statement instanceof Statement.Call call) {
      call(call);
    }
    return Statement.Flow.NEXT;
  }

  private void assign(Statement.Assign assign) {
    List<Expr.Access> targets = assign.targets();
    List<Value> values = evaluator.values(assign.value(), targets.size());
    for (int i = 0; i < targets.size(); i++) {
      assignment.store(targets.get(i), assign.deletes() ? null : values.get(i));
      assignment.record(targets.get(i), assign.at());
    }
  }

  private List<Statement> chosen(Statement.Choice choice) {
    Value subject = choice.subject() == null ? null : evaluator.value(choice.subject());
    for (Statement.Branch branch : choice.branches()) {
      Expr test = branch.test();
      if (subject == null
          ? evaluator.isTrue(test)
          : matches(subject, evaluator.value(test), test.at())) {
        return branch.body();
      }
    }
    return choice.otherwise();
  }

  private boolean matches(Value subject, Value label, int at) {
    budget.steps(1);
    if (label instanceof Cell labels) {
      return labels.items().stream().anyMatch(item -> matches(subject, item, at));
    }
    return (subject instanceof Text && label instanceof Text)
        ? subject.equals(label)
        : Matrix.number(subject, at) == Matrix.number(label, at);
  }

  private Statement.Flow loop(Statement.Loop loop) {
    String variable = loop.variable();
    Matrix values = Matrix.EMPTY;
    if (variable != null) {
      values = Matrix.known(evaluator.value(loop.head()), loop.at());
      variables.set(variable, Matrix.EMPTY, loop.at());
    }
    budget.hold(values.weight());
    Statement.Flow flow = Statement.Flow.NEXT;
    for (int i = 0; flow != Statement.Flow.BREAK && flow != Statement.Flow.RETURN; i++) {
      budget.begin(loop.at());
      if (variable == null ? !evaluator.isTrue(loop.head()) : i == values.columns()) {
        break;
      }
      if (variable != null) {
        variables.set(
            variable,
            Matrix.ofColumns(values.rows(), new double[][] {values.column(i)}),
            loop.at());
      }
      flow = block(loop.inner());
      Failure doubt = doubt();
      if (doubt != null) {
        mayHaveJumped = null;
        passOver(loop, doubt.inherited());
        break;
      }
    }
    budget.hold(-values.weight());
    return flow == Statement.Flow.RETURN ? flow : Statement.Flow.NEXT;
  }

  /** Whatever was passed over in the body may have thrown, and so cut the body short. */
  private Statement.Flow attempt(Statement.Try attempt) {
    long before = failures;
    Statement.Flow flow = block(attempt.body());
    if (failures > before) {
      throw Failure.unevaluable(
          attempt.at(), "FLDC cannot tell whether this 'try' runs to its end.");
    }
    return flow;
  }

  private void call(Statement.Call call) {
    if (call.expression() instanceof Expr.Access access && variables.get(access.name()) == null) {
      if (access.name().equals("error")) {
        throw Failure.fatal(
            call.at(), "The file stops here with an error of its own.", "cannot-evaluate");
      }
      if (access.parts().isEmpty()) {
        command(call, access.name(), List.of());
        return;
      }
      if (access.parts().size() == 1
          && access.parts().get(0) instanceof Expr.Quoted file
          && load(access.name(), file.value(), call.at())) {
        return;
      }
      if (!SideEffects.isHarmless(access.name())) {
        throw Failure.unevaluable(
            call.at(), "FLDC does not call " + Failure.quote(access.name()) + ".");
      }
      effects.requireContained(call);
      failures++;
      return;
    }
    try {
      evaluator.value(call.expression());
    } catch (Failure failure) {
      // What is left of a statement that was cut off looks like this.
      if (failure.asUnknown(call.at()).at() == failure.at()) {
        throw Failure.fatal(failure.at(), failure.reason(), failure.code());
      }
      throw failure;
    }
  }

  private void command(Statement statement, String name, List<String> words) {
    String command = evaluator.isBuiltIn(name) ? name.toLowerCase(Locale.ROOT) : "";
    boolean plainNames = words.stream().allMatch(word -> word.matches("\\w+"));
    budget.steps(words.size());
    if (command.equals("define_constants")) {
      Map<String, Value> constants = Constants.all();
      budget.steps(constants.size());
      constants.forEach((constant, value) -> variables.set(constant, value, statement.at()));
    } else if ((command.equals("clear") || command.equals("clearvars")) && plainNames) {
      boolean all = words.isEmpty() || words.contains("all") || words.contains("variables");
      (all ? List.copyOf(variables.all().keySet()) : words).forEach(variables::clear);
    } else if ((command.equals("global") || command.equals("persistent")) && plainNames) {
      for (String word : words) {
        String reason =
            Failure.quote(word) + " is " + command + ", so code elsewhere may change it.";
        variables.share(
            word, Failure.unevaluable(statement.at(), reason).asUnknown(statement.at()));
      }
    } else if (words.size() != 1 || !load(name, words.get(0), statement.at())) {
      effects.requireContained(statement);
      failures++;
    }
  }

  /** Sets the variables of a MAT-file, if the command is {@code load} and the file is there. */
  private boolean load(String command, String file, int at) {
    Optional<Struct> loaded =
        command.equals("load") && evaluator.isBuiltIn(command)
            ? files.load(file, at)
            : Optional.empty();
    loaded.ifPresent(all -> all.fields().forEach((name, value) -> variables.set(name, value, at)));
    return loaded.isPresent();
  }

  private void passOver(Statement statement, Failure failure) {
    passedOver.putIfAbsent(statement.at(), failure.asUnknown(statement.at()));
    failures++;
    Set<String> changing = new HashSet<>();
    statement.inner().forEach(inner -> collectTargets(inner, changing));
    if (statement instanceof Statement.Loop loop && loop.variable() != null) {
      changing.add(loop.variable());
    }
    markUnknown(statement, failure, e -> effects.find(e, changing::contains) == null);
  }

  private void collectTargets(Statement statement, Set<String> names) {
    budget.steps(1);
    if (statement instanceof Statement.Assign assign) {
      assign.targets().forEach(target -> names.add(target.name()));
    } else if (statement instanceof Statement.Loop loop && loop.variable() != null) {
      names.add(loop.variable());
    }
    statement.inner().forEach(inner -> collectTargets(inner, names));
  }

  private void markUnknown(Statement statement, Failure failure, Predicate<Expr> reliable) {
    budget.begin(statement.at());
    Unknown unknown = failure.asUnknown(statement.at());
    effects.requireContained(statement);
    if (statement instanceof Statement.Assign assign) {
      for (Expr.Access target : assign.targets()) {
        assignment.markUnknown(target, unknown, assign.deletes() ? e -> false : reliable);
      }
    } else if (statement instanceof Statement.Jump jump) {
      if (jump.flow() == Statement.Flow.RETURN) {
        mayHaveReturned = failure;
      } else {
        mayHaveJumped = failure;
      }
    } else if (statement instanceof Statement.Loop loop && loop.variable() != null) {
      variables.set(loop.variable(), unknown, loop.at());
    }
    Failure outerJump = mayHaveJumped;
    statement.inner().forEach(inner -> markUnknown(inner, failure.inherited(), reliable));
    if (statement instanceof Statement.Loop) {
      mayHaveJumped = outerJump;
    }
  }
}
