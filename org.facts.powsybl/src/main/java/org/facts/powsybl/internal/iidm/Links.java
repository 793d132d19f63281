package org.facts.powsybl.internal.iidm;

import com.powsybl.iidm.network.HvdcConverterStation;
import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.LccConverterStation;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.VscConverterStation;
import com.powsybl.iidm.network.extensions.HvdcOperatorActivePowerRange;
import java.util.Optional;
import org.facts.internal.equipment.Node;
import org.facts.internal.equipment.Notes.Remark;

/** Adds the HVDC lines. */
final class Links {
  private static final Remark LOSSLESS =
      Remark.notice(
          "dc-lines",
          "An HVDC line is a link without losses, whose flow is free within its limits.");

  /** What a converter can give, in Mvar. */
  private record Reactive(double least, double greatest) {
    /** A line-commutated converter only draws, by its power factor. */
    static Reactive of(HvdcConverterStation<?> station, HvdcLine line) {
      double power = Math.abs(scheduled(line));
      if (station instanceof VscConverterStation source) {
        return new Reactive(
            source.getReactiveLimits().getMinQ(power), source.getReactiveLimits().getMaxQ(power));
      }
      double factor = Math.abs(((LccConverterStation) station).getPowerFactor());
      return new Reactive(factor > 0 ? -power * Math.tan(Math.acos(factor)) : 0, 0);
    }
  }

  private final Mapping mapping;

  Links(Mapping mapping) {
    this.mapping = mapping;
  }

  void addAll(Network network) {
    mapping.inOrder(network.getHvdcLineStream()).forEach(this::add);
  }

  /** From side 1, in MW. */
  private static double scheduled(HvdcLine line) {
    double power = Double.isNaN(line.getActivePowerSetpoint()) ? 0 : line.getActivePowerSetpoint();
    return line.getConvertersMode() == HvdcLine.ConvertersMode.SIDE_1_INVERTER_SIDE_2_RECTIFIER
        ? -power
        : power;
  }

  private void add(HvdcLine line) {
    HvdcConverterStation<?> one = line.getConverterStation1();
    HvdcConverterStation<?> other = line.getConverterStation2();
    Optional<Node> from = mapping.connectable(one.getTerminal());
    Optional<Node> to = mapping.connectable(other.getTerminal());
    if (from.isEmpty() || to.isEmpty()) {
      mapping.remark(Branches.DEAD_END, line);
      return;
    }
    HvdcOperatorActivePowerRange range = line.getExtension(HvdcOperatorActivePowerRange.class);
    double max = line.getMaxP();
    double forward = range == null ? max : Math.min(max, range.getOprFromCS1toCS2());
    double backward = range == null ? max : Math.min(max, range.getOprFromCS2toCS1());
    Reactive atFrom = Reactive.of(one, line);
    Reactive atTo = Reactive.of(other, line);
    mapping
        .identify(mapping.grid.link(from.get(), to.get(), -backward, forward), line)
        .flow(scheduled(line))
        .reactiveAtFrom(atFrom.least(), atFrom.greatest())
        .reactiveAtTo(atTo.least(), atTo.greatest())
        .inService(
            mapping.connected(one.getTerminal()).isPresent()
                && mapping.connected(other.getTerminal()).isPresent());
    mapping.remark(LOSSLESS, line);
  }
}
