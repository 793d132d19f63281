package org.facts.internal.request;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.facts.solver.Method;
import org.facts.solver.Problem;

/**
 * A question beyond the plain solve, and what it combines with. No two variants combine.
 *
 * <p>Each objection is a message for the user. Its {@code spelling} turns a word into what the user
 * wrote: {@code 'ac'} in a file, and {@code --ac} on the command line.
 */
public enum Variant {
  SWITCH(Problem.MFF, Problem.MPF),
  MOVES(Problem.MFF),
  SECURE(Problem.MFF, Problem.MPF),
  AC(Problem.MFF, Problem.MPF),
  REPAIR(Problem.MFF);

  /** The methods that every variant takes. The paper's Model 1 answers only the plain question. */
  public static final List<Method> METHODS = List.of(Method.TIGHT, Method.FAST);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Problem> problems;

  Variant(Problem... problems) {
    this.problems = List.of(problems);
  }

  /** The word for it in files, and its option without the dashes. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The problems that it takes. */
  public List<Problem> problems() {
    return problems;
  }

  /** Why it cannot be asked together with another variant. */
  public String objection(Variant other, UnaryOperator<String> spelling) {
    return spelling.apply(id())
        + " does not combine with "
        + spelling.apply(other.id())
        + ". Ask for each in a solve of its own.";
  }

  /** Why it cannot be asked of this problem, if it cannot. */
  public Optional<String> objection(Problem problem, UnaryOperator<String> spelling) {
    String taken = problems.stream().map(Problem::id).collect(Collectors.joining(" or "));
    return problems.contains(problem)
        ? Optional.empty()
        : Optional.of(
            spelling.apply(id()) + " goes with " + taken + ", and not with " + problem.id() + ".");
  }

  /** Why it cannot be solved by this method, if it cannot. */
  public Optional<String> objection(Method method, UnaryOperator<String> spelling) {
    return METHODS.contains(method)
        ? Optional.empty()
        : Optional.of(
            spelling.apply(id())
                + " goes with the method tight or fast, and not with "
                + method.id()
                + ".");
  }
}
