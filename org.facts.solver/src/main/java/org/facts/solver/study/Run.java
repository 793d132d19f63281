package org.facts.solver.study;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.facts.solver.scenario.Amount;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;

/** One point of a study. With the study's network, it is all that a solve needs. */
public sealed interface Run extends Serializable {
  /** What this run does to the study's network. */
  Scenario scenario();

  /** The study's network as it is, to which the other runs are compared. */
  record Baseline() implements Run {
    @Override
    public Scenario scenario() {
      return Scenario.NONE;
    }
  }

  /** A pair of congestion factors. */
  record Congestion(double generation, double load) implements Run {
    @Override
    public Scenario scenario() {
      return Scenario.of(new Change.Congestion(generation, load));
    }
  }

  /** A number of lines removed at random. Samples count from 1. */
  record Damage(int removed, int sample, long seed) implements Run {
    @Override
    public Scenario scenario() {
      return Scenario.of(new Change.RemoveRandom(new Amount.Count(removed), seed));
    }
  }

  /** Devices on a random share of the lines. The share and the range are in percent. */
  record Devices(double share, double range, long seed) implements Run {
    @Override
    public Scenario scenario() {
      return Scenario.of(new Change.RandomDevices(new Amount.Percent(share), range, seed));
    }
  }

  /** The line of this name out of service. */
  record Outage(String removed) implements Run {
    @Override
    public Scenario scenario() {
      return Scenario.of(new Change.RemoveLines(List.of(removed)));
    }
  }

  /** The generation of the bus of this name out of service, or else the link of this name. */
  record Trip(Kind kind, String name) implements Run {
    /** What trips. */
    public enum Kind {
      PLANT,
      LINK;

      /** Its word in results.csv and in reports. */
      public String id() {
        return name().toLowerCase(Locale.ROOT);
      }
    }

    /** Such as "plant north". */
    public String label() {
      return kind.id() + " " + name;
    }

    @Override
    public Scenario scenario() {
      List<String> names = List.of(name);
      return Scenario.of(
          kind == Kind.PLANT ? new Change.RemoveGeneration(names) : new Change.RemoveLines(names));
    }
  }
}
