package org.facts.internal.equipment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.AcLine;
import org.facts.solver.ac.AcLink;
import org.facts.solver.ac.Admittance;
import org.facts.solver.ac.Power;
import org.facts.solver.ac.ReactiveRange;

/** Makes the AC data of the equipment, with rules for the limits that a file lacks. */
final class AcDescription {
  private static final Remark NO_BAND =
      Remark.notice(
          "no-voltage-band",
          "In AC, a bus without a voltage band gets 0.9 to 1.1 per unit, widened to its stored"
              + " voltage.");
  private static final Remark NO_REACTIVE_LIMITS =
      Remark.notice(
          "no-reactive-limits",
          "In AC, a generator without true reactive limits may give or take as many Mvar as its"
              + " MW limit, its MVA rating or its stored Mvar, whichever is largest.");

  private static final Remark FAR_FROM_BAND =
      Remark.warning(
          "voltage-far-from-band",
          "A stored voltage is over 0.1 per unit outside its band, which may be meant for another"
              + " nominal voltage. In AC the band is widened to 5% beyond the stored voltage.");

  /** In per unit. A voltage less far outside its band is a violation, which a solve must mend. */
  private static final double FAR = 0.1;

  private static final double MARGIN = 0.05;

  private AcDescription() {}

  /** Says where the rules will apply. The data themselves are made only when they are needed. */
  static void remark(List<Node> nodes, Notes notes) {
    for (Node node : nodes) {
      if (!hasBand(node)) {
        notes.add(NO_BAND, node.origin, "bus " + node.name);
      }
      if (isFarFromBand(node)) {
        notes.add(FAR_FROM_BAND, node.origin, "bus " + node.name);
      }
      for (Generator generator : node.generators) {
        if (Placeholders.isNone(generator.minReactive)
            || Placeholders.isNone(generator.maxReactive)) {
          notes.add(NO_REACTIVE_LIMITS, generator.origin, "bus " + node.name);
        }
      }
    }
  }

  static AcData of(double base, List<Node> nodes, List<Branch> branches, List<DcLink> links) {
    Map<String, AcBus> acBuses = new LinkedHashMap<>();
    Map<String, AcLine> acLines = new LinkedHashMap<>();
    Map<String, AcLink> acLinks = new LinkedHashMap<>();
    nodes.forEach(node -> acBuses.put(node.name, bus(node, base)));
    branches.forEach(branch -> acLines.put(branch.name, line(branch)));
    links.forEach(link -> acLinks.put(link.name, link(link)));
    return new AcData(acBuses, acLines, acLinks);
  }

  private static boolean hasBand(Node node) {
    return node.minVoltage >= 0
        && node.minVoltage < node.maxVoltage
        && Double.isFinite(node.maxVoltage);
  }

  private static boolean isFarFromBand(Node node) {
    double min = hasBand(node) ? node.minVoltage : 0.9;
    double max = hasBand(node) ? node.maxVoltage : 1.1;
    return node.voltage < min - FAR || node.voltage > max + FAR;
  }

  private static AcBus.Band band(Node node) {
    AcBus.Band band = statedOrUsualBand(node);
    return isFarFromBand(node)
        ? new AcBus.Band(
            Math.min(band.min(), (1 - MARGIN) * node.voltage),
            Math.max(band.max(), (1 + MARGIN) * node.voltage))
        : band;
  }

  /** Of a band with one end, that end stays where it leaves room. */
  private static AcBus.Band statedOrUsualBand(Node node) {
    if (hasBand(node)) {
      return new AcBus.Band(node.minVoltage, node.maxVoltage);
    }
    double min = Math.min(0.9, node.voltage);
    double max = Math.max(1.1, node.voltage);
    if (Double.isNaN(node.maxVoltage) && node.minVoltage > 0 && node.minVoltage < max) {
      return new AcBus.Band(node.minVoltage, max);
    }
    return new AcBus.Band(
        min, Double.isNaN(node.minVoltage) && node.maxVoltage > min ? node.maxVoltage : max);
  }

  private static AcBus bus(Node node, double base) {
    AcBus.Generator negativeLoad =
        new AcBus.Generator(ReactiveRange.NONE, 0, new Power(node.negativeLoad, 0));
    return new AcBus(
        node.kilovolts,
        band(node),
        new Admittance(node.conductance / base, node.susceptance / base),
        new Power(node.demand, node.reactiveDemand),
        node.generators.stream()
            .map(AcDescription::generator)
            .reduce(negativeLoad, AcBus.Generator::plus),
        new AcBus.Voltage(node.voltage, node.angle),
        node.reference);
  }

  private static AcBus.Generator generator(Generator generator) {
    double size =
        Math.max(Math.max(generator.max, generator.rating), Math.abs(generator.reactiveOutput));
    return new AcBus.Generator(
        range(generator.minReactive, generator.maxReactive, size),
        generator.setPoint > 0 ? generator.setPoint : 0,
        new Power(generator.max > 0 ? generator.output : 0, generator.reactiveOutput));
  }

  /**
   * The range between two limits in either order, where {@code size} stands in for a placeholder.
   */
  private static ReactiveRange range(double min, double max, double size) {
    double one = Placeholders.isNone(min) ? -size : min;
    double other = Placeholders.isNone(max) ? size : max;
    return new ReactiveRange(Math.min(one, other), Math.max(one, other));
  }

  /**
   * Behind the ratio the voltage is V / ratio, so the same power takes ratio² of the admittance.
   */
  private static AcLine line(Branch branch) {
    double square = branch.ratio * branch.ratio;
    return AcLine.PLAIN
        .withResistance(branch.resistance)
        .withTap(branch.ratio)
        .withShunts(
            new Admittance(branch.fromConductance * square, branch.fromSusceptance * square),
            new Admittance(branch.toConductance, branch.toSusceptance));
  }

  private static AcLink link(DcLink link) {
    double size = Placeholders.capacity(Math.max(-link.min, link.max));
    return new AcLink(
        range(link.minReactiveFrom, link.maxReactiveFrom, size),
        range(link.minReactiveTo, link.maxReactiveTo, size),
        link.flow);
  }
}
