package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.ide.Notes.Subject;
import org.facts.report.Display;
import org.facts.solver.Network;
import org.facts.solver.ac.AcBusState;
import org.facts.solver.ac.AcLimit;
import org.facts.solver.ac.AcLineState;
import org.facts.solver.ac.AcLinkState;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.ac.AcViolation;

/** Notes voltages, reactive power and the limits of an answer in AC. */
final class AcNotes {
  private final Notes notes;
  private final AcSolution solution;
  private final Network network;

  private AcNotes(Notes notes, AcSolution solution) {
    this.notes = notes;
    this.solution = solution;
    network = solution.network();
  }

  static void add(Notes notes, AcSolution solution) {
    AcNotes ac = new AcNotes(notes, solution);
    for (int bus = 0; bus < solution.acBuses().size(); bus++) {
      ac.bus(Subject.bus(bus), solution.acBuses().get(bus));
    }
    for (int line = 0; line < solution.acLines().size(); line++) {
      if (!solution.network().lines().get(line).open()) {
        ac.line(Subject.line(line), solution.acLines().get(line));
      }
    }
    for (int link = 0; link < solution.acLinks().size(); link++) {
      if (!solution.network().links().get(link).open()) {
        ac.link(new Subject(Kind.LINK, link), solution.acLinks().get(link));
      }
    }
    ac.limits();
    ac.violations();
  }

  private void bus(Subject bus, AcBusState state) {
    notes.addPart(
        bus, state.isEnergised() ? Display.number(state.voltage()) + " p.u." : "de-energised");
    if (Display.denoised(state.reactiveGeneration()) != 0) {
      String verb = state.reactiveGeneration() > 0 ? "generates " : "absorbs ";
      notes.addPart(bus, verb + reactive(Math.abs(state.reactiveGeneration())));
    }
    if (Display.denoised(state.reactiveLoad()) != 0) {
      notes.addDetail(bus, "Its load draws " + reactive(state.reactiveLoad()) + ".");
    }
  }

  private void line(Subject line, AcLineState state) {
    notes.addPart(line, reactive(state.from().reactive()));
    notes.addPart(line, Display.number(Display.denoised(state.apparent())) + " MVA");
    notes.addDetail(
        line,
        "It loses "
            + Display.megawatts(Display.denoised(state.losses()))
            + ". At its second bus it takes in "
            + Display.megawatts(Display.denoised(state.to().real()))
            + " and "
            + reactive(state.to().reactive())
            + ".");
  }

  private void link(Subject link, AcLinkState state) {
    notes.addDetail(
        link,
        "It feeds "
            + reactive(state.fromReactive())
            + " into its first bus, and "
            + reactive(state.toReactive())
            + " into its second.");
  }

  private void limits() {
    List<String> ranking = new ArrayList<>();
    for (AcLimit limit : solution.limits()) {
      AcLimit.Kind kind = limit.kind();
      String name = name(kind, limit.index());
      String worth =
          Display.value(network, OptionalDouble.of(limit.worthOfOnePercent())) + " if eased by 1%";
      notes.offerHeadline("top limit: " + kind.words() + " of " + name);
      notes.addDetail(
          subject(kind, limit.index()),
          "Its " + kind.words() + " limits the supply, worth " + worth + ".");
      ranking.add(name + ": its " + kind.words() + " is worth " + worth);
    }
    notes.addSolveDetails(Rows.numbered(ranking, "limit"));
  }

  private void violations() {
    List<String> ranking = new ArrayList<>();
    for (AcViolation violation : solution.violations()) {
      AcLimit.Kind kind = violation.kind();
      String name = name(kind, violation.index());
      String words =
          kind.words() + " missed by " + Display.number(violation.excess()) + " " + kind.unit();
      notes.offerHeadline("furthest out: " + name);
      notes.addPart(subject(kind, violation.index()), words);
      notes.markCritical(subject(kind, violation.index()));
      ranking.add(name + ": " + words);
    }
    notes.addSolveDetails(Rows.numbered(ranking, "broken limit"));
  }

  private String name(AcLimit.Kind kind, int index) {
    return (kind.element() == AcLimit.Element.BUS ? "bus " : "")
        + Display.name(kind.element().nameIn(network, index));
  }

  private static Subject subject(AcLimit.Kind kind, int index) {
    return switch (kind.element()) {
      case BUS -> Subject.bus(index);
      case LINE -> Subject.line(index);
      case LINK -> new Subject(Kind.LINK, index);
    };
  }

  private static String reactive(double megavars) {
    return Display.number(Display.denoised(megavars)) + " MVAr";
  }
}
