package org.facts.report.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Lays out each connected part of a graph, and packs the parts in rows to suit a screen. */
public final class Placement {
  private static final double GAP = 1.1;
  private static final double ASPECT = 1.75;

  private Placement() {}

  private static final class Part {
    final int[] vertices;
    final Positions at;
    final double width;
    final double height;

    Part(Graph whole, int[] vertices) {
      Graph graph = whole.induced(vertices);
      this.vertices = vertices;
      at = Multilevel.of(graph);
      if (vertices.length > 1) {
        Clearance.make(graph, at);
        at.level();
      }
      width = at.width() + GAP;
      height = at.height() + GAP;
    }
  }

  /** The positions of all vertices. */
  public static Positions of(Graph graph) {
    List<Part> parts = new ArrayList<>();
    graph.components().forEach(vertices -> parts.add(new Part(graph, vertices)));
    parts.sort(Comparator.comparingDouble(part -> -part.height));
    double widest = parts.stream().mapToDouble(part -> part.width).max().orElse(1);
    double total = parts.stream().mapToDouble(part -> part.width).sum();
    Positions at = new Positions(graph.size());
    double best = widest;
    double least = Double.POSITIVE_INFINITY;
    for (double width = widest; width < 1.05 * total; width *= 1.05) {
      double needed = Math.max(width, ASPECT * pack(parts, width, at));
      if (needed < least) {
        least = needed;
        best = width;
      }
    }
    pack(parts, best, at);
    return at;
  }

  /** Fills rows of this width, and returns their height. */
  private static double pack(List<Part> parts, double width, Positions at) {
    double left = 0;
    double top = 0;
    double rowHeight = 0;
    for (Part part : parts) {
      if (left > 0 && left + part.width > width) {
        left = 0;
        top += rowHeight;
        rowHeight = 0;
      }
      rowHeight = Math.max(rowHeight, part.height);
      for (int i = 0; i < part.vertices.length; i++) {
        at.x[part.vertices[i]] = left + part.at.x[i];
        at.y[part.vertices[i]] = top + (rowHeight - part.height) / 2 + part.at.y[i];
      }
      left += part.width;
    }
    return top + rowHeight;
  }
}
