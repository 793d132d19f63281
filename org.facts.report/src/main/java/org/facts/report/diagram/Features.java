package org.facts.report.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.facts.solver.Bus;

/** Makes the features of a diagram: its buses, its lines with the most loaded last, its links. */
final class Features {
  /** The few links of a grid must show among its many lines. */
  private static final double LEAST_LINK_WIDTH = 3;

  private final Layout layout;
  private final Subject subject;
  private final Captions captions;
  private final Map<Mark, Double> lanes = new LinkedHashMap<>();
  private final int[] hiddenLines;

  private Features(Layout layout, Subject subject) {
    this.layout = layout;
    this.subject = subject;
    captions = new Captions(subject, layout.isRoomy());
    hiddenLines = new int[subject.network().buses().size()];
  }

  static List<Feature> of(Layout layout, Subject subject) {
    Features features = new Features(layout, subject);
    features.chooseLanes();
    Set<Mark> lines = features.lanes.keySet();
    double mostFlow = lines.stream().mapToDouble(i -> Math.abs(subject.flow(i))).max().orElse(0);
    return Stream.concat(
            layout.buses().mapToObj(features::bus),
            lines.stream()
                .sorted(
                    Comparator.comparing(Mark::kind)
                        .thenComparing(subject::standsOut)
                        .thenComparing(subject::paint))
                .map(line -> features.line(line, mostFlow)))
        .toList();
  }

  /** Lines and links between the same two buses fan out, and run side by side. */
  private void chooseLanes() {
    Map<List<Integer>, List<Mark>> bundles = new LinkedHashMap<>();
    for (Mark line : subject.linesAndLinks()) {
      List<Integer> ends = line.buses(subject.network());
      int low = Collections.min(ends);
      int high = Collections.max(ends);
      if (layout.shows(low) && layout.shows(high)) {
        bundles.computeIfAbsent(List.of(low, high), key -> new ArrayList<>()).add(line);
      } else {
        hiddenLines[low]++;
        hiddenLines[high]++;
      }
    }
    for (List<Mark> bundle : bundles.values()) {
      int side = subject.source(bundle.get(0));
      for (int k = 0; k < bundle.size(); k++) {
        double lane = k - (bundle.size() - 1) / 2.0;
        lanes.put(bundle.get(k), subject.source(bundle.get(k)) == side ? lane : -lane);
      }
    }
  }

  private Feature bus(int index) {
    Bus bus = subject.network().buses().get(index);
    List<Figure> glyph =
        Symbols.withBadge(
            Symbols.bus(bus.generation() > 0, bus.demand() > 0, subject.shed(index)),
            Symbols.pair(
                subject.hasHighPriority(index) ? Symbols.STAR : List.of(),
                Symbols.voltage(subject.voltage(index))));
    return new Feature.Node(
        Mark.bus(index),
        layout.gap(index),
        captions.ofBus(index, hiddenLines[index]),
        layout.position(index),
        glyph,
        Symbols.outline(glyph),
        subject.shed(index) > 0);
  }

  private Feature line(Mark line, double mostFlow) {
    double flow = Math.abs(subject.flow(line));
    // Few different widths let a toolkit draw many lines at once.
    double width = 1.5 + (flow == 0 ? 0 : Math.rint(6 * Math.sqrt(flow / mostFlow)) / 2);
    boolean open = subject.isOpen(line);
    Feature.Look look =
        new Feature.Look(
            line.isLine() ? width : Math.max(width, LEAST_LINK_WIDTH),
            open && line.isLine() ? Paint.MUTED : subject.paint(line),
            open,
            subject.standsOut(line),
            flow > 0,
            line.isLine() ? devices(line.index()) : Symbols.LINK);
    int from = subject.source(line);
    int to = subject.target(line);
    return new Feature.Edge(
        line,
        layout.gap(from, to),
        captions.ofLine(line),
        layout.ordinal(from),
        layout.ordinal(to),
        lanes.getOrDefault(line, 0.0),
        look);
  }

  private List<Figure> devices(int line) {
    return Symbols.pair(
        subject.hasRange(line) ? Symbols.device(subject.isCompensated(line)) : List.of(),
        subject.hasShifter(line) ? Symbols.shifter(subject.isShifted(line)) : List.of());
  }
}
