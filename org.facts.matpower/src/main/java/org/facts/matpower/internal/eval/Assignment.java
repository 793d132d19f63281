package org.facts.matpower.internal.eval;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.facts.matpower.internal.syntax.Expr;
import org.facts.matpower.internal.value.Budget;
import org.facts.matpower.internal.value.Cell;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Struct;
import org.facts.matpower.internal.value.Unknown;
import org.facts.matpower.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Puts a value, or the fact that it is unknown, where a target such as mpc.bus(:, PD) points. */
final class Assignment {
  /** As in {@link Workspace}. */
  final Map<String, Integer> assignedAt = new HashMap<>();

  final Map<String, Set<Integer>> fieldStatements = new LinkedHashMap<>();

  private final Variables variables;
  private final Evaluator evaluator;
  private final Budget budget;
  private final Indexing indexing;

  Assignment(Variables variables, Evaluator evaluator, Budget budget) {
    this.variables = variables;
    this.evaluator = evaluator;
    this.budget = budget;
    this.indexing = new Indexing(budget);
  }

  /** Stores a value; null deletes the rows or columns named. */
  void store(Expr.Access target, @Nullable Value value) {
    Value result = stored(variables.get(target.name()), path(target), value, target.at());
    variables.set(target.name(), result, target.at());
  }

  /** Notes the statement that has set a target, if that is a whole variable or field. */
  void record(Expr.Access target, int statement) {
    List<Expr.Selector> path = target.selectors();
    if (path.isEmpty()) {
      assignedAt.put(target.name(), statement);
    } else if (path.stream().allMatch(selector -> selector.kind() == '.')) {
      List<String> fields = path.stream().map(evaluator::fieldName).toList();
      if (fields.size() == 1 || !assignedAt.containsKey(fields.get(0))) {
        assignedAt.put(fields.get(0), statement);
      }
      fieldStatements
          .computeIfAbsent(String.join(".", fields), key -> new LinkedHashSet<>())
          .add(statement);
    }
  }

  private static List<Expr.Selector> path(Expr.Access target) {
    if (target.selectors().size() > Budget.MAX_DEPTH) {
      throw Failure.tooDeep(target.at());
    }
    return target.selectors();
  }

  private Value stored(
      @Nullable Value old, List<Expr.Selector> path, @Nullable Value value, int at) {
    if (path.isEmpty()) {
      return Objects.requireNonNull(value);
    }
    Value whole = old == null ? Matrix.EMPTY : Evaluator.known(old);
    Expr.Selector selector = path.get(0);
    List<Expr.Selector> rest = path.subList(1, path.size());
    if (selector.kind() == '.' && (whole instanceof Struct || whole.size() == 0)) {
      Struct struct = whole instanceof Struct existing ? existing : Struct.EMPTY;
      String name = evaluator.fieldName(selector);
      budget.steps(struct.fields().size() / 2);
      return struct.with(name, stored(struct.get(name), rest, value, at));
    }
    if (selector.kind() == '.' || !rest.isEmpty()) {
      throw Failure.unevaluable(at, "FLDC sets fields only of a single struct.");
    }
    List<Subscript> subscripts = evaluator.subscripts(whole, selector, at);
    if (value == null) {
      return indexing.delete(whole, subscripts, at);
    }
    return indexing.write(
        whole, subscripts, selector.kind() == '{' ? Cell.of(1, 1, List.of(value)) : value, at);
  }

  /**
   * Marks as unknown the smallest part that covers all that an assignment could change: some
   * columns, a field, or the variable. What is unknown already keeps its first cause.
   *
   * @param reliable whether an expression still has the value that the assignment would see
   */
  void markUnknown(Expr.Access target, Unknown unknown, Predicate<Expr> reliable) {
    Value result = withUnknown(variables.get(target.name()), path(target), unknown, reliable);
    variables.set(target.name(), result, target.at());
  }

  private Value withUnknown(
      @Nullable Value old, List<Expr.Selector> path, Unknown unknown, Predicate<Expr> reliable) {
    if (old instanceof Unknown earlier && !path.isEmpty()) {
      return earlier;
    }
    if (path.isEmpty()) {
      return old instanceof Unknown earlier && earlier.cause().at() == unknown.cause().at()
          ? earlier
          : unknown;
    }
    Expr.Selector selector = path.get(0);
    List<Expr> arguments = selector.arguments();
    if (selector.kind() == '.'
        && arguments.get(0) instanceof Expr.Quoted name
        && (old == null || old instanceof Struct)) {
      Struct struct = old instanceof Struct existing ? existing : Struct.EMPTY;
      budget.steps(struct.fields().size());
      return struct.with(
          name.value(),
          withUnknown(struct.get(name.value()), path.subList(1, path.size()), unknown, reliable));
    }
    if (selector.kind() == '('
        && path.size() == 1
        && old instanceof Matrix matrix
        && arguments.size() == 2
        && arguments.stream().allMatch(reliable)) {
      return withUnknownColumns(matrix, selector, unknown);
    }
    return unknown;
  }

  /** The other columns stay known only if the matrix surely keeps its size. */
  private Value withUnknownColumns(Matrix matrix, Expr.Selector selector, Unknown unknown) {
    List<Subscript> subscripts;
    try {
      subscripts = evaluator.subscripts(matrix, selector, unknown.at());
    } catch (Failure failure) {
      failure.asUnknown(unknown.at());
      return unknown;
    }
    Subscript columns = subscripts.get(1);
    if (matrix.size() == 0
        || subscripts.get(0).extent() > matrix.rows()
        || columns.extent() > matrix.columns()) {
      return unknown;
    }
    budget.steps(10L * (columns.count() + matrix.unknownColumns().size()));
    Map<Integer, Unknown> marked = new TreeMap<>(matrix.unknownColumns());
    columns.stream().forEach(column -> marked.putIfAbsent(column, unknown));
    return matrix.withUnknownColumns(marked);
  }
}
