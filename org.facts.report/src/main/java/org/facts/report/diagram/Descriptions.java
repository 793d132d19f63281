package org.facts.report.diagram;

import static org.facts.report.internal.text.Wording.degrees;
import static org.facts.report.internal.text.Wording.isolated;
import static org.facts.report.internal.text.Wording.megawatts;
import static org.facts.report.internal.text.Wording.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.facts.report.internal.state.States;
import org.facts.report.internal.state.Voltage;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcBusState;
import org.facts.solver.ac.AcLineState;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.ac.Power;

/** Words the tooltips of buses, lines and links, and the values that their labels share. */
final class Descriptions {
  private final Subject subject;
  private final Network network;
  private final Optional<Solution> answer;

  Descriptions(Subject subject) {
    this.subject = subject;
    network = subject.network();
    answer = subject.answer();
  }

  List<String> ofBus(int index, int hiddenLines) {
    List<String> text = new ArrayList<>(List.of("Bus " + busName(index)));
    text.addAll(busValues(index));
    if (subject.shed(index) > 0) {
      text.add("unserved " + megawatts(subject.unserved(index)));
    }
    priority(index).ifPresent(text::add);
    subject.ac().ifPresent(ac -> text.addAll(inAc(ac, index)));
    answer.ifPresent(
        it ->
            it.buses().get(index).angle().ifPresent(angle -> text.add("angle " + degrees(angle))));
    text.addAll(subject.notes().remarks(Mark.bus(index)));
    if (hiddenLines > 0) {
      text.add(Wording.count(hiddenLines, "line") + " not shown");
    }
    return List.copyOf(text);
  }

  List<String> ofLine(Mark line) {
    String kind = line.isLine() ? "Line " : "Link ";
    List<String> text = new ArrayList<>(List.of(kind + isolated(line.name(network))));
    text.add(
        busName(subject.source(line))
            + (subject.flow(line) == 0 ? " – " : " → ")
            + busName(subject.target(line)));
    double loading = subject.loading(line);
    text.add(lineValue(line) + (loading > 0 ? " (" + Wording.percent(loading) + ")" : ""));
    text.addAll(line.isLine() ? susceptance(line.index()) : List.of(range(line.index())));
    text.addAll(subject.notes().remarks(line));
    if (line.isLine()) {
      text.addAll(angles(line.index()));
      subject.ac().filter(ac -> !subject.isOpen(line)).ifPresent(ac -> text.add(power(ac, line)));
    }
    return List.copyOf(text);
  }

  List<String> busValues(int index) {
    Bus bus = network.buses().get(index);
    List<String> values = new ArrayList<>();
    if (bus.generation() > 0) {
      Optional<Double> used = answer.map(it -> it.buses().get(index).generation());
      values.add("generation " + share(used, bus.generation(), "MW"));
    }
    if (bus.demand() > 0) {
      Optional<Double> served = answer.map(it -> it.buses().get(index).load());
      values.add("load " + share(served, bus.demand(), "MW"));
    }
    voltage(index).ifPresent(values::add);
    return values;
  }

  /** That of a load, unless it is 1. */
  Optional<String> priority(int bus) {
    return network.priority(bus) == 1 || network.buses().get(bus).demand() == 0
        ? Optional.empty()
        : Optional.of("priority " + number(network.priority(bus)));
  }

  /** In AC, such as "1.042 p.u.". */
  Optional<String> voltage(int bus) {
    return subject
        .ac()
        .map(ac -> ac.acBuses().get(bus))
        .map(
            it -> it.isEnergised() ? number(it.voltage()) + " p.u." : Voltage.DE_ENERGISED.words());
  }

  String lineValue(Mark line) {
    return subject.isOpen(line)
        ? "open"
        : share(
            answer.map(it -> subject.loadingPower(line)),
            subject.capacity(line),
            subject.unit(line));
  }

  /** Such as "b = 1.5" and "shift 2°", or the ranges where no value is chosen. */
  List<String> settings(Mark line) {
    List<String> settings = new ArrayList<>();
    int index = line.index();
    if (line.isLine() && subject.hasRange(index)) {
      settings.add(setting(index));
    }
    if (line.isLine() && subject.hasShifter(index)) {
      settings.add("shift " + answer.map(it -> degrees(it.shift(index))).orElse(shifts(index)));
    }
    return settings;
  }

  private String setting(int line) {
    return answer
        .map(it -> it.lines().get(line).susceptance())
        .filter(OptionalDouble::isPresent)
        .map(value -> "b = " + number(value))
        .orElse("b " + Wording.susceptance(network.lines().get(line).susceptance()));
  }

  private String shifts(int line) {
    return network.shifter(line).map(it -> degrees(it.min(), it.max())).orElse("");
  }

  private List<String> susceptance(int index) {
    Line line = network.lines().get(index);
    String range = "susceptance " + Wording.susceptance(line.susceptance());
    if (!line.isDevice()) {
      return List.of(range);
    }
    String nominal = "nominal " + number(line.susceptance().nominal());
    return List.of(
        range,
        subject.isCompensated(index) ? "set to " + setting(index) + ", " + nominal : nominal);
  }

  private List<String> angles(int line) {
    List<String> text = new ArrayList<>();
    double resting = network.lines().get(line).shift();
    if (network.shifter(line).isPresent()) {
      text.add("phase shifter " + shifts(line));
      String setting =
          subject.isShifted(line)
              ? "set to " + degrees(answer.orElseThrow().shift(line)) + ", "
              : "";
      text.add(setting + "at rest " + degrees(resting));
    } else if (resting != 0) {
      text.add("shift " + degrees(resting));
    }
    network
        .angleLimit(line)
        .ifPresent(limit -> text.add(angle(line) + "limit " + degrees(limit.min(), limit.max())));
    return text;
  }

  private String angle(int line) {
    OptionalDouble angle =
        answer.map(it -> States.angleAcross(it, line)).orElse(OptionalDouble.empty());
    return angle.isPresent() ? "angle " + degrees(angle.getAsDouble()) + ", " : "angle ";
  }

  private String range(int index) {
    Link link = network.links().get(index);
    return "range "
        + number(link.min())
        + " to "
        + megawatts(link.max())
        + " from "
        + busName(link.from());
  }

  /** What enters a line at the bus that its flow leaves. */
  private String power(AcSolution ac, Mark line) {
    AcLineState state = ac.acLines().get(line.index());
    Power sent = subject.flow(line) < 0 ? state.to() : state.from();
    return megawatts(subject.denoised(sent.real()))
        + (", " + number(subject.denoised(sent.reactive())) + " MVAr")
        + (", losses " + megawatts(subject.denoised(state.losses())));
  }

  private List<String> inAc(AcSolution ac, int bus) {
    AcBus.Band band = Voltage.band(ac, bus);
    AcBusState state = ac.acBuses().get(bus);
    List<String> text = new ArrayList<>();
    text.add("band " + number(band.min()) + " to " + number(band.max()) + " p.u.");
    if (subject.denoised(state.reactiveGeneration()) != 0) {
      text.add("reactive generation " + number(state.reactiveGeneration()) + " MVAr");
    }
    if (subject.denoised(state.reactiveLoad()) != 0) {
      text.add("reactive load " + number(state.reactiveLoad()) + " MVAr");
    }
    return text;
  }

  private String busName(int index) {
    return isolated(network.buses().get(index).name());
  }

  private String share(Optional<Double> used, double limit, String unit) {
    if (used.isEmpty()) {
      return Double.isFinite(limit) ? "≤ " + number(limit) + " " + unit : "unlimited";
    }
    return number(subject.denoised(used.get()))
        + (Double.isFinite(limit) ? " of " + number(limit) : "")
        + " "
        + unit;
  }
}
