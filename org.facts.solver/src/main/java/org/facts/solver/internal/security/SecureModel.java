package org.facts.solver.internal.security;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.facts.solver.internal.formulation.Circuit;
import org.facts.solver.internal.lp.Constraint;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.security.OutageModel.Unmodelled;

/** A model of the intact network, with the states after the outages of a watchlist added. */
final class SecureModel {
  private final Circuit circuit;
  private final OutageModel.Setup setup;
  private final Map<Integer, OutageModel> outages = new LinkedHashMap<>();

  private SecureModel(
      SecureGrid secure,
      Circuit circuit,
      DistributionFactors factors,
      Watchlist watchlist,
      Unmodelled unmodelled) {
    this.circuit = circuit;
    setup =
        new OutageModel.Setup(
            secure, factors, circuit.model(), IntactLines.of(circuit), unmodelled);
    watchlist
        .entries()
        .forEach(
            (outage, entry) -> {
              OutageModel state = new OutageModel(setup, outage, entry.devices());
              entry.ratings().forEach(state::keep);
              outages.put(outage, state);
            });
  }

  /**
   * A model in which a device that the watchlist leaves out keeps its offset after an outage. That
   * is its keeping its setting, if the circuit holds it at the factors' reference.
   */
  static SecureModel holding(
      SecureGrid secure, Circuit circuit, DistributionFactors factors, Watchlist watchlist) {
    return new SecureModel(secure, circuit, factors, watchlist, Unmodelled.HELD);
  }

  /** A model in which such a device is loose, so that every secure dispatch is a solution. */
  static SecureModel relaxed(
      SecureGrid secure, Circuit circuit, DistributionFactors factors, Watchlist watchlist) {
    return new SecureModel(secure, circuit, factors, watchlist, Unmodelled.LOOSE);
  }

  Circuit circuit() {
    return circuit;
  }

  DistributionFactors factors() {
    return setup.factors();
  }

  Map<Integer, OutageModel> outages() {
    return outages;
  }

  /** Visits each device that has columns after an outage, and a direction to choose. */
  void forEachDirected(BiConsumer<Device, LineAfterOutage> visit) {
    outages.forEach(
        (outage, state) ->
            state
                .lines()
                .forEach(
                    (line, after) -> {
                      if (after.hasDirection()) {
                        visit.accept(new Device(outage, line), after);
                      }
                    }));
  }

  /** The outages that hold the objective back. */
  Set<Integer> binding(LpResult result) {
    return outages.entrySet().stream()
        .filter(entry -> !entry.getValue().bindingRows(result).isEmpty())
        .map(Map.Entry::getKey)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Hears what changing a device's offset after an outage is worth, per unit. */
  interface OffsetPrices {
    /** Takes the sum over the rows, and the sum of its terms' magnitudes. */
    void accept(int line, double net, double gross);
  }

  /** Prices the devices that have no columns after one of the {@link #binding} outages. */
  void priceOffsets(int outage, LpResult result, OffsetPrices prices) {
    OutageModel state = Objects.requireNonNull(outages.get(outage));
    int[] devices = setup.secure().devices();
    double[] net = new double[devices.length];
    double[] gross = new double[devices.length];
    for (OutageModel.Row row : state.bindingRows(result)) {
      OutageRows.Effects effects = state.equations().effects(row.line(), row.quantity());
      for (int i = 0; i < devices.length; i++) {
        double price = -result.dual(row.index()) * effects.of(devices[i]);
        net[i] += price;
        gross[i] += Math.abs(price);
      }
    }
    for (int i = 0; i < devices.length; i++) {
      if (gross[i] > 0 && !state.lines().containsKey(devices[i])) {
        prices.accept(devices[i], net[i], gross[i]);
      }
    }
  }

  /** Whether some device may move after an outage without having columns. */
  boolean hasLoose(int outage) {
    OutageModel state = outages.get(outage);
    return Arrays.stream(setup.loose())
        .anyMatch(line -> line != outage && (state == null || !state.lines().containsKey(line)));
  }

  /** By how much a solution would break the row of a rating, in MW or degrees. */
  double excess(int outage, Rating rating, double[] values) {
    OutageModel state = outages.get(outage);
    Constraint row =
        (state == null ? new OutageRows(setup, outage, Map.of()) : state.equations()).keep(rating);
    double value = row.sum().at(values);
    return Math.max(value - row.upper(), row.lower() - value)
        * rating.quantity().unit(circuit.grid());
  }

  /** The intact state of a solution. */
  State intact(double[] values) {
    return State.intact(circuit, factors().forest(), values);
  }

  /** The state after each outage, as the model has it. A loose device keeps its offset there. */
  IntFunction<State> states(State intact, double[] values) {
    PowerFlow powerFlow = new PowerFlow(factors(), intact);
    return outage -> {
      OutageModel state = outages.get(outage);
      return state == null ? powerFlow.after(outage) : state.state(powerFlow, values);
    };
  }
}
