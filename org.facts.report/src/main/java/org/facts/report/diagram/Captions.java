package org.facts.report.diagram;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.facts.report.internal.text.Lettering;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Bus;

/** Words the labels of buses and lines, at each {@link Feature.Detail}. */
final class Captions {
  private static final double VALUE_SIZE = 11;

  private final Subject subject;
  private final Descriptions descriptions;
  private final boolean roomy;

  Captions(Subject subject, boolean roomy) {
    this.subject = subject;
    descriptions = new Descriptions(subject);
    this.roomy = roomy;
  }

  Feature.Words ofBus(int index, int hiddenLines) {
    Bus bus = subject.network().buses().get(index);
    boolean shed = subject.shed(index) > 0;
    Figure.Text name =
        subject.notes().has(Mark.bus(index))
            ? noted(Mark.bus(index))
            : text(Wording.name(bus.name()), roomy ? 14 : 12, roomy, shed ? Paint.SHED : Paint.INK);
    List<Figure.Text> notes = new ArrayList<>();
    if (shed) {
      notes.add(value("−" + brief(subject.unserved(index)), Paint.SHED));
    }
    descriptions.priority(index).ifPresent(text -> notes.add(value(text, Paint.INK)));
    if (hiddenLines > 0) {
      notes.add(value("+" + hiddenLines, Paint.MUTED));
    }
    List<String> brief = new ArrayList<>();
    subject
        .answer()
        .map(solution -> solution.buses().get(index))
        .ifPresent(
            state -> {
              if (bus.generation() > 0) {
                brief.add("gen " + brief(subject.denoised(state.generation())));
              }
              if (bus.demand() > 0) {
                brief.add("load " + brief(subject.denoised(state.load())));
              }
            });
    descriptions.voltage(index).ifPresent(brief::add);
    List<String> full = descriptions.busValues(index);
    return new Feature.Words(
        List.of(
            List.of(name),
            rows(List.of(name), List.of(), notes),
            rows(List.of(name), brief, notes),
            rows(List.of(name), full, notes)),
        descriptions.ofBus(index, hiddenLines));
  }

  /** An ordinary line can be told by its ends, so its brief label has the flow and no name. */
  Feature.Words ofLine(Mark line) {
    Figure.Text name = name(line);
    boolean notable = subject.standsOut(line) || subject.notes().has(line) || !line.isLine();
    List<Figure.Text> heading = notable ? List.of(name) : List.of();
    List<String> flow =
        subject.answer().isPresent() && !subject.isOpen(line) ? flow(line) : List.of();
    List<Figure.Text> settings =
        descriptions.settings(line).stream().map(text -> value(text, Paint.DEVICE)).toList();
    return new Feature.Words(
        List.of(
            List.of(name),
            rows(List.of(name), flow, List.of()),
            rows(heading, flow, List.of()),
            rows(
                isNamedByEnds(line) ? heading : List.of(name),
                List.of(descriptions.lineValue(line)),
                settings)),
        descriptions.ofLine(line));
  }

  /** The flow, and for a line that is nearly full its loading. */
  private List<String> flow(Mark line) {
    String flow = brief(subject.loadingPower(line), subject.unit(line));
    return subject.paint(line) == Paint.HIGH
        ? List.of(flow, Wording.percent(Math.floor(100 * subject.loading(line)) / 100))
        : List.of(flow);
  }

  private Figure.Text name(Mark line) {
    if (subject.notes().has(line)) {
      return noted(line);
    }
    Paint paint = subject.standsOut(line) ? Paint.CONGESTED : Paint.INK;
    return value(Wording.name(line.name(subject.network())), line.isLine() ? paint : Paint.LINK);
  }

  private Figure.Text noted(Mark mark) {
    Notes notes = subject.notes();
    boolean leads = notes.lead(mark) >= 0;
    // A rank before a bus's number would read as two numbers.
    String name =
        notes.tags(mark)
            + (mark.isBus() ? " bus " : " ")
            + Wording.name(mark.name(subject.network()));
    return text(name, leads ? 13 : VALUE_SIZE, leads, notes.paint(mark));
  }

  private boolean isNamedByEnds(Mark line) {
    List<Bus> buses = subject.network().buses();
    List<Integer> ends = line.buses(subject.network());
    return line.name(subject.network())
        .equals(buses.get(ends.get(0)).name() + "-" + buses.get(ends.get(1)).name());
  }

  private static List<Figure.Text> rows(
      List<Figure.Text> heading, List<String> values, List<Figure.Text> notes) {
    List<Figure.Text> rows = new ArrayList<>(heading);
    values.forEach(value -> rows.add(value(value, Paint.MUTED)));
    rows.addAll(notes);
    return List.copyOf(rows);
  }

  private static String brief(double megawatts) {
    return brief(megawatts, "MW");
  }

  /** A whole number from 10, and two digits below. */
  private static String brief(double power, String unit) {
    double size = Wording.denoised(power);
    return Wording.number(
            Math.abs(size) >= 10
                ? Math.rint(size)
                : BigDecimal.valueOf(size).round(new MathContext(2)).doubleValue())
        + " "
        + unit;
  }

  private static Figure.Text value(String text, Paint paint) {
    return text(text, VALUE_SIZE, false, paint);
  }

  private static Figure.Text text(String text, double size, boolean bold, Paint paint) {
    String shown = Lettering.shortened(text);
    Box box = new Box(0, 0, Lettering.width(shown, size, bold), size + 2);
    return new Figure.Text(shown, box, size, bold, paint);
  }
}
