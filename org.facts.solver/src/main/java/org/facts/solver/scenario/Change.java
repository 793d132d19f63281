package org.facts.solver.scenario;

import java.io.Serializable;
import java.util.List;

/** One step of a {@link Scenario}. Lines and buses go by their names in the network. */
public sealed interface Change extends Serializable {
  /** Opens these lines or links. */
  record RemoveLines(List<String> lines) implements Change {
    /** Copies the names. */
    public RemoveLines {
      lines = List.copyOf(lines);
    }
  }

  /**
   * Opens the lines and links of these buses and stops their generation. Their demand stays,
   * unserved.
   */
  record RemoveBuses(List<String> buses) implements Change {
    /** Copies the names. */
    public RemoveBuses {
      buses = List.copyOf(buses);
    }
  }

  /** Stops the generation at these buses, which keep their lines and their demand. */
  record RemoveGeneration(List<String> buses) implements Change {
    /** Copies the names. */
    public RemoveGeneration {
      buses = List.copyOf(buses);
    }
  }

  /**
   * Opens closed lines at random, and never a link. With one seed, a larger amount includes a
   * smaller one.
   */
  record RemoveRandom(Amount amount, long seed) implements Change {}

  /** Closes these lines or links, none of which may end at a removed bus. */
  record CloseLines(List<String> lines) implements Change {
    /** Copies the names. */
    public CloseLines {
      lines = List.copyOf(lines);
    }
  }

  /** Closes every line and link that is open at this point, but for those of removed buses. */
  record CloseAll() implements Change {}

  /** Multiplies every generation limit and every demand by the paper's congestion factors. */
  record Congestion(double generation, double load) implements Change {
    /** Checks the factors. */
    public Congestion {
      if (!(Math.min(generation, load) >= 0 && Double.isFinite(Math.max(generation, load)))) {
        throw new IllegalArgumentException("A congestion factor must be finite and 0 or more");
      }
    }
  }

  /** Lets these lines move by {@code rangePercent} of their nominal susceptance, either way. */
  record Devices(List<String> lines, double rangePercent) implements Change {
    /** Copies the names and checks the range. */
    public Devices {
      lines = List.copyOf(lines);
      checkRange(rangePercent);
    }
  }

  /** As {@link Devices}, on closed lines drawn at random. Devices on other lines stay. */
  record RandomDevices(Amount amount, double rangePercent, long seed) implements Change {
    /** Checks the range. */
    public RandomDevices {
      checkRange(rangePercent);
    }
  }

  /** Lets the reactance of these lines move within a range around its nominal value. */
  record ReactanceDevices(List<String> lines, ReactanceRange reactance) implements Change {
    /** Copies the names. */
    public ReactanceDevices {
      lines = List.copyOf(lines);
    }
  }

  /** As {@link ReactanceDevices}, on the lines that {@link RandomDevices} would draw. */
  record RandomReactanceDevices(Amount amount, ReactanceRange reactance, long seed)
      implements Change {}

  /** Lets each MW that is served at these buses count {@code weight} times. */
  record Priority(List<String> buses, double weight) implements Change {
    /** Copies the names and checks the weight. */
    public Priority {
      buses = List.copyOf(buses);
      if (!(weight > 0 && Double.isFinite(weight))) {
        throw new IllegalArgumentException("A priority must be finite and above 0");
      }
    }
  }

  private static void checkRange(double percent) {
    if (!(percent >= 0 && percent <= 100)) {
      throw new IllegalArgumentException("A device's range must be from 0 to 100%");
    }
  }
}
