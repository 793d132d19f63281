package org.facts.powsybl.internal.iidm;

import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.DanglingLineFilter;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.LineCharacteristics;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.PhaseTapChanger;
import com.powsybl.iidm.network.PhaseTapChangerHolder;
import com.powsybl.iidm.network.PhaseTapChangerStep;
import com.powsybl.iidm.network.RatioTapChangerHolder;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.iidm.network.ThreeWindingsTransformer.Leg;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.facts.internal.equipment.Branch;
import org.facts.internal.equipment.CircuitNames;
import org.facts.internal.equipment.Node;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.powsybl.internal.input.Failures;

/** Adds the lines and transformers. One that is disconnected at either end is open. */
final class Branches {
  static final Remark DEAD_END =
      Remark.notice(
          "dead-end", "An open branch or link to a node where nothing is connected is left out.");
  private static final Remark BOUNDARY =
      Remark.notice(
          "boundary",
          "A line that leaves the grid ends at a bus of its own, which draws the stored export or"
              + " gives up to the stored import.");
  private static final Remark VARYING_SHIFTER =
      Remark.notice(
          "shifter-steps",
          "A phase shifter whose reactance or ratio changes with its step keeps those of the stored"
              + " step at every angle.");

  private final Mapping mapping;

  Branches(Mapping mapping) {
    this.mapping = mapping;
  }

  void addAll(Network network) {
    mapping.inOrder(network.getLineStream()).forEach(line -> addLine(line, line));
    mapping.inOrder(network.getTieLineStream()).forEach(line -> addLine(line, line));
    mapping.inOrder(network.getTwoWindingsTransformerStream()).forEach(this::addTwoWindings);
    mapping.inOrder(network.getThreeWindingsTransformerStream()).forEach(this::addThreeWindings);
    mapping
        .inOrder(network.getDanglingLineStream(DanglingLineFilter.UNPAIRED))
        .forEach(this::addDangling);
  }

  private void addLine(com.powsybl.iidm.network.Branch<?> line, LineCharacteristics values) {
    PiModel model =
        PiModel.line(
            values.getR(),
            values.getX(),
            new Complex(values.getG1(), values.getB1()),
            new Complex(values.getG2(), values.getB2()));
    add(line, (from, to) -> model.between(from, to).addTo(mapping.grid, from, to));
  }

  private void addTwoWindings(TwoWindingsTransformer transformer) {
    PiModel model =
        PiModel.transformer(
            transformer.getR(),
            transformer.getX(),
            new Complex(transformer.getG(), transformer.getB()),
            transformer.getRatedU2() / transformer.getRatedU1());
    add(transformer, (from, to) -> winding(transformer, transformer, model, from, to));
  }

  private void add(com.powsybl.iidm.network.Branch<?> branch, BiFunction<Node, Node, Branch> make) {
    Optional<Node> from = mapping.connectable(branch.getTerminal1());
    Optional<Node> to = mapping.connectable(branch.getTerminal2());
    if (from.isEmpty() || to.isEmpty()) {
      mapping.remark(DEAD_END, branch);
      return;
    }
    Ratings ratings = Ratings.of(branch);
    mapping
        .identify(make.apply(from.get(), to.get()), branch)
        .ratings(ratings.normal(), ratings.emergency())
        .inService(
            mapping.connected(branch.getTerminal1()).isPresent()
                && mapping.connected(branch.getTerminal2()).isPresent());
  }

  /** Each winding is a transformer from its bus to a star point. */
  private void addThreeWindings(ThreeWindingsTransformer transformer) {
    Optional<Leg> first =
        transformer
            .getLegStream()
            .filter(leg -> mapping.connectable(leg.getTerminal()).isPresent())
            .findFirst();
    if (first.isEmpty()) {
      mapping.remark(DEAD_END, transformer);
      return;
    }
    String name = Failures.oneLine(mapping.naming.name(transformer));
    String label = Failures.oneLine(mapping.naming.label(transformer));
    String place =
        mapping.naming.busName(first.get().getTerminal().getBusView().getConnectableBus());
    Node star =
        mapping
            .identify(mapping.grid.bus("", transformer.getRatedU0()), transformer)
            .named(name.isEmpty() ? Failures.oneLine(place) + " star" : name)
            .label("star point of " + label)
            .inside(mapping.connectable(first.get().getTerminal()).orElseThrow());
    for (Leg leg : transformer.getLegs()) {
      Optional<Node> bus = mapping.connectable(leg.getTerminal());
      if (bus.isEmpty()) {
        mapping.remark(DEAD_END, transformer);
        continue;
      }
      PiModel model =
          PiModel.transformer(
              leg.getR(),
              leg.getX(),
              new Complex(leg.getG(), leg.getB()),
              transformer.getRatedU0() / leg.getRatedU());
      int number = leg.getSide().getNum();
      Ratings ratings = Ratings.of(leg, leg.getTerminal());
      mapping
          .identify(winding(transformer, leg, model, bus.get(), star), transformer)
          .named(name.isEmpty() ? "" : CircuitNames.winding(name, number))
          .label(label + ", winding " + number)
          .ratings(ratings.normal(), ratings.emergency())
          .inService(mapping.connected(leg.getTerminal()).isPresent());
    }
  }

  /** A transformer at its stored steps, with the range of all steps of its phase shifter. */
  private <T extends RatioTapChangerHolder & PhaseTapChangerHolder> Branch winding(
      Identifiable<?> transformer, T taps, PiModel neutral, Node from, Node to) {
    PiModel model =
        taps.getOptionalRatioTapChanger()
            .map(changer -> neutral.at(changer.getCurrentStep(), 0))
            .orElse(neutral);
    PhaseTapChanger shifter = taps.getPhaseTapChanger();
    if (shifter == null) {
      return model.addTo(mapping.grid, from, to);
    }
    PhaseTapChangerStep stored = shifter.getCurrentStep();
    Collection<PhaseTapChangerStep> steps = shifter.getAllSteps().values();
    if (steps.stream()
        .anyMatch(
            it -> it.getX() != stored.getX() || Math.abs(it.getRho() - stored.getRho()) > 1e-6)) {
      mapping.remark(VARYING_SHIFTER, transformer);
    }
    DoubleSummaryStatistics alphas =
        steps.stream().mapToDouble(PhaseTapChangerStep::getAlpha).summaryStatistics();
    return model
        .at(stored, stored.getAlpha())
        .addTo(mapping.grid, from, to)
        .shiftRange(-alphas.getMax(), -alphas.getMin());
  }

  private void addDangling(DanglingLine line) {
    Optional<Node> bus = mapping.connectable(line.getTerminal());
    if (bus.isEmpty()) {
      mapping.remark(DEAD_END, line);
      return;
    }
    String name = Objects.requireNonNullElse(line.getPairingKey(), line.getNameOrId());
    Node boundary =
        mapping
            .grid
            .bus(Failures.oneLine(name), bus.get().kilovolts())
            .label("boundary point")
            .at(mapping.naming.origin(line))
            .inside(bus.get());
    boolean connected = mapping.connected(line.getTerminal()).isPresent();
    if (connected) {
      Injections.addBeyond(line, boundary);
      mapping.remark(BOUNDARY, line);
    }
    PiModel model =
        PiModel.line(line.getR(), line.getX(), new Complex(line.getG(), line.getB()), Complex.ZERO);
    Ratings ratings = Ratings.of(line, line.getTerminal());
    mapping
        .identify(model.addTo(mapping.grid, bus.get(), boundary), line)
        .ratings(ratings.normal(), ratings.emergency())
        .inService(connected);
  }
}
