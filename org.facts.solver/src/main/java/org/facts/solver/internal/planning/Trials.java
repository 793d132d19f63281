package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.solver.internal.lp.Basis;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Outcome;
import org.facts.solver.internal.lp.Session;

/** Tries choices, each from the basis of a neighbour. It belongs to one thread. */
final class Trials implements AutoCloseable {
  /** Rounds of sign flipping for a choice that is only compared with its rivals. */
  private static final int QUICK = 2;

  private static final int THOROUGH = 100;

  /** Where several devices must turn together, some flips in a row gain nothing. */
  private static final int PATIENCE = 3;

  private final Question question;
  private final List<TrialModel> models = new ArrayList<>();
  private final List<Session> sessions = new ArrayList<>();

  /** A choice and the LP of each scene, not yet verified. */
  record Trial(Choice choice, List<LpResult> results, List<Optional<Basis>> bases) {
    /**
     * The total supply in model units: −∞ unless every scene is feasible, ∞ if one is unbounded.
     */
    double supply() {
      double sum = 0;
      for (LpResult result : results) {
        if (!result.isOptimal() && result.outcome() != Outcome.UNBOUNDED) {
          return NEGATIVE_INFINITY;
        }
        sum += result.isOptimal() ? result.objective() : POSITIVE_INFINITY;
      }
      return sum;
    }
  }

  Trials(Question question) {
    this.question = question;
    for (Scene scene : question.scenes()) {
      TrialModel model = new TrialModel(scene);
      models.add(model);
      sessions.add(question.open(model.circuit().model()));
    }
  }

  /** No line chosen, with the directions of MPF. */
  Choice unchanged(Deadline deadline) {
    List<BitSet> backward = new ArrayList<>();
    for (int scene = 0; scene < models.size(); scene++) {
      TrialModel model = models.get(scene);
      model.rest(new BitSet());
      LpResult result = sessions.get(scene).solve(Session.Algorithm.DUAL, deadline);
      backward.add(
          result.isOptimal() ? model.circuit().read(result.values()).backward() : new BitSet());
    }
    return new Choice(new BitSet(), backward);
  }

  /** Solves a choice from the last basis, and flips signs until that gains nothing. */
  Trial climb(Choice choice, Deadline deadline) {
    return solve(choice, THOROUGH, deadline);
  }

  /** Flips the signs of a trial until that gains nothing. */
  Trial climb(Trial trial, Deadline deadline) {
    restore(trial);
    Trial higher = climb(trial.choice(), deadline);
    return higher.supply() >= trial.supply() ? higher : trial;
  }

  /** Solves the choice that differs from a trial's in one line. */
  Trial toggle(Trial from, int line, Deadline deadline) {
    restore(from);
    return solve(from.choice().toggled(line), QUICK, deadline);
  }

  /** What the duals of a trial expect of a further line. Without duals, shifts are to blame. */
  double promise(Trial trial, int line) {
    return IntStream.range(0, models.size())
        .mapToDouble(
            scene ->
                trial.results().get(scene).isOptimal()
                    ? models.get(scene).promise(line, trial.results().get(scene))
                    : Math.abs(question.scenes().get(scene).grid().shift(line)))
        .sum();
  }

  private void restore(Trial trial) {
    for (int scene = 0; scene < models.size(); scene++) {
      trial.bases().get(scene).ifPresent(sessions.get(scene)::restore);
    }
  }

  private Trial solve(Choice choice, int rounds, Deadline deadline) {
    List<BitSet> directions = new ArrayList<>();
    List<LpResult> results = new ArrayList<>();
    List<Optional<Basis>> bases = new ArrayList<>();
    for (int scene = 0; scene < models.size(); scene++) {
      TrialModel model = models.get(scene);
      Session session = sessions.get(scene);
      BitSet backward = choice.backward().get(scene);
      model.set(choice.lines(), backward);
      LpResult result = session.solve(Session.Algorithm.DUAL, deadline);
      boolean hasBasis = result.isOptimal();
      for (int round = 0, idle = 0; hasBasis && round < rounds && idle <= PATIENCE; round++) {
        BitSet flipped = model.betterReversed(choice.lines(), backward, result);
        if (flipped.isEmpty()) {
          break;
        }
        flipped.xor(backward);
        model.set(choice.lines(), flipped);
        LpResult next = session.solve(Session.Algorithm.DUAL, deadline);
        hasBasis = next.isOptimal();
        if (hasBasis || next.outcome() == Outcome.UNBOUNDED) {
          idle = Ledger.exceeds(next.objective(), result.objective()) ? 0 : idle + 1;
          result = next;
          backward = flipped;
        }
      }
      directions.add(
          result.isOptimal() ? model.backward(choice.lines(), backward, result) : backward);
      results.add(result);
      bases.add(hasBasis ? Optional.of(session.basis()) : Optional.empty());
    }
    return new Trial(new Choice(choice.lines(), directions), results, bases);
  }

  @Override
  public void close() {
    sessions.forEach(Session::close);
  }
}
