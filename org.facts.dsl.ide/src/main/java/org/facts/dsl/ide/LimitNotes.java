package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.ide.Notes.Subject;
import org.facts.report.Display;
import org.facts.solver.Bottleneck;
import org.facts.solver.EquipmentBottleneck;
import org.facts.solver.Network;
import org.facts.solver.Solution;

/** Notes the bottlenecks of a solution, or the lines that make its network infeasible. */
final class LimitNotes {
  private final Notes notes;
  private final Network network;
  private final List<String> ranking = new ArrayList<>();

  private LimitNotes(Notes notes, Network network) {
    this.notes = notes;
    this.network = network;
  }

  static void add(Notes notes, Solution solution) {
    LimitNotes limits = new LimitNotes(notes, solution.network());
    solution.bottlenecks().forEach(limits::bottleneck);
    solution.equipmentBottlenecks().forEach(limits::bottleneck);
    notes.addSolveDetails(Rows.numbered(limits.ranking, "bottleneck"));
    limits.conflict(solution.conflict());
  }

  private void bottleneck(Bottleneck found) {
    rank(
        Subject.line(found.line()),
        network.lines().get(found.line()).name(),
        Display.limit(found.limit()),
        worth(
            found.worth(),
            found.limit() == Bottleneck.Limit.CAPACITY ? "MW" : "unit of susceptance"));
  }

  private void bottleneck(EquipmentBottleneck found) {
    boolean ofLink = found.limit().isOfLink();
    rank(
        new Subject(ofLink ? Kind.LINK : Kind.LINE, found.index()),
        found.name(network),
        Display.limit(found.limit()),
        worth(found.worth(), ofLink ? "MW" : "degree"));
  }

  private void rank(Subject subject, String name, String limit, String worth) {
    notes.offerHeadline("top bottleneck " + Display.name(name));
    notes.addDetail(subject, "Its " + limit + " is a bottleneck, worth " + worth + ".");
    ranking.add(Display.name(name) + ": its " + limit + " is worth " + worth);
  }

  /** Such as "1.5 MW per MW". */
  private String worth(double rate, String unit) {
    return Display.value(network, OptionalDouble.of(rate)) + " per " + unit;
  }

  private void conflict(List<Integer> lines) {
    if (lines.isEmpty()) {
      return;
    }
    List<String> names = Display.lineNames(network, lines);
    String sentence =
        "The shifts, capacities and angle limits of "
            + Descriptions.manyNames(names)
            + " cannot hold together.";
    notes.offerHeadline("cannot hold: " + Descriptions.names(names));
    for (int i = 0; i < lines.size(); i++) {
      Subject line = Subject.line(lines.get(i));
      notes.addPart(
          line,
          "cannot hold" + (lines.size() == 1 ? "" : ": line " + (i + 1) + " of " + lines.size()));
      notes.addDetail(line, sentence);
      notes.markCritical(line);
    }
  }
}
