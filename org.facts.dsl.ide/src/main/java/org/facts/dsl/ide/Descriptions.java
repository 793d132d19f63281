package org.facts.dsl.ide;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.facts.internal.text.Numbers;
import org.facts.report.Display;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.scenario.Amount;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.ReactanceRange;

/** Buses, lines, links and changes in words. */
final class Descriptions {
  private static final int SHOWN_NAMES = 8;
  private static final int NAMES_IN_A_PARAGRAPH = 60;

  private Descriptions() {}

  /** Such as "generates up to 50 MW". */
  static String bus(Network network, int index) {
    Bus bus = network.buses().get(index);
    List<String> parts = new ArrayList<>();
    if (bus.generation() > 0) {
      parts.add("generates " + upTo(bus.generation()));
    }
    if (bus.demand() > 0) {
      double priority = network.priority(index);
      parts.add(
          "consumes "
              + upTo(bus.demand())
              + (priority == 1 ? "" : " with priority " + exact(priority)));
    }
    return parts.isEmpty() ? "neither generates nor consumes" : String.join(" and ", parts);
  }

  /** Such as "10 MW, b = 0.5 to 2". */
  static String line(Network network, int index) {
    Line line = network.lines().get(index);
    return (Double.isFinite(line.capacity()) ? Display.megawatts(line.capacity()) : "unlimited")
        + ", b = "
        + Display.susceptance(line.susceptance())
        + network.shifter(index).map(it -> ", shift " + degrees(it.min(), it.max())).orElse("")
        + (line.open() ? ", open" : "");
  }

  /** Such as "DC link, -10 to 15 MW". */
  static String link(Link link) {
    return "DC link, "
        + exact(link.min())
        + " to "
        + exact(link.max())
        + " MW"
        + (link.open() ? ", open" : "");
  }

  /** Such as "-15° to 15°". */
  static String degrees(double min, double max) {
    return exact(min) + "° to " + exact(max) + "°";
  }

  /** Such as "up to 50 MW" or "without limit". */
  static String upTo(double megawatts) {
    return Double.isFinite(megawatts) ? "up to " + exact(megawatts) + " MW" : "without limit";
  }

  /** A value of the file: as a person would have written it, or else rounded to six digits. */
  static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Display.number(value);
    }
    BigDecimal written = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
    return Numbers.exact(
        (written.precision() <= 8 ? written : written.round(new MathContext(6))).doubleValue());
  }

  /** The first few of some names. */
  static String names(List<String> names) {
    return names(names, SHOWN_NAMES);
  }

  /** As many of some names as make a paragraph. */
  static String manyNames(List<String> names) {
    return names(names, NAMES_IN_A_PARAGRAPH);
  }

  private static String names(List<String> names, int most) {
    return names.size() > most
        ? Display.names(names, most)
        : names.stream().map(Display::name).collect(Collectors.joining(", "));
  }

  /** Whether a change takes its lines at random. */
  static boolean isDrawn(Change change) {
    return change instanceof Change.RemoveRandom
        || change instanceof Change.RandomDevices
        || change instanceof Change.RandomReactanceDevices;
  }

  /** A run of a study by its changes, such as "the run that removes 8-5". */
  static String run(List<Change> changes) {
    return changes.isEmpty()
        ? "the baseline"
        : changes.stream()
            .map(Descriptions::change)
            .map(text -> Character.toLowerCase(text.charAt(0)) + text.substring(1))
            .collect(Collectors.joining(" and ", "the run that ", ""));
  }

  static String change(Change change) {
    if (change instanceof Change.RemoveLines remove) {
      return "Removes " + names(remove.lines());
    } else if (change instanceof Change.RemoveBuses remove) {
      return "Removes bus " + names(remove.buses());
    } else if (change instanceof Change.RemoveGeneration remove) {
      return "Stops the generation at " + names(remove.buses());
    } else if (change instanceof Change.Priority priority) {
      return "Gives priority " + exact(priority.weight()) + " to " + names(priority.buses());
    } else if (change instanceof Change.RemoveRandom remove) {
      return "Removes " + draw(remove.amount(), remove.seed());
    } else if (change instanceof Change.CloseLines close) {
      return "Closes " + names(close.lines());
    } else if (change instanceof Change.Congestion factors) {
      return "Multiplies generation by "
          + exact(factors.generation())
          + " and load by "
          + exact(factors.load());
    } else if (change instanceof Change.Devices devices) {
      return devices(devices.rangePercent()) + names(devices.lines());
    } else if (change instanceof Change.RandomDevices devices) {
      return devices(devices.rangePercent()) + draw(devices.amount(), devices.seed());
    } else if (change instanceof Change.ReactanceDevices devices) {
      return devices(devices.reactance()) + names(devices.lines());
    } else if (change instanceof Change.RandomReactanceDevices devices) {
      return devices(devices.reactance()) + draw(devices.amount(), devices.seed());
    } else if (change instanceof Change.CloseAll) {
      return "Closes every open line";
    }
    throw new IllegalArgumentException("No words for " + change);
  }

  private static String devices(ReactanceRange range) {
    return "Puts devices that change the reactance by "
        + exact(range.fromPercent())
        + "% to "
        + exact(range.toPercent())
        + "% on ";
  }

  private static String devices(double rangePercent) {
    return "Puts devices of ±" + exact(rangePercent) + "% on ";
  }

  private static String draw(Amount amount, long seed) {
    String size =
        amount instanceof Amount.Percent share
            ? exact(share.percent()) + "% of the lines"
            : Display.count(((Amount.Count) amount).count(), "line");
    return size + ", drawn at random with seed " + seed;
  }
}
