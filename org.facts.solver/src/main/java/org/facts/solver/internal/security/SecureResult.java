package org.facts.solver.internal.security;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import org.facts.solver.Bottleneck;
import org.facts.solver.BusState;
import org.facts.solver.Ending;
import org.facts.solver.Engine;
import org.facts.solver.LineState;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.Status;
import org.facts.solver.internal.answer.Result;
import org.facts.solver.security.Outage;
import org.facts.solver.security.SecureSolution;

/** The one implementation of {@link SecureSolution}. */
record SecureResult(
    Result intact, List<Integer> checked, List<Outage> outages, List<Integer> bridges)
    implements SecureSolution, Serializable {
  /** This result as that of another problem, which must be the same one on this network. */
  SecureResult as(Problem other) {
    return new SecureResult(intact.as(other), checked, outages, bridges);
  }

  /** This result with the conflict of the intact network, if that is infeasible by itself. */
  SecureResult explainedBy(Solution unsecured) {
    return new SecureResult(
        intact.withConflict(unsecured.conflict(), seconds()), checked, outages, bridges);
  }

  @Override
  public Network network() {
    return intact.network();
  }

  @Override
  public Problem problem() {
    return intact.problem();
  }

  @Override
  public Status status() {
    return intact.status();
  }

  @Override
  public Ending ending() {
    return intact.ending();
  }

  @Override
  public OptionalDouble supply() {
    return intact.supply();
  }

  @Override
  public OptionalDouble value() {
    return intact.value();
  }

  @Override
  public OptionalDouble bound() {
    return intact.bound();
  }

  @Override
  public Engine engine() {
    return intact.engine();
  }

  @Override
  public double seconds() {
    return intact.seconds();
  }

  @Override
  public List<BusState> buses() {
    return intact.buses();
  }

  @Override
  public List<LineState> lines() {
    return intact.lines();
  }

  @Override
  public List<Double> linkFlows() {
    return intact.linkFlows();
  }

  @Override
  public List<Bottleneck> bottlenecks() {
    return intact.bottlenecks();
  }

  @Override
  public List<Integer> conflict() {
    return intact.conflict();
  }

  @Override
  public double shift(int line) {
    return intact.shift(line);
  }

  @Override
  public String toString() {
    return "secure " + intact;
  }
}
