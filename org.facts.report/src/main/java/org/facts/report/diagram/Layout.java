package org.facts.report.diagram;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.report.internal.layout.Geography;
import org.facts.report.internal.layout.Graph;
import org.facts.report.internal.layout.Neighbourhood;
import org.facts.report.internal.layout.Placement;
import org.facts.report.internal.layout.Positions;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.io.NetworkFile.Position;

/**
 * Which buses a diagram shows, and where. It is immutable and the same on every machine. It is the
 * slow part of a diagram, and serves every network that it {@link #fits}.
 */
public final class Layout {
  private static final int READABLE = 320;
  private static final int NEIGHBOURHOOD = 48;
  private static final int FOCUS_LINES = 6;

  /** Laid out by their connections, buses are at least this many typical lines apart. */
  private static final double CLEARANCE = 0.6;

  private final Network network;
  private final int[] buses;
  private final Positions positions;
  private final boolean geographic;
  private final double[] nearest;
  private final int[] components;
  private final Extent extent;

  private Layout(Network network, Graph graph, int[] buses) {
    this(network, graph.induced(buses), buses, Optional.empty());
  }

  private Layout(Network network, Graph shown, int[] buses, Optional<Positions> map) {
    this.network = network;
    this.buses = buses;
    geographic = map.isPresent();
    positions = map.orElseGet(() -> Placement.of(shown));
    nearest = positions.nearest(CLEARANCE * widestGap());
    components = shown.componentNumbers();
    Box bounds =
        buses.length == 0 ? new Box(0, 0, 0, 0) : Box.of(buses().mapToObj(this::position).toList());
    Point margin = isRoomy() ? new Point(70, 44) : new Point(28, 22);
    boolean large = buses.length > READABLE;
    extent =
        geographic
            ? new Extent(bounds, spacing(), 1.5, false, margin, 6, large)
            : new Extent(bounds, spacing(), isRoomy() ? 2.5 : 4, true, margin, 3.5, large);
  }

  /** Whether a picture of the whole network would be too dense to read without zooming in. */
  public static boolean isLarge(Network network) {
    return network.buses().size() > READABLE;
  }

  /** Every bus. */
  public static Layout whole(Network network) {
    return new Layout(network, Graph.of(network), every(network));
  }

  /**
   * Every bus, at its position where it has one by its name. The others lie among their neighbours,
   * and buses at one place move just apart. Empty unless a quarter of the buses have a position.
   */
  public static Optional<Layout> map(Network network, Map<String, Position> positions) {
    int[] all = every(network);
    Map<Integer, Position> known = new HashMap<>();
    for (int bus : all) {
      Optional.ofNullable(positions.get(network.buses().get(bus).name()))
          .ifPresent(position -> known.put(bus, position));
    }
    Graph graph = Graph.of(network);
    return Geography.of(graph, known).map(at -> new Layout(network, graph, all, Optional.of(at)));
  }

  private static int[] every(Network network) {
    return IntStream.range(0, network.buses().size()).toArray();
  }

  /** The buses with these indices, and a screenful of those nearest to them. */
  public static Layout aroundBuses(Network network, Collection<Integer> buses) {
    Graph graph = Graph.of(network);
    return new Layout(network, graph, Neighbourhood.of(graph, buses, NEIGHBOURHOOD));
  }

  /**
   * The first few of the lines with these indices, and a screenful of the buses nearest to them.
   */
  public static Layout aroundLines(Network network, List<Integer> lines) {
    return around(network, lines.stream().map(Mark::line).toList());
  }

  /**
   * The first few of these buses, lines and links, and a screenful of the buses nearest to them.
   */
  public static Layout around(Network network, List<Mark> marks) {
    return aroundBuses(
        network,
        marks.stream()
            .distinct()
            .limit(FOCUS_LINES)
            .flatMap(mark -> mark.buses(network).stream())
            .distinct()
            .toList());
  }

  /** The best first view: the whole network, or of a large one the part round its top generator. */
  public static Layout of(Network network) {
    if (!isLarge(network)) {
      return whole(network);
    }
    return aroundBuses(
        network,
        IntStream.range(0, network.buses().size())
            .boxed()
            .max(Comparator.comparingDouble(bus -> network.buses().get(bus).generation()))
            .stream()
            .toList());
  }

  /**
   * The best first view: the whole network, or of a large one the part round its top bottlenecks;
   * without any, round its most loaded lines.
   */
  public static Layout of(Solution solution) {
    return of(solution, Notes.of(solution));
  }

  /** As above, round what has the first of these notes in place of the top bottlenecks. */
  public static Layout of(Solution solution, Notes notes) {
    Network network = solution.network();
    if (isLarge(network) && !notes.leading().isEmpty()) {
      return around(network, notes.leading());
    }
    if (!isLarge(network) || solution.lines().isEmpty()) {
      return of(network);
    }
    Comparator<Integer> stress =
        Comparator.<Integer>comparingDouble(i -> solution.isCongested(i) ? 1 : solution.loading(i))
            .thenComparingDouble(i -> Math.abs(solution.lines().get(i).flow()));
    return aroundLines(
        network,
        IntStream.range(0, network.lines().size()).boxed().sorted(stress.reversed()).toList());
  }

  /**
   * Whether a network has as many buses as the one laid out, and lines and links between the same
   * ones.
   */
  public boolean fits(Network other) {
    List<Mark> marks = Mark.all(network);
    return marks.equals(Mark.all(other))
        && marks.stream().allMatch(mark -> mark.buses(network).equals(mark.buses(other)));
  }

  /** The number of buses shown. */
  public int size() {
    return buses.length;
  }

  /** Whether every bus is shown. */
  public boolean isWhole() {
    return buses.length == network.buses().size();
  }

  /** Whether the bus with this index is shown. A line is shown where both of its ends are. */
  boolean shows(int bus) {
    return ordinal(bus) >= 0;
  }

  /** Whether there is room to write every value beside its bus or line. */
  boolean isRoomy() {
    return buses.length <= 16;
  }

  /** The indices of the buses shown, ascending. */
  IntStream buses() {
    return Arrays.stream(buses);
  }

  /** The place of a bus among those shown; negative if it is not. */
  int ordinal(int bus) {
    return Arrays.binarySearch(buses, bus);
  }

  /** The number of a bus's connected component within this layout. */
  int component(int ordinal) {
    return components[ordinal];
  }

  Extent extent() {
    return extent;
  }

  Point position(int bus) {
    return new Point(length(positions.x(ordinal(bus))), length(positions.y(ordinal(bus))));
  }

  /** The length that a bus has to itself: that of a typical line, unless it is in a crowd. */
  double gap(int bus) {
    return length(nearest[ordinal(bus)] / CLEARANCE);
  }

  /** The length that a line between two buses has to itself. A long one passes others. */
  double gap(int from, int to) {
    return Math.min(Math.rint(position(from).distance(position(to))), length(widestGap()));
  }

  /** On a map, some buses have far more room than others. */
  private double widestGap() {
    return geographic ? 1.6 : 1;
  }

  private double spacing() {
    return buses.length <= 6 ? 210 : isRoomy() ? 160 : 80;
  }

  /** From typical lines to whole pixels. */
  private double length(double lines) {
    return Math.rint(spacing() * lines);
  }
}
