package org.facts.powsybl.internal.iidm;

import com.powsybl.iidm.network.Battery;
import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.Injection;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.ReactiveLimits;
import com.powsybl.iidm.network.ShuntCompensator;
import com.powsybl.iidm.network.StaticVarCompensator;
import com.powsybl.iidm.network.extensions.ReferencePriority;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.facts.internal.equipment.Node;
import org.facts.internal.equipment.Notes.Remark;

/** Adds what generates or consumes at one bus. Reactive limits are those at the stored output. */
final class Injections {
  private static final Remark DISCONNECTED =
      Remark.notice(
          "out-of-service", "A load, generator or shunt that is disconnected is left out.");
  private static final Remark BATTERIES =
      Remark.notice("storage", "A battery is a generator, however little energy it holds.");

  private final Mapping mapping;

  Injections(Mapping mapping) {
    this.mapping = mapping;
  }

  void addAll(Network network) {
    each(network.getLoadStream(), (load, node) -> node.load(load.getP0(), load.getQ0()));
    each(network.getGeneratorStream(), Injections::addGenerator);
    each(network.getBatteryStream(), this::addBattery);
    each(network.getShuntCompensatorStream(), Injections::addShunt);
    each(network.getStaticVarCompensatorStream(), Injections::addCompensator);
  }

  /** Adds what the grid beyond a dangling line draws. An import is a negative load. */
  static void addBeyond(DanglingLine line, Node boundary) {
    DanglingLine.Generation generation = line.getGeneration();
    if (generation == null) {
      boundary.load(line.getP0(), line.getQ0());
      return;
    }
    double active = orZero(generation.getTargetP());
    double reactive = orZero(generation.getTargetQ());
    if (generation.isVoltageRegulationOn()) {
      ReactiveLimits limits = generation.getReactiveLimits();
      boundary
          .load(line.getP0() - active, line.getQ0())
          .generator(0, 0)
          .reactive(limits.getMinQ(active), limits.getMaxQ(active), reactive)
          .setPoint(generation.getTargetV() / boundary.kilovolts());
    } else {
      boundary.load(line.getP0() - active, line.getQ0() - reactive);
    }
  }

  private <T extends Injection<T>> void each(Stream<T> kind, BiConsumer<T, Node> add) {
    for (T injection : mapping.inOrder(kind)) {
      mapping
          .connected(injection.getTerminal())
          .ifPresentOrElse(
              node -> add.accept(injection, node), () -> mapping.remark(DISCONNECTED, injection));
    }
  }

  private static void addGenerator(Generator generator, Node node) {
    double output = orZero(generator.getTargetP());
    ReactiveLimits limits = generator.getReactiveLimits();
    double regulated = generator.getRegulatingTerminal().getVoltageLevel().getNominalV();
    node.generator(generator.getMaxP(), output)
        .min(generator.getMinP())
        .rating(generator.getRatedS())
        .reactive(limits.getMinQ(output), limits.getMaxQ(output), generator.getTargetQ())
        .setPoint(
            generator.isVoltageRegulatorOn() ? generator.getTargetV() / regulated : Double.NaN);
    if (ReferencePriority.get(generator) == 1) {
      node.reference(true);
    }
  }

  private void addBattery(Battery battery, Node node) {
    double output = orZero(battery.getTargetP());
    ReactiveLimits limits = battery.getReactiveLimits();
    node.generator(battery.getMaxP(), output)
        .reactive(limits.getMinQ(output), limits.getMaxQ(output), battery.getTargetQ());
    mapping.remark(BATTERIES, battery);
  }

  private static void addShunt(ShuntCompensator shunt, Node node) {
    double squared = node.kilovolts() * node.kilovolts();
    node.shunt(orZero(shunt.getG()) * squared, shunt.getB() * squared);
  }

  private static void addCompensator(StaticVarCompensator compensator, Node node) {
    double squared = node.kilovolts() * node.kilovolts();
    node.generator(0, 0)
        .reactive(compensator.getBmin() * squared, compensator.getBmax() * squared, 0);
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
