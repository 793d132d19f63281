package org.facts.solver.internal.search;

import java.util.BitSet;
import java.util.Optional;
import org.facts.solver.internal.answer.Explanation;
import org.facts.solver.internal.answer.VerifiedPoint;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.formulation.DirectedModel;
import org.facts.solver.internal.formulation.Flows;
import org.facts.solver.internal.lp.Basis;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.internal.lp.Terms;
import org.facts.solver.internal.lp.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Post-optimisation of the best answer. Among the settings with its supply it finds one that moves
 * the devices little, and then the bottlenecks.
 */
final class Finish {
  private static final int FLIPPING_ROUNDS = 5;

  /** A device is moved only if each MW that it carries so gains at least this much supply. */
  private static final double MOVEMENT_PRICE = 1e-7;

  private final Search search;
  private Incumbent.@Nullable Answer finished;

  Finish(Search search) {
    this.search = search;
  }

  /**
   * Finishes the incumbent, unless that is done or not wanted. What the deadline cuts off is left
   * out.
   */
  void run(Optional<MvfOptimum> start, Deadline deadline) {
    Incumbent.Answer answer = search.incumbent().best().orElse(null);
    if (!search.finishes() || answer == null || answer.equals(finished)) {
      return;
    }
    DirectedModel model = new DirectedModel(search.grid(), Circuit.Loops.CYCLES);
    MvfOptimum optimum =
        start
            .filter(this::isTooCostlyToRepeat)
            .or(() -> solve(model, answer.backward(), start.flatMap(MvfOptimum::basis), deadline))
            .orElse(null);
    if (optimum == null) {
      return;
    }
    model.direct(optimum.backward(), optimum.resting());
    Flows flows = model.circuit().read(optimum.result().values());
    Optional<Flows> leastMoved =
        !search.grid().hasDevices() || deadline.passed()
            ? Optional.empty()
            : minimiseMovement(model, optimum, deadline);
    Optional<VerifiedPoint> point =
        leastMoved.flatMap(search.incumbent()::verify).filter(search.incumbent()::isAsGood);
    Flows chosen = point.isPresent() ? leastMoved.orElseThrow() : flows;
    Explanation explanation =
        search.options().explains()
            ? new Bottlenecks(model, optimum.result()).at(chosen, search.until(deadline))
            : Explanation.NONE;
    finished =
        new Incumbent.Answer(
            point.or(() -> search.incumbent().verify(flows)).orElse(answer.point()),
            answer.backward(),
            answer.engine(),
            explanation);
    search.incumbent().replace(finished);
  }

  /** Without a basis to restart from, an LP that has the best supply is taken as it is. */
  private boolean isTooCostlyToRepeat(MvfOptimum known) {
    return search.isLargeAndInterior(known.result())
        && !Tolerances.exceeds(search.incumbent().value(), known.result().objective());
  }

  private Optional<MvfOptimum> solve(
      DirectedModel model, BitSet backward, Optional<Basis> start, Deadline deadline) {
    model.direct(backward);
    try (Session session = search.open(model.circuit())) {
      start.ifPresent(session::restore);
      LpResult result =
          session.solve(
              start.isPresent() ? Session.Algorithm.PRIMAL : search.fromNothing(), deadline);
      return result.isOptimal()
          ? Optional.of(MvfOptimum.of(backward, new BitSet(), result, session))
          : Optional.empty();
    }
  }

  /**
   * Holds the supply, and minimises the flow that devices carry away from their nominal value, plus
   * the shifters' distance from rest. It leaves the model as it was.
   */
  private Optional<Flows> minimiseMovement(
      DirectedModel model, MvfOptimum optimum, Deadline deadline) {
    BitSet backward = (BitSet) optimum.backward().clone();
    Circuit circuit = model.circuit();
    Runnable restorer = circuit.model().restorer();
    Optional<Flows> leastMoved = Optional.empty();
    try (Session session = search.open(circuit)) {
      for (int round = 0; round < FLIPPING_ROUNDS; round++) {
        model.direct(backward, optimum.resting());
        Terms movement =
            model.movement(backward).plus(1, model.directShifters(optimum.result().values()));
        seekLeastMovement(circuit, movement, optimum.result());
        if (round == 0) {
          optimum.basis().ifPresent(session::restore);
        }
        LpResult result = session.solve(Session.Algorithm.PRIMAL, deadline);
        if (!result.isOptimal()) {
          break;
        }
        leastMoved = Optional.of(circuit.read(result.values()));
        BitSet reversed = model.betterReversed(backward, result);
        reversed.andNot(model.betterReversed(optimum.backward(), optimum.result()));
        reversed.andNot(optimum.resting());
        boolean atRest = movement.at(result.values()) == 0;
        if (reversed.isEmpty() || atRest || search.isLargeAndInterior(optimum.result())) {
          break;
        }
        backward.xor(reversed);
      }
    }
    restorer.run();
    return leastMoved;
  }

  /**
   * Holding the supply fixes so many columns that rows become nearly dependent, which the interior
   * point method cannot bear. There the supply stays the objective, and movement gets a tiny price.
   */
  private void seekLeastMovement(Circuit circuit, Terms movement, LpResult optimum) {
    if (search.isLargeAndInterior(optimum)) {
      circuit
          .model()
          .maximise(new Terms().plus(1, circuit.value()).plus(-MOVEMENT_PRICE, movement));
    } else {
      optimum.holdOptimal(circuit.model());
      circuit.model().maximise(new Terms().plus(-1, movement));
    }
  }
}
