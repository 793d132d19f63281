package org.facts.report.internal.result;

import static org.facts.report.Display.count;
import static org.facts.report.Display.megawatts;
import static org.facts.report.Display.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.facts.report.Context;
import org.facts.report.Display;
import org.facts.report.Result;
import org.facts.report.Summary;
import org.facts.report.internal.content.Tile;
import org.facts.solver.Ending;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.security.SecureSolution;

/** The finding and the headline figures about what one result supplies. */
final class Supply {
  private final Result result;
  private final Summary summary;
  private final Solution solution;
  private final Network network;
  private final long devices;

  Supply(Result result, Summary summary) {
    this.result = result;
    this.summary = summary;
    solution = result.solution();
    network = solution.network();
    devices = devices(network);
  }

  /** The MW of a solution, or why it has none. */
  static String of(Solution solution) {
    return solution.status().hasAnswer() ? megawatts(solution.supply()) : solution.verdict();
  }

  /** The number of closed lines with a range of susceptance or a phase shifter. */
  static long devices(Network network) {
    return IntStream.range(0, network.lines().size()).filter(network::hasDevice).count();
  }

  String finding() {
    if (!solution.status().hasAnswer()) {
      return withoutAnswer();
    }
    double demand = network.demand();
    if (demand == 0) {
      return "The grid has no load to supply.";
    }
    String amount =
        summary.shedBuses().isEmpty()
            ? "all " + megawatts(demand) + " demanded"
            : megawatts(solution.supply())
                + (Double.isFinite(demand) ? " of the " + megawatts(demand) + " demanded" : "");
    return subject()
        + amount
        + (network.hasPriorities()
            ? ", a value of " + Display.value(network, solution.value())
            : "")
        + (summary.extra().orElse(0) > 0
            ? ". Setting its FACTS devices gains " + Display.value(network, summary.extra()) + "."
            : ".")
        + result.context(Context.MostOfTheGain.class).map(it -> " " + it.sentence()).orElse("")
        + summary.fullLinesNote().map(note -> " " + note).orElse("");
  }

  List<Tile> tiles() {
    List<Tile> tiles = new ArrayList<>();
    if (!solution.status().hasAnswer()) {
      return tiles;
    }
    tiles.add(new Tile("Supply", megawatts(solution.supply()), served()));
    if (network.hasPriorities()) {
      tiles.add(new Tile("Value", Display.number(solution.value()), Display.valueUnit(network)));
    }
    if (Double.isFinite(network.demand())) {
      String where = "at " + count(summary.shedBuses().size(), "bus");
      tiles.add(new Tile("Unserved", megawatts(summary.unserved()), where));
    }
    if (summary.gain().isPresent() && devices > 0) {
      String gain = Display.signedPercent(summary.gain().getAsDouble());
      tiles.add(new Tile("Gain over MPF", gain, Display.value(network, summary.extra())));
    }
    tiles.add(solution instanceof AcSolution ac ? losses(ac) : gap());
    tiles.add(solution instanceof SecureSolution secure ? binding(secure) : congested());
    if (devices > 0 && solution.problem().setsDevices()) {
      String moved = count(summary.movedDevices().size(), "device");
      tiles.add(new Tile("Moved", moved, "of " + Display.number((double) devices)));
    }
    return tiles;
  }

  private String withoutAnswer() {
    return switch (solution.status()) {
      case INFEASIBLE -> "The grid cannot run within its limits.";
      case UNBOUNDED -> "Nothing limits the supply.";
      default -> {
        if (solution instanceof AcSolution && solution.ending() == Ending.COMPLETED) {
          yield "No way was found to run the grid within its limits in AC.";
        }
        yield solution.failure().isPresent() ? "The engine failed." : "The solve found no answer.";
      }
    };
  }

  private String subject() {
    boolean inAc = solution instanceof AcSolution;
    String opening = inAc ? "In AC the " : "The ";
    String resting = (inAc ? "In AC with" : "With") + " its devices at rest, the ";
    String delivers =
        solution instanceof SecureSolution ? "grid securely delivers " : "grid delivers ";
    return switch (solution.problem()) {
      case MF -> "By its capacities alone, the grid could deliver ";
      case MPF -> (devices > 0 ? resting : opening) + delivers;
      case MFF, IM -> opening + delivers;
    };
  }

  private String served() {
    if (network.demand() == 0) {
      return "no demand";
    }
    return summary.served().isPresent()
        ? percent(summary.served()) + " of demand"
        : "unlimited demand";
  }

  private Tile gap() {
    String bound = "bound " + Display.value(network, solution.bound());
    return new Tile("Gap", percent(solution.gap()), bound);
  }

  private Tile congested() {
    long closed = network.lines().stream().filter(line -> !line.open()).count();
    return new Tile(
        "Congested",
        count(summary.congestedLines().size(), "line"),
        summary.fullLinesNote().isPresent()
            ? "no bottleneck"
            : "of " + Display.number((double) closed) + " closed");
  }

  private static Tile binding(SecureSolution secure) {
    String checked = "of " + Display.number((double) secure.checked().size()) + " checked";
    return new Tile("Binding", count(secure.binding().size(), "outage"), checked);
  }

  private static Tile losses(AcSolution ac) {
    double losses = ac.losses().orElseThrow();
    double share = losses / (losses + ac.supply().orElseThrow());
    return new Tile("Losses", megawatts(losses), percent(share) + " of generation");
  }
}
