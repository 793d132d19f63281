package org.facts.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.facts.report.internal.state.Voltage;
import org.facts.solver.Line;

/** The keys to the diagrams of one subject. */
final class Legend {
  private static final Point ORIGIN = new Point(0, 0);

  private Legend() {}

  static List<Diagram.Key> of(Subject subject, Layout layout) {
    List<Line> lines = subject.network().lines();
    int buses = subject.network().buses().size();
    List<Diagram.Key> keys = new ArrayList<>();
    keys.add(key(Symbols.bus(true, false, 0), "generator"));
    keys.add(key(Symbols.bus(false, true, 0), "load"));
    if (any(buses, bus -> subject.shed(bus) > 0)) {
      keys.add(key(Symbols.bus(false, true, 0.5), "load shed"));
    }
    if (any(buses, subject::hasHighPriority)) {
      keys.add(key(Symbols.STAR, "priority above 1"));
    }
    keys.add(key(Symbols.CIRCLE, "bus"));
    for (Voltage voltage : Voltage.values()) {
      if (voltage != Voltage.INSIDE && any(buses, bus -> subject.voltage(bus) == voltage)) {
        keys.add(key(Symbols.voltage(voltage), voltage.words()));
      }
    }
    if (any(lines.size(), subject::hasRange)) {
      keys.add(key(Symbols.device(false), "device"));
    }
    if (any(lines.size(), subject::isCompensated)) {
      keys.add(key(Symbols.device(true), "device moved"));
    }
    if (any(lines.size(), subject::hasShifter)) {
      keys.add(key(Symbols.shifter(false), "phase shifter"));
    }
    if (any(lines.size(), subject::isShifted)) {
      keys.add(key(Symbols.shifter(true), "shifter moved"));
    }
    if (!subject.network().links().isEmpty()) {
      List<Figure> link = new ArrayList<>(List.of(stroke(3, Paint.LINK, false)));
      link.addAll(Symbols.placed(Symbols.LINK, ORIGIN, 7));
      keys.add(new Diagram.Key(link, "DC link"));
    }
    if (subject.answer().isPresent()) {
      keys.add(new Diagram.Key(List.of(stroke(3, Paint.LOW, false)), "loading < 50%"));
      keys.add(new Diagram.Key(List.of(stroke(3, Paint.MEDIUM, false)), "50–80%"));
      keys.add(new Diagram.Key(List.of(stroke(3, Paint.HIGH, false)), "≥ 80%"));
      keys.add(
          new Diagram.Key(
              List.of(stroke(10, Paint.HALO, false), stroke(3, Paint.CONGESTED, false)),
              "congested"));
    }
    if (any(lines.size(), subject::isAtAngleLimit)) {
      keys.add(
          new Diagram.Key(
              List.of(stroke(10, Paint.HALO, false), stroke(3, Paint.LOW, false)),
              "at its angle limit"));
    }
    if (subject.linesAndLinks().stream().anyMatch(subject::isOpen)) {
      keys.add(new Diagram.Key(List.of(stroke(1.4, Paint.MUTED, true)), "open"));
    }
    for (Notes.Topic topic : subject.notes().topics()) {
      if (!topic.meaning.isEmpty()) {
        keys.add(text(topic.sign + 1, topic.paint, topic.meaning));
      }
    }
    // A page hides the last key when it turns to the whole grid.
    if (!layout.isWhole()) {
      keys.add(text("+2", Paint.MUTED, "lines not shown"));
    }
    return keys;
  }

  private static Diagram.Key key(List<Figure> symbol, String meaning) {
    return new Diagram.Key(Symbols.placed(symbol, ORIGIN, 6), meaning);
  }

  private static Diagram.Key text(String sample, Paint paint, String meaning) {
    Figure text = new Figure.Text(sample, Box.around(ORIGIN, 20, 14), 11, false, paint);
    return new Diagram.Key(List.of(text), meaning);
  }

  private static boolean any(int count, IntPredicate test) {
    return IntStream.range(0, count).anyMatch(test);
  }

  private static Figure stroke(double width, Paint paint, boolean dashed) {
    return new Figure.Stroke(List.of(new Point(-9, 0), new Point(9, 0)), width, paint, dashed);
  }
}
