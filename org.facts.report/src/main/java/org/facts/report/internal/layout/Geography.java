package org.facts.report.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.solver.io.NetworkFile.Position;

/** Places vertices at their coordinates, and those without any among their neighbours. */
public final class Geography {
  /** Vertices at one place, such as the buses of a substation, move this far apart. */
  private static final double LEAST_DISTANCE = 0.4;

  private static final double MEDIAN_EDGE = 2;
  static final double GOLDEN_ANGLE = 2.39996;
  private static final int SMOOTHING_ROUNDS = 20;

  private final Graph graph;
  private final Positions at;
  private final BitSet given = new BitSet();

  private Geography(Graph graph, Map<Integer, Position> known) {
    this.graph = graph;
    at = new Positions(graph.size());
    double latitude =
        known.values().stream().mapToDouble(Position::y).sorted().toArray()[known.size() / 2];
    double narrowing = Math.max(0.1, StrictMath.cos(Math.toRadians(latitude)));
    known.forEach(
        (v, position) -> {
          given.set(v);
          at.x[v] = position.x() * (position.geographic() ? narrowing : 1);
          at.y[v] = -position.y();
        });
  }

  /** Empty unless a quarter of the vertices have a position, and not all the same one. */
  public static Optional<Positions> of(Graph graph, Map<Integer, Position> positions) {
    Map<Integer, Position> known = new HashMap<>(positions);
    known.values().removeIf(Geography::isPlaceholder);
    if (known.isEmpty() || 4 * known.size() < graph.size()) {
      return Optional.empty();
    }
    Geography map = new Geography(graph, known);
    double unit = map.unit();
    if (!(unit > 1e-100 && unit < 1e100)) {
      return Optional.empty();
    }
    map.at.scale(1 / unit);
    map.placeIslands(map.interpolate());
    map.spread();
    return Optional.of(map.at);
  }

  /** Cases write latitude and longitude 0, which is at sea, for a place that they do not know. */
  private static boolean isPlaceholder(Position position) {
    return !Double.isFinite(position.x() + position.y())
        || (position.geographic() && position.x() == 0 && position.y() == 0);
  }

  /** The length that is scaled to 1. Its lower limit keeps the map from being mostly empty. */
  private double unit() {
    double[] lengths =
        graph.edges().stream()
            .filter(edge -> given.get(edge[0]) && given.get(edge[1]))
            .mapToDouble(edge -> at.distance(edge[0], edge[1]))
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    double diagonal = StrictMath.hypot(span(at.x), span(at.y));
    double least = diagonal / (5 * Math.sqrt(graph.size()));
    return lengths.length == 0 ? least : Math.max(least, lengths[lengths.length / 2] / MEDIAN_EDGE);
  }

  private double span(double[] axis) {
    var range = given.stream().mapToDouble(v -> axis[v]).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /**
   * Puts each vertex without a position beside a placed neighbour, and then draws it towards the
   * middle of all its neighbours. Returns the vertices that are placed.
   */
  private BitSet interpolate() {
    BitSet placed = (BitSet) given.clone();
    List<Integer> reached = new ArrayList<>(given.stream().boxed().toList());
    for (int next = 0; next < reached.size(); next++) {
      int v = reached.get(next);
      for (int w : graph.neighbours(v)) {
        if (!placed.get(w)) {
          placed.set(w);
          reached.add(w);
          at.x[w] = at.x[v] + StrictMath.cos(GOLDEN_ANGLE * w);
          at.y[w] = at.y[v] + StrictMath.sin(GOLDEN_ANGLE * w);
        }
      }
    }
    for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
      reached.subList(given.cardinality(), reached.size()).forEach(this::settle);
    }
    return placed;
  }

  /** Each edge pulls on a vertex until it has length 1. */
  private void settle(int v) {
    double dx = 0;
    double dy = 0;
    for (int w : graph.neighbours(v)) {
      double slack = 1 - 1 / Math.max(1, at.distance(v, w));
      dx += slack * (at.x[w] - at.x[v]);
      dy += slack * (at.y[w] - at.y[v]);
    }
    at.x[v] += dx / graph.degree(v);
    at.y[v] += dy / graph.degree(v);
  }

  /** Islands in which no vertex has a position go below the map. */
  private void placeIslands(BitSet placed) {
    int[] rest = IntStream.range(0, graph.size()).filter(v -> !placed.get(v)).toArray();
    double left = placed.stream().mapToDouble(v -> at.x[v]).min().orElseThrow();
    double top = placed.stream().mapToDouble(v -> at.y[v]).max().orElseThrow() + 2;
    Positions below = Placement.of(graph.induced(rest));
    for (int i = 0; i < rest.length; i++) {
      at.x[rest[i]] = left + below.x[i];
      at.y[rest[i]] = top + below.y[i];
    }
  }

  /** The vertices at one place start on a spiral round it, and then push each other clear. */
  private void spread() {
    double left = Arrays.stream(at.x).min().orElseThrow();
    double top = Arrays.stream(at.y).min().orElseThrow();
    Map<List<Double>, Integer> crowds = new HashMap<>();
    for (int v = 0; v < graph.size(); v++) {
      int before = crowds.merge(List.of(at.x[v], at.y[v]), 1, Integer::sum) - 1;
      double radius = 0.7 * LEAST_DISTANCE * Math.sqrt(before);
      at.x[v] += radius * StrictMath.cos(GOLDEN_ANGLE * before) - left;
      at.y[v] += radius * StrictMath.sin(GOLDEN_ANGLE * before) - top;
    }
    Clearance.spread(at, LEAST_DISTANCE);
  }
}
