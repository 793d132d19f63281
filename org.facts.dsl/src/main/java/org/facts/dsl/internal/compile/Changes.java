package org.facts.dsl.internal.compile;

import java.util.Optional;
import java.util.OptionalLong;
import org.facts.dsl.language.fldc.ChangeClause;
import org.facts.dsl.language.fldc.CloseClause;
import org.facts.dsl.language.fldc.CongestionClause;
import org.facts.dsl.language.fldc.FactsClause;
import org.facts.dsl.language.fldc.Interval;
import org.facts.dsl.language.fldc.PriorityClause;
import org.facts.dsl.language.fldc.Quantity;
import org.facts.dsl.language.fldc.RandomDraw;
import org.facts.dsl.language.fldc.RemoveClause;
import org.facts.solver.scenario.Amount;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.ReactanceRange;
import org.jspecify.annotations.Nullable;

/** Compiles the clauses of a scenario. */
final class Changes {
  private static final long DEFAULT_SEED = 1;

  private final Values values;
  private final Buses buses;
  private final LineReferences lines;

  Changes(Values values, Buses buses, LineReferences lines) {
    this.values = values;
    this.buses = buses;
    this.lines = lines;
  }

  /** So many lines, or such a share of them. */
  static Optional<Amount> amount(Values values, Quantity size, boolean percent) {
    if (percent) {
      double share = values.percent(size, "A share of the lines");
      return Double.isNaN(share) ? Optional.empty() : Optional.of(new Amount.Percent(share));
    }
    return values.whole(size, "A number of lines", 0, Integer.MAX_VALUE).stream()
        .<Amount>mapToObj(count -> new Amount.Count((int) count))
        .findFirst();
  }

  /** The change, unless a value of the clause is faulty. */
  Optional<Change> compile(ChangeClause clause) {
    if (clause instanceof CongestionClause congestion) {
      double generation = factor(congestion.getGeneration());
      double load = factor(congestion.getLoad());
      return Double.isNaN(generation + load)
          ? Optional.empty()
          : Optional.of(new Change.Congestion(generation, load));
    }
    if (clause instanceof CloseClause close) {
      return Optional.of(
          lines.meansAll(close.getLines())
              ? new Change.CloseAll()
              : new Change.CloseLines(lines.withLinks(close.getLines())));
    }
    if (clause instanceof PriorityClause priority) {
      return Optional.of(
          new Change.Priority(
              buses.resolveAll(priority.getBuses()), values.priority(priority.getWeight())));
    }
    return clause instanceof RemoveClause remove ? remove(remove) : facts((FactsClause) clause);
  }

  private Optional<Change> remove(RemoveClause clause) {
    if (clause.getDraw() != null) {
      long seed = seed(clause.getSeed());
      return drawn(clause.getDraw()).map(amount -> new Change.RemoveRandom(amount, seed));
    }
    if (!clause.getPlants().isEmpty()) {
      return Optional.of(new Change.RemoveGeneration(buses.resolveAll(clause.getPlants())));
    }
    return Optional.of(
        clause.getBuses().isEmpty()
            ? new Change.RemoveLines(lines.withLinks(clause.getLines()))
            : new Change.RemoveBuses(buses.resolveAll(clause.getBuses())));
  }

  private Optional<Change> facts(FactsClause clause) {
    if (clause.getReactance() != null) {
      ReactanceRange range = reactance(clause.getReactance());
      if (clause.getDraw() == null) {
        return Optional.of(new Change.ReactanceDevices(lines.resolve(clause.getLines()), range));
      }
      long seed = seed(clause.getSeed());
      return drawn(clause.getDraw())
          .map(amount -> new Change.RandomReactanceDevices(amount, range, seed));
    }
    double given = values.percent(clause.getRange(), "A device's range");
    double range = Double.isNaN(given) ? 0 : given;
    if (clause.getDraw() == null) {
      return Optional.of(new Change.Devices(lines.resolve(clause.getLines()), range));
    }
    long seed = seed(clause.getSeed());
    return drawn(clause.getDraw()).map(amount -> new Change.RandomDevices(amount, range, seed));
  }

  /** A faulty end counts as 0. */
  private ReactanceRange reactance(Interval given) {
    String what = "A change of reactance";
    double from =
        values.percent(
            given.getFrom(),
            what,
            value -> value >= -100 && value <= 0,
            "A reactance range must start from -100% to 0%, so that it holds the device at rest. For example: reactance -70% to 20%.");
    double to =
        values.percent(
            given.getTo(),
            what,
            value -> value >= 0 && Double.isFinite(value),
            "A reactance range must end at a finite 0% or more, so that it holds the device at rest. For example: reactance -70% to 20%.");
    return new ReactanceRange(Double.isNaN(from) ? 0 : from, Double.isNaN(to) ? 0 : to);
  }

  private Optional<Amount> drawn(RandomDraw draw) {
    return amount(values, draw.getSize(), draw.isPercent());
  }

  private double factor(@Nullable Quantity given) {
    return given == null ? 1 : values.factor(given);
  }

  private long seed(@Nullable Quantity given) {
    return (given == null ? OptionalLong.empty() : values.seed(given)).orElse(DEFAULT_SEED);
  }
}
