package org.facts.report.internal.layout;

import java.util.List;
import java.util.Random;
import org.eclipse.elk.alg.force.graph.FEdge;
import org.eclipse.elk.alg.force.graph.FGraph;
import org.eclipse.elk.alg.force.graph.FNode;
import org.eclipse.elk.alg.force.options.StressOptions;
import org.eclipse.elk.alg.force.stress.StressMajorization;

/**
 * ELK's stress majorization of a connected graph, which makes distances in the plane follow those
 * along the edges. Time and memory grow with the square of the size.
 */
final class Stress {
  private final Graph graph;
  private final List<int[]> edges;
  private final FGraph elk = new FGraph();
  private final StressMajorization majorization = new StressMajorization();
  private final Random random = new Random(1);

  private Stress(Graph graph) {
    this.graph = graph;
    edges = graph.edges();
    elk.setProperty(StressOptions.ITERATION_LIMIT, 300);
    elk.setProperty(StressOptions.EPSILON, 1e-4);
    for (int v = 0; v < graph.size(); v++) {
      FNode node = new FNode();
      node.id = v;
      node.setProperty(StressOptions.FIXED, false);
      elk.getNodes().add(node);
    }
    for (int[] ends : edges) {
      FEdge edge = new FEdge();
      edge.setSource(elk.getNodes().get(ends[0]));
      edge.setTarget(elk.getNodes().get(ends[1]));
      // Busy vertices need room round them.
      double length = 0.5 + 0.22 * Math.sqrt(graph.degree(ends[0]) + graph.degree(ends[1]));
      edge.setProperty(StressOptions.DESIRED_EDGE_LENGTH, length);
      elk.getEdges().add(edge);
    }
    majorization.initialize(elk);
  }

  /** The layout with the fewest crossings from several starts. */
  static Positions of(Graph graph) {
    Stress stress = new Stress(graph);
    Positions best = stress.attempt();
    int starts = Math.min(12, 600 / stress.edges.size());
    int fewest = starts > 1 ? stress.crossings(best) : 0;
    for (int start = 1; start < starts && fewest > 0; start++) {
      Positions other = stress.attempt();
      int crossings = stress.crossings(other);
      if (crossings < fewest) {
        best = other;
        fewest = crossings;
      }
    }
    return best;
  }

  /** Starts from two axes, each between far-apart vertices, which leaves few folds to undo. */
  private Positions attempt() {
    int size = graph.size();
    int[] any = graph.hops(random.nextInt(size));
    int[] west = graph.hops(farthest(any, any));
    int[] east = graph.hops(farthest(west, west));
    int[] north = graph.hops(farthest(west, east));
    int[] south = graph.hops(farthest(north, north));
    for (FNode node : elk.getNodes()) {
      int v = node.id;
      node.getPosition().x = (west[v] - east[v]) / 2.0 + 2 * random.nextDouble();
      node.getPosition().y = (north[v] - south[v]) / 2.0 + 2 * random.nextDouble();
    }
    majorization.execute();
    Positions at = new Positions(size);
    for (FNode node : elk.getNodes()) {
      at.x[node.id] = node.getPosition().x;
      at.y[node.id] = node.getPosition().y;
    }
    return at;
  }

  private static int farthest(int[] one, int[] other) {
    int best = 0;
    for (int v = 1; v < one.length; v++) {
      if (one[v] * other[v] > one[best] * other[best]) {
        best = v;
      }
    }
    return best;
  }

  private int crossings(Positions at) {
    int count = 0;
    for (int i = 0; i < edges.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (splits(at, edges.get(i), edges.get(j)) && splits(at, edges.get(j), edges.get(i))) {
          count++;
        }
      }
    }
    return count;
  }

  /** Whether the ends of {@code other} lie on opposite sides of the line through {@code edge}. */
  private static boolean splits(Positions at, int[] edge, int[] other) {
    return side(at, edge, other[0]) * side(at, edge, other[1]) < 0;
  }

  private static double side(Positions at, int[] edge, int v) {
    return (at.x[edge[1]] - at.x[edge[0]]) * (at.y[v] - at.y[edge[0]])
        - (at.y[edge[1]] - at.y[edge[0]]) * (at.x[v] - at.x[edge[0]]);
  }
}
