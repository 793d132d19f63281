package org.facts.dsl.ui.asking;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facts.dsl.Syntax;
import org.facts.internal.request.Variant;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Problem;

/**
 * What the user asks, from which a statement is written.
 *
 * @param variant any but switching
 * @param scenario its name; empty for the network as it is
 * @param moves the most devices that may move, where moves are asked for
 * @param against for a secure solve, names of lines with commas between them; blank for all
 */
record Question(Variant variant, Problem problem, String scenario, int moves, String against) {
  /** The name of its command. */
  String title() {
    return switch (variant) {
      case AC -> "Solve in AC";
      case SECURE -> "Solve Securely";
      case MOVES -> "Solve with Few Moves";
      case REPAIR -> "Order Repairs";
      case SWITCH -> throw new IllegalStateException("No command asks for switching");
    };
  }

  /** What its answer will be. */
  String purpose() {
    return switch (variant) {
      case AC ->
          "Finds the greatest supply that holds under the AC equations, within MVA ratings, voltage bands and reactive limits.";
      case SECURE ->
          "Finds the greatest supply that also holds after the loss of any one line. The devices may be set anew after each outage.";
      case MOVES ->
          "Finds the greatest supply with only a few devices away from rest, and the gain of each further move.";
      default ->
          "Finds the order in which to bring back what a scenario removes, so that the most load is served along the way.";
    };
  }

  /** Such as {@code solve mff moves 5 in storm}. */
  String statement(Network network) {
    String solve = "solve " + problem.id() + " " + variant.id();
    String head =
        switch (variant) {
          case REPAIR -> variant.id();
          case MOVES -> solve + " " + moves;
          case SECURE -> against.isBlank() ? solve : solve + " against " + outages(network);
          default -> solve;
        };
    return scenario.isEmpty() ? head : head + " in " + Syntax.spell(scenario);
  }

  private String outages(Network network) {
    return Stream.of(against.split(",", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .map(name -> reference(network, name))
        .collect(Collectors.joining(", "));
  }

  /** A name that no line has goes in quotes, so that the error is about that name as a whole. */
  private static String reference(Network network, String name) {
    int line = network.lines().stream().map(Line::name).toList().indexOf(name);
    return line < 0 ? Syntax.spell(name) : Syntax.lineReference(network, line);
  }
}
