package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.facts.dsl.ide.Notes.Subject;
import org.facts.report.Display;
import org.facts.report.PlanSummary;
import org.facts.solver.Network;
import org.facts.solver.planning.Moves;
import org.facts.solver.planning.Recovery;
import org.facts.solver.planning.Step;

/** Notes what comes first: among a few moves, or among repairs. */
final class OrderNotes {
  private OrderNotes() {}

  /** A line's place is the least k such that each best choice of k or more moves has that line. */
  static void add(Notes notes, Moves moves) {
    List<Step> steps = moves.plan().steps();
    List<Integer> chosen = moves.plan().best().lines();
    Network network = moves.solution().network();
    Map<Integer, Integer> places = new HashMap<>();
    for (int line : chosen) {
      int place = chosen.size();
      while (place > 1 && place <= steps.size() && steps.get(place - 1).lines().contains(line)) {
        place--;
      }
      places.put(line, place);
      notes.addPart(Subject.line(line), "move " + place + " of " + chosen.size());
    }
    if (!chosen.isEmpty()) {
      List<Integer> ordered = chosen.stream().sorted(Comparator.comparing(places::get)).toList();
      notes.offerHeadline("move " + Descriptions.names(Display.lineNames(network, ordered)));
    }
    PlanSummary summary = PlanSummary.of(moves.plan());
    notes.addSolveDetails(
        Rows.of(
            steps.subList(1, steps.size()),
            "step",
            step ->
                Display.count(step.count(), "move")
                    + " ("
                    + Display.name(summary.change(step))
                    + "): +"
                    + Display.value(network, summary.totalGain(step))));
  }

  static void add(Notes notes, Recovery recovery) {
    if (!recovery.status().hasAnswer()) {
      return;
    }
    Network damaged = recovery.solutions().get(0).network();
    Map<String, Subject> subjects = new HashMap<>();
    Connection.allOf(damaged)
        .forEach(it -> subjects.put(it.name(), new Subject(it.kind(), it.index())));
    List<String> order = recovery.order();
    List<String> ranking = new ArrayList<>();
    for (int step = 1; step <= order.size(); step++) {
      Subject subject = Objects.requireNonNull(subjects.get(order.get(step - 1)));
      String value = Display.value(damaged, recovery.solutions().get(step).value());
      String both =
          value
              + ", or "
              + Display.value(damaged, recovery.atRest().get(step).value())
              + " with the devices at rest";
      notes.addPart(subject, "repair " + step + " of " + order.size());
      notes.addPart(subject, "then " + value);
      notes.addDetail(subject, "After its repair the grid supplies " + both + ".");
      ranking.add(Display.name(order.get(step - 1)) + ": then " + both);
    }
    notes.offerHeadline("repair " + Descriptions.names(order));
    notes.addSolveDetails(Rows.numbered(ranking, "repair"));
    List<Recovery.ShedBus> shed = recovery.shedBuses();
    shed.forEach(bus -> notes.addPart(Subject.bus(bus.bus()), fate(bus)));
    notes.addSolveDetails(
        Rows.of(
            shed,
            "bus",
            bus ->
                "Bus " + Display.name(damaged.buses().get(bus.bus()).name()) + ": " + fate(bus)));
  }

  private static String fate(Recovery.ShedBus bus) {
    return bus.servedAgain().isPresent()
        ? "served again after repair " + bus.servedAgain().getAsInt()
        : "still short after all repairs";
  }
}
