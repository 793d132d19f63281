package org.facts.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.facts.dsl.FldcFile;
import org.facts.internal.request.Variant;
import org.facts.runner.Answer;
import org.facts.runner.Input;
import org.facts.runner.Request;
import org.facts.runner.Requests;
import org.facts.solver.Problem;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options with which {@code solve} asks more than the plain question. */
final class VariantOptions {
  @Option(
      names = "--ac",
      description =
          "Go on from the DC answer to settings that hold in AC, with losses, voltage limits and"
              + " reactive power. It needs a grid file, or an import of one.")
  private boolean ac;

  @Option(
      names = "--moves",
      paramLabel = "K",
      converter = Values.Count.class,
      description = "Move the devices of at most K lines, and show what each further move gains.")
  private @Nullable Integer moves;

  @Option(
      names = "--secure",
      description =
          "Supply only what also holds after the outage of any one line that is no bridge. The"
              + " devices may be set anew after each outage.")
  private boolean secure;

  @Option(
      names = "--against",
      paramLabel = "LINES",
      description = "With --secure: the lines that may be lost, such as a-b,c-d#2,tie.")
  private List<String> against = new ArrayList<>();

  @Option(
      names = "--switch",
      paramLabel = "K",
      converter = Values.Positive.class,
      description =
          "Open up to K lines: of those marked switchable, or any if none is. Compares switching"
              + " alone, devices alone and both.")
  private @Nullable Integer openings;

  @Option(
      names = "--switchable",
      paramLabel = "LINES",
      description = "With --switch: the lines that may be opened, such as a-b,c-d#2,tie.")
  private List<String> switchable = new ArrayList<>();

  /** Refuses options that do not combine, before any file is read. */
  void check(Optional<Problem> problem) {
    if (openings == null && !switchable.isEmpty()) {
      throw new UsageException("--switchable needs --switch K, the most lines to open.");
    }
    if (!secure && !against.isEmpty()) {
      throw new UsageException("--against needs --secure.");
    }
    UnaryOperator<String> spelling = word -> "--" + word;
    List<Variant> given = given();
    if (given.size() > 1) {
      throw new UsageException(given.get(0).objection(given.get(1), spelling));
    }
    if (moves != null) {
      Optional<String> objection = problem.flatMap(it -> Variant.MOVES.objection(it, spelling));
      if (objection.isPresent()) {
        throw new UsageException(objection.get());
      }
    }
  }

  /** What these options ask, once one {@link #isGiven}. */
  Request<Answer> request(
      Input input, Requests requests, Optional<Problem> problem, Scenario scenario)
      throws InvalidInputException {
    if (openings != null) {
      List<Integer> lines =
          switchable.isEmpty()
              ? input.declared(FldcFile::switchable)
              : LineList.of(switchable, "--switchable", input.network());
      return requests.open(lines, openings, problem, scenario);
    } else if (moves != null) {
      return requests.move(moves, scenario);
    } else if (secure) {
      List<Integer> lines = LineList.of(against, "--against", input.network());
      return requests.secure(problem.orElse(Problem.MFF), lines, scenario);
    }
    return requests.inAc(problem.orElse(Problem.MFF), scenario);
  }

  /** Whether the question is asked in the scenarios of the file's statements. --switch is not. */
  boolean followsStatements() {
    return openings == null;
  }

  /** Whether any of them is given. */
  boolean isGiven() {
    return !given().isEmpty();
  }

  private List<Variant> given() {
    Map<Variant, Boolean> given =
        Map.of(
            Variant.SWITCH,
            openings != null,
            Variant.MOVES,
            moves != null,
            Variant.SECURE,
            secure,
            Variant.AC,
            ac);
    return Stream.of(Variant.values()).filter(it -> given.getOrDefault(it, false)).toList();
  }
}
