package org.facts.matpower.internal.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A statement. */
public sealed interface Statement {
  /** Its offset in the file. */
  int at();

  /** The expressions that it evaluates itself, outside its blocks. */
  default List<Expr> expressions() {
    return List.of();
  }

  /** The statements directly inside it. */
  default List<Statement> inner() {
    return List.of();
  }

  /** {@code a = x} or {@code [a, b] = x}. */
  record Assign(int at, List<Expr.Access> targets, Expr value) implements Statement {
    /** Whether it is {@code a(...) = []}, which takes rows or columns out. */
    public boolean deletes() {
      List<Expr.Selector> path = targets.get(0).selectors();
      boolean empty =
          (value instanceof Expr.Brackets brackets
                  && !brackets.braces()
                  && brackets.rows().isEmpty())
              || (value instanceof Expr.Quoted quoted && quoted.value().isEmpty());
      return empty && !path.isEmpty() && path.get(path.size() - 1).kind() == '(';
    }

    @Override
    public List<Expr> expressions() {
      return Stream.concat(targets.stream(), Stream.of(value)).toList();
    }
  }

  /** An expression on its own: a call, a script's name, or a value to show. */
  record Call(int at, Expr expression) implements Statement {
    @Override
    public List<Expr> expressions() {
      return List.of(expression);
    }
  }

  /** Words after a name, as in {@code format long} or {@code global x}. */
  record Command(int at, String name, List<String> words) implements Statement {}

  /** {@code if} with its {@code elseif}s, or {@code switch} with its cases. */
  record Choice(int at, @Nullable Expr subject, List<Branch> branches, List<Statement> otherwise)
      implements Statement {
    @Override
    public List<Expr> expressions() {
      return Stream.concat(Stream.ofNullable(subject), branches.stream().map(Branch::test))
          .toList();
    }

    @Override
    public List<Statement> inner() {
      return Stream.concat(branches.stream().flatMap(b -> b.body().stream()), otherwise.stream())
          .toList();
    }
  }

  /** A condition, or the label of a case, with its block. */
  record Branch(Expr test, List<Statement> body) {}

  /** {@code for variable = head}, or without a variable {@code while head}. */
  record Loop(int at, @Nullable String variable, Expr head, List<Statement> inner)
      implements Statement {
    @Override
    public List<Expr> expressions() {
      return List.of(head);
    }
  }

  /** {@code try} and {@code catch}. */
  record Try(int at, List<Statement> body, List<Statement> handler) implements Statement {
    @Override
    public List<Statement> inner() {
      return Stream.concat(body.stream(), handler.stream()).toList();
    }
  }

  /** {@code break}, {@code continue} or {@code return}. */
  record Jump(int at, Flow flow) implements Statement {}

  /** Where to go on after a statement. */
  enum Flow {
    NEXT,
    BREAK,
    CONTINUE,
    RETURN
  }
}
