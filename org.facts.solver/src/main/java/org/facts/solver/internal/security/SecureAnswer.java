package org.facts.solver.internal.security;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.facts.internal.graph.Topology;
import org.facts.solver.Problem;
import org.facts.solver.internal.answer.VerifiedPoint;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.security.Outage;
import org.facts.solver.security.Setting;

/** A dispatch whose state after every outage has passed the verifier. Only that can make one. */
final class SecureAnswer {
  private final Candidate candidate;
  private final PowerFlow held;
  private final OutageVerifier verifier;
  private final List<Outage> outages = new ArrayList<>();

  /**
   * A dispatch that may be secure.
   *
   * @param point its intact state
   * @param intact the same as arrays
   * @param switched the state after an outage, for where the intact settings do not do
   * @param binding the outages that hold its value back
   */
  record Candidate(
      VerifiedPoint point, State intact, IntFunction<State> switched, Set<Integer> binding) {}

  private SecureAnswer(SecureGrid secure, Problem problem, Candidate candidate) {
    this.candidate = candidate;
    held = PowerFlow.holding(secure.grid(), candidate.intact());
    verifier = new OutageVerifier(secure.grid().network(), problem, candidate.point());
  }

  /**
   * Checks every outage, first with the devices left as they are. Empty if one fails, or if the
   * deadline passes.
   *
   * @param failures hears of each outage that fails
   */
  static Optional<SecureAnswer> verify(
      SecureGrid secure,
      Problem problem,
      Candidate candidate,
      IntConsumer failures,
      Deadline deadline) {
    SecureAnswer answer = new SecureAnswer(secure, problem, candidate);
    boolean holds = true;
    for (int outage : secure.outages()) {
      if (deadline.passed()) {
        return Optional.empty();
      }
      Optional<Outage> checked =
          answer
              .check(outage, answer.held.after(outage))
              .or(() -> answer.check(outage, candidate.switched().apply(outage)));
      checked.filter(SecureAnswer::isWorthListing).ifPresent(answer.outages::add);
      if (checked.isEmpty()) {
        holds = false;
        failures.accept(outage);
      }
    }
    return holds ? Optional.of(answer) : Optional.empty();
  }

  /** Whether an outage binds or needs other settings. */
  static boolean isWorthListing(Outage outage) {
    return outage.binds() || !outage.settings().isEmpty();
  }

  /** A state after an outage as users see it, if it passes the verifier. */
  Optional<Outage> check(int outage, State state) {
    if (verifier.objection(outage, state).isPresent()) {
      return Optional.empty();
    }
    boolean binds = candidate.binding().contains(outage);
    List<Setting> settings = state.switchedFrom(candidate.intact());
    return Optional.of(
        binds || !settings.isEmpty()
            ? new Outage(outage, binds, settings, congested(state), verifier.atAngleLimit(state))
            : new Outage(outage, false, List.of(), List.of(), List.of()));
  }

  /** A full bridge is so after every outage, and would hide the lines that this one fills. */
  private List<Integer> congested(State state) {
    Topology topology = held.factors().grid().topology();
    return verifier.congested(state).stream().filter(line -> !topology.isBridge(line)).toList();
  }

  Candidate candidate() {
    return candidate;
  }

  /** The power flow with the intact settings. */
  PowerFlow held() {
    return held;
  }

  /** The outages that bind or need other settings. */
  List<Outage> outages() {
    return outages;
  }

  /** The verified state after an outage. */
  State after(int outage) {
    State state = held.after(outage);
    return verifier.objection(outage, state).isEmpty() ? state : candidate.switched().apply(outage);
  }
}
