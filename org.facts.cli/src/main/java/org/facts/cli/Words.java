package org.facts.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.facts.internal.text.Numbers;
import org.facts.report.Display;
import org.facts.report.Summary;
import org.facts.runner.Factors;
import org.facts.runner.Situation;
import org.facts.solver.Engine;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.Status;

/** Numbers as people read them on a terminal. */
final class Words {
  private static final int LONGEST_BAR = 12;

  private Words() {}

  /** Four decimals, or five significant digits where that is more, without trailing zeros. */
  static String number(double value) {
    if (!Double.isFinite(value) || Math.abs(value) < 1 || Math.abs(value) >= 1e11) {
      return rounded(value, 5);
    }
    return Numbers.exact(new BigDecimal(value).setScale(4, RoundingMode.HALF_EVEN).doubleValue());
  }

  static String number(OptionalDouble value) {
    return value.isPresent() ? number(value.getAsDouble()) : "-";
  }

  /** So many significant digits, without trailing zeros. */
  static String rounded(double value, int digits) {
    return Numbers.exact(
        Double.isFinite(value)
            ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
            : value);
  }

  static String megawatts(double value) {
    return number(value) + " MW";
  }

  static String megawatts(OptionalDouble value) {
    return value.isPresent() ? megawatts(value.getAsDouble()) : "-";
  }

  /** Such as "[-10,15]". */
  static String range(double min, double max) {
    return "[" + number(min) + "," + number(max) + "]";
  }

  /** A fraction as a percentage with two decimals. */
  static String percent(double fraction) {
    return Double.isFinite(fraction) ? String.format(Locale.ROOT, "%.2f%%", 100 * fraction) : "-";
  }

  static String percent(OptionalDouble fraction) {
    return percent(fraction.orElse(Double.NaN));
  }

  static String signedPercent(double fraction) {
    return (fraction >= 0 && Double.isFinite(fraction) ? "+" : "") + percent(fraction);
  }

  /** What an answer gains over that with the devices at rest, such as "+2.77%". */
  static String gain(Solution answer, Solution atRest) {
    return signedPercent(Summary.of(answer, List.of(atRest)).gain().orElse(Double.NaN));
  }

  /** Such as "optimal, highs, 1.5 s". */
  static String status(Status status, Engine engine, double seconds) {
    return status.id() + ", " + engine.id() + ", " + duration(seconds);
  }

  /** A bar of a curve that is turned on its side, for a fraction from 0 to 1. */
  static String bar(double fraction) {
    return "#".repeat((int) Math.round(LONGEST_BAR * Math.max(0, Math.min(1, fraction))));
  }

  static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 100) {
      return String.format(Locale.ROOT, seconds < 10 ? "%.1f s" : "%.0f s", seconds);
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }

  /** Such as "harbour in storm, load x2". */
  static String title(Situation situation) {
    return title(situation, situation.scenario().name());
  }

  /** As {@link #title(Situation)}, with these words for the scenario. */
  static String title(Situation situation, String scenario) {
    Factors factors = situation.factors();
    String name = situation.network().name();
    return (name.isEmpty() ? situation.file() : name)
        + (scenario.isEmpty() ? "" : " in " + scenario)
        + (factors.generation() == 1 ? "" : ", generation x" + number(factors.generation()))
        + (factors.load() == 1 ? "" : ", load x" + number(factors.load()));
  }

  /** A table that starts with the title, the size and the demand of a situation's network. */
  static Table headed(Situation situation, Table table) {
    double demand = situation.network().demand();
    String facts = Double.isFinite(demand) ? ", demand " + rounded(demand, 6) + " MW" : "";
    heading(title(situation), size(situation.network()) + facts).forEach(table::line);
    return table;
  }

  /** "title: facts" on one line, or on two where a terminal would break it. */
  static List<String> heading(String title, String facts) {
    String line = title + ": " + facts;
    return line.length() <= 80 ? List.of(line) : List.of(title + ":", facts);
  }

  /** Such as "3 buses, 3 lines, 1 device". */
  static String size(Network network) {
    long open = network.lines().stream().filter(Line::open).count();
    return Display.count(network.buses().size(), "bus")
        + ", "
        + Display.count(network.lines().size(), "line")
        + (open == 0 ? "" : " (" + open + " open)")
        + (network.links().isEmpty() ? "" : ", " + Display.count(network.links().size(), "link"))
        + ", "
        + Display.count(devices(network), "device");
  }

  /** The number of closed lines with a range of susceptance or a phase shifter. */
  static long devices(Network network) {
    return IntStream.range(0, network.lines().size()).filter(network::hasDevice).count();
  }
}
