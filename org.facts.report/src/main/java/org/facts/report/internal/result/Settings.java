package org.facts.report.internal.result;

import java.util.ArrayList;
import java.util.List;
import org.facts.report.Display;
import org.facts.report.diagram.Mark;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Table;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.security.Setting;

/** A table of the settings to switch to on each of some occasions, such as outages or repairs. */
final class Settings {
  /** Hundreds of devices on hundreds of occasions would make a page slow. */
  private static final int MOST_ROWS = 20_000;

  private final Network network;
  private final List<Change> changes = new ArrayList<>();
  private int leftOut;

  /** The devices of a line go from one setting to another, on an occasion. */
  record Change(int occasion, Setting from, Setting to) {
    int line() {
      return to.line();
    }
  }

  Settings(Network network) {
    this.network = network;
  }

  /** How a solution that has an answer sets the devices of a line. */
  static Setting of(Solution solution, int line) {
    double nominal = solution.network().lines().get(line).susceptance().nominal();
    return new Setting(
        line, solution.lines().get(line).susceptance().orElse(nominal), solution.shift(line));
  }

  static Setting atRest(Network network, int index) {
    Line line = network.lines().get(index);
    return new Setting(index, line.susceptance().nominal(), line.shift());
  }

  /**
   * Adds the changes of one occasion. The table gets all of them or none, since a part would
   * mislead.
   */
  void add(List<Change> ofOccasion) {
    if (ofOccasion.isEmpty()) {
      return;
    }
    if (leftOut == 0 && (changes.isEmpty() || changes.size() + ofOccasion.size() <= MOST_ROWS)) {
      changes.addAll(ofOccasion);
    } else {
      leftOut++;
    }
  }

  /** A table without columns, to which the caller adds those that name the occasion. */
  Table<Change> table() {
    return new Table<>(changes).titled("Settings");
  }

  /** Completes the {@link #table}. The noun names an occasion, such as "outage". */
  List<Card> card(String heading, String caption, String noun, Table<Change> table) {
    table.link("Set line", it -> network.lines().get(it.line()).name(), it -> Mark.line(it.line()));
    if (changes.stream().anyMatch(this::hasRange)) {
      table
          .group("Susceptance")
          .number("From", "p.u.", it -> hasRange(it) ? it.from().susceptance() : Double.NaN)
          .number("To", "p.u.", it -> hasRange(it) ? it.to().susceptance() : Double.NaN);
    }
    if (changes.stream().anyMatch(this::hasShifter)) {
      table
          .group("Shift")
          .number("From", "°", it -> hasShifter(it) ? it.from().shift() : Double.NaN)
          .number("To", "°", it -> hasShifter(it) ? it.to().shift() : Double.NaN);
    }
    String rest =
        leftOut == 0
            ? ""
            : " Those of " + Display.count(leftOut, "more " + noun) + " are in the JSON.";
    return Rows.card(heading, caption + rest, table);
  }

  private boolean hasRange(Change change) {
    return network.lines().get(change.line()).susceptance().isDevice();
  }

  private boolean hasShifter(Change change) {
    return network.shifter(change.line()).isPresent();
  }
}
