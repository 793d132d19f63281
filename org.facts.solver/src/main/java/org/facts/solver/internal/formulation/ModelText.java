package org.facts.solver.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.facts.internal.graph.CycleBasis;
import org.facts.internal.text.Numbers;
import org.facts.solver.Method;
import org.facts.solver.ModelFormat;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.UnsupportedModelException;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.LpFile;
import org.facts.solver.internal.lp.MpsFile;

/** A problem as a file for another solver: in MW, with angles, and with a legend of its names. */
public final class ModelText {
  /** lp_solve reads an MPS line, even a comment, into a buffer of fixed size. */
  private static final int LONGEST_NAME = 60;

  private ModelText() {}

  /** The text of the model. */
  public static String of(Network network, Problem problem, Method method, ModelFormat format) {
    Units units = Units.readable(network);
    Grid grid = Grid.of(network, units, new CycleBasis(network));
    List<String> legend = new ArrayList<>();
    legend.add(problem + " of the network " + plain(network.name()));
    format.notice().ifPresent(legend::add);
    String objective =
        network.hasPriorities() ? "the supply in MW, weighted by priority." : "the supply in MW.";
    legend.add(
        (format == ModelFormat.MPS_MIN
                ? "The objective, to be minimised, is minus "
                : "The objective is ")
            + objective
            + " Names end in the number of a bus or a line.");
    legend.add(
        "G: generation. L: served load. F: flow. A: angle in radians, times "
            + Numbers.exact(network.base() / units.reactance())
            + ".");
    Circuit circuit =
        switch (problem) {
          case MF -> DirectedModel.withoutPowerLaw(grid).circuit();
          case MPF -> new DirectedModel(grid.atRest(), Circuit.Loops.ANGLES).circuit();
          case MFF -> directions(grid, method, legend).circuit();
          case IM ->
              throw new UnsupportedModelException(
                  "The iterative method is a sequence of models, not one. Compile mf, mpf or mff.");
        };
    if (circuit.grid().shifters().length > 0) {
      legend.add("P: how far a phase shifter is from rest, in the unit of A.");
    }
    if (circuit.grid().angleLimited().length > 0) {
      legend.add("ang: a line's angle limit. Those that its capacity implies are left out.");
    }
    if (!network.links().isEmpty()) {
      legend.add("T: the flow of the link with that number.");
    }
    legend.add("");
    for (int bus = 0; bus < grid.buses(); bus++) {
      legend.add("bus " + (bus + 1) + ": " + plain(network.buses().get(bus).name()));
    }
    for (int line = 0; line < grid.lines(); line++) {
      legend.add("line " + (line + 1) + ": " + plain(network.lines().get(line).name()));
    }
    for (int link = 0; link < network.links().size(); link++) {
      legend.add("link " + (link + 1) + ": " + plain(network.links().get(link).name()));
    }
    LinearModel model = circuit.model();
    if (model.columns().size() == 0) {
      // Readers refuse a model without columns.
      model.setGain(model.addColumn("L", 0, 0, 0), 1);
    }
    return switch (format) {
      case LP -> LpFile.write(model, legend);
      case MPS -> MpsFile.write(model, MpsFile.Sense.MAXIMISE, legend);
      case MPS_MIN -> MpsFile.write(model, MpsFile.Sense.MINIMISE_NEGATIVE, legend);
    };
  }

  private static DirectionMip directions(Grid grid, Method method, List<String> legend) {
    legend.add("D: 1 where the line runs forward.");
    if (method.isModelOne()) {
      legend.add(
          "FP, FN: flow forward and backward. WP, WN: angle difference forward and backward.");
      return PaperModel.of(grid);
    }
    legend.add(
        "A device's flow is UP + VP - UN - VN: U at its largest susceptance, V at its smallest.");
    legend.add("Where that is 0, V is an angle difference without flow.");
    Grid reduced = grid.withBridgesFixed();
    TightModel tight =
        new TightModel(
            Circuit.alone(reduced), new Limits(reduced, reduced.devices()), Circuit.Loops.ANGLES);
    OptionalInt unlimited = tight.unlimitedDevice();
    if (unlimited.isPresent()) {
      throw DirectionMip.noLimit(grid, unlimited.getAsInt());
    }
    return tight.mip();
  }

  /** A user's name as one short line, which no reader takes for the start of another comment. */
  private static String plain(String name) {
    String line =
        name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").replace("/*", "/ *").replace("*/", "* /");
    return line.codePointCount(0, line.length()) <= LONGEST_NAME
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_NAME)) + "...";
  }
}
