package org.facts.powsybl.internal.format;

import com.google.common.primitives.Doubles;
import com.powsybl.ieeecdf.model.IeeeCdfBranch;
import com.powsybl.ieeecdf.model.IeeeCdfBus;
import com.univocity.parsers.common.processor.BeanListProcessor;
import com.univocity.parsers.fixed.FixedWidthParser;
import com.univocity.parsers.fixed.FixedWidthParserSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.facts.internal.equipment.Branch;
import org.facts.internal.equipment.CircuitNames;
import org.facts.internal.equipment.GridBuilder;
import org.facts.internal.equipment.Node;
import org.facts.internal.equipment.Notes;
import org.facts.internal.equipment.Origin;
import org.facts.powsybl.internal.input.Failures;
import org.facts.powsybl.internal.input.Reading;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;

/**
 * Reads the IEEE Common Data Format with PowSyBl's records of it. Its conversion to IIDM is passed
 * over, since that drops the ratings and the ranges of phase shifters.
 */
public final class CdfFile {
  /** How the second line starts. */
  public static final String BUSES = "BUS DATA FOLLOWS";

  private static final String BRANCHES = "BRANCH DATA FOLLOWS";

  private final Notes notes;
  private final GridBuilder grid;
  private final double base;
  private final Map<Integer, Node> nodes = new HashMap<>();

  private CdfFile(Notes notes, GridBuilder grid, double base) {
    this.notes = notes;
    this.grid = grid;
    this.base = base;
  }

  /** Reads a file. */
  public static NetworkFile read(Reading reading) throws InvalidInputException {
    String text = reading.text();
    Notes notes = new Notes(reading.file(), text);
    List<Card> cards = Card.of(text);
    if (cards.size() < 2 || !cards.get(1).text().startsWith(BUSES)) {
      throw notes.error(
          Origin.FILE,
          "This is no IEEE CDF file, which has a title and then " + BUSES + ".",
          "not-a-case");
    }
    Double base = Doubles.tryParse(cards.get(0).columns(31, 37));
    if (base == null || !(base > 0) || base.isInfinite()) {
      throw notes.error(
          cards.get(0).origin(), "Columns 32 to 37 need the base power, in MVA.", "bad-value");
    }
    CdfFile file = new CdfFile(notes, reading.grid(notes, base), base);
    Parser<IeeeCdfBus> buses = file.new Parser<>(IeeeCdfBus.class);
    for (Card card : file.section(cards, BUSES)) {
      file.addBus(buses.parse(card), card.origin());
    }
    Parser<IeeeCdfBranch> branches = file.new Parser<>(IeeeCdfBranch.class);
    for (Card card : file.section(cards, BRANCHES)) {
      file.addBranch(branches.parse(card), card.origin());
    }
    return reading.finish(file.grid, notes, List.of());
  }

  private List<Card> section(List<Card> cards, String heading) throws InvalidInputException {
    List<Card> rest = cards.stream().dropWhile(card -> !card.text().startsWith(heading)).toList();
    for (int end = 1; end < rest.size(); end++) {
      if (rest.get(end).text().stripLeading().startsWith("-9")) {
        return rest.subList(1, end);
      }
    }
    throw notes.error(
        cards.get(cards.size() - 1).origin(),
        "The file is cut off before the -999 that ends the section " + heading + ". Copy it again.",
        "truncated-file");
  }

  private void addBus(IeeeCdfBus bus, Origin origin) throws InvalidInputException {
    Node node =
        grid.bus(String.valueOf(bus.getNumber()), bus.getBaseVoltage())
            .label(bus.getName() == null ? "" : Failures.oneLine(bus.getName()))
            .at(origin)
            .voltage(bus.getFinalVoltage(), bus.getFinalAngle())
            .reference(bus.getType() == IeeeCdfBus.Type.HOLD_VOLTAGE_AND_ANGLE)
            .load(bus.getActiveLoad(), bus.getReactiveLoad())
            .shunt(bus.getShuntConductance() * base, bus.getShuntSusceptance() * base);
    if (nodes.put(bus.getNumber(), node) != null) {
      throw notes.error(
          origin, "Bus " + bus.getNumber() + " is in the file twice.", "duplicate-bus");
    }
    double least = bus.getMinReactivePowerOrVoltageLimit();
    double greatest = bus.getMaxReactivePowerOrVoltageLimit();
    boolean limited = least != 0 || greatest != 0;
    if (bus.getType() == IeeeCdfBus.Type.HOLD_VOLTAGE_AND_ANGLE
        || bus.getType() == IeeeCdfBus.Type.HOLD_VOLTAGE_WITHIN_VAR_LIMITS) {
      node.generator(Double.NaN, bus.getActiveGeneration())
          .reactive(
              limited ? least : Double.NaN,
              limited ? greatest : Double.NaN,
              bus.getReactiveGeneration())
          .setPoint(bus.getDesiredVoltage());
    } else {
      node.load(-bus.getActiveGeneration(), -bus.getReactiveGeneration());
      if (limited && bus.getType() == IeeeCdfBus.Type.HOLD_MVAR_GENERATION_WITHIN_VOLTAGE_LIMITS) {
        node.band(least, greatest);
      }
    }
  }

  private void addBranch(IeeeCdfBranch line, Origin origin) throws InvalidInputException {
    int from = line.getTapBusNumber();
    int to = line.getzBusNumber();
    double ratio = line.getFinalTurnsRatio() == 0 ? 1 : line.getFinalTurnsRatio();
    double charging = line.getChargingSusceptance() / 2;
    String circuit = String.valueOf(Math.max(1, line.getCircuit()));
    Branch branch =
        grid.branch(node(from, origin), node(to, origin), line.getResistance(), line.getReactance())
            .named(CircuitNames.of(circuit, from, to))
            .at(origin)
            .tap(ratio, line.getFinalAngle())
            .shuntAtFrom(0, charging / (ratio * ratio))
            .shuntAtTo(0, charging)
            .ratings(line.getRating1(), line.getRating2());
    if (line.getType() == IeeeCdfBranch.Type.VARIABLE_PHASE_ANGLE_FOR_ACTIVE_POWER_CONTROL) {
      branch.shiftRange(line.getMinTapOrPhaseShift(), line.getMaxTapOrPhaseShift());
    }
  }

  private Node node(int number, Origin origin) throws InvalidInputException {
    Node node = nodes.get(number);
    if (node == null) {
      throw notes.error(origin, "Bus " + number + " is not among the file's buses.", "unknown-bus");
    }
    return node;
  }

  /** Parses one card at a time, so that an error has its line. */
  private final class Parser<T> {
    private final BeanListProcessor<T> records;
    private final FixedWidthParser parser;

    Parser(Class<T> type) {
      records = new BeanListProcessor<>(type);
      FixedWidthParserSettings settings = new FixedWidthParserSettings();
      settings.setProcessor(records);
      parser = new FixedWidthParser(settings);
    }

    T parse(Card card) throws InvalidInputException {
      try {
        parser.parseLine(card.text());
        return records.getBeans().remove(0);
      } catch (RuntimeException e) {
        throw notes.error(
            card.origin(),
            Failures.explain(e) + " Each value has its fixed columns.",
            Failures.CODE);
      }
    }
  }
}
