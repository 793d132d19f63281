package org.facts.report.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.facts.solver.Line;
import org.facts.solver.Network;

/** An undirected graph without loops or parallel edges. */
public final class Graph {
  private final int[][] neighbours;

  private Graph(int size, List<int[]> edges) {
    int[] degree = new int[size];
    for (int[] edge : edges) {
      degree[edge[0]]++;
      degree[edge[1]]++;
    }
    neighbours = new int[size][];
    Arrays.setAll(neighbours, v -> new int[degree[v]]);
    for (int[] edge : edges) {
      neighbours[edge[0]][--degree[edge[0]]] = edge[1];
      neighbours[edge[1]][--degree[edge[1]]] = edge[0];
    }
    Arrays.setAll(neighbours, v -> Arrays.stream(neighbours[v]).sorted().distinct().toArray());
  }

  /**
   * A vertex for each bus. Links count, and so do open lines, so that switching one does not move
   * the picture.
   */
  public static Graph of(Network network) {
    List<int[]> edges = new ArrayList<>();
    for (Line line : network.lines()) {
      edges.add(new int[] {line.from(), line.to()});
    }
    network.links().forEach(link -> edges.add(new int[] {link.from(), link.to()}));
    return new Graph(network.buses().size(), edges);
  }

  /** The number of vertices. */
  int size() {
    return neighbours.length;
  }

  /** The graph among these ascending vertices, which are numbered anew from 0. */
  public Graph induced(int[] vertices) {
    return image(vertices, vertices.length, v -> Arrays.binarySearch(vertices, v));
  }

  /** The graph in which each vertex has merged into its group. */
  Graph contracted(int[] group, int groups) {
    return image(IntStream.range(0, size()).toArray(), groups, v -> group[v]);
  }

  private Graph image(int[] vertices, int size, IntUnaryOperator map) {
    List<int[]> edges = new ArrayList<>();
    for (int v : vertices) {
      int from = map.applyAsInt(v);
      for (int w : neighbours[v]) {
        int to = map.applyAsInt(w);
        if (from < to) {
          edges.add(new int[] {from, to});
        }
      }
    }
    return new Graph(size, edges);
  }

  int[] neighbours(int vertex) {
    return neighbours[vertex];
  }

  int degree(int vertex) {
    return neighbours[vertex].length;
  }

  /** Each edge once, as its two ends. */
  List<int[]> edges() {
    List<int[]> edges = new ArrayList<>();
    for (int v = 0; v < size(); v++) {
      for (int w : neighbours[v]) {
        if (v < w) {
          edges.add(new int[] {v, w});
        }
      }
    }
    return edges;
  }

  /** The ascending vertices of each connected part. */
  List<int[]> components() {
    int[] hops = unreached();
    int[] queue = new int[size()];
    List<int[]> components = new ArrayList<>();
    for (int v = 0; v < size(); v++) {
      if (hops[v] < 0) {
        components.add(Arrays.stream(queue, 0, search(v, hops, queue)).sorted().toArray());
      }
    }
    return components;
  }

  /** For each vertex, the first vertex of its connected part. */
  public int[] componentNumbers() {
    int[] numbers = new int[size()];
    for (int[] component : components()) {
      Arrays.stream(component).forEach(v -> numbers[v] = component[0]);
    }
    return numbers;
  }

  /** The number of edges from a vertex to each other one. */
  int[] hops(int source) {
    int[] hops = unreached();
    search(source, hops, new int[size()]);
    return hops;
  }

  private int[] unreached() {
    int[] hops = new int[size()];
    Arrays.fill(hops, -1);
    return hops;
  }

  /** Breadth first. Returns how many vertices it has put in the queue. */
  private int search(int source, int[] hops, int[] queue) {
    int end = 0;
    queue[end++] = source;
    hops[source] = 0;
    for (int next = 0; next < end; next++) {
      for (int w : neighbours[queue[next]]) {
        if (hops[w] < 0) {
          hops[w] = hops[queue[next]] + 1;
          queue[end++] = w;
        }
      }
    }
    return end;
  }
}
