package org.facts.report.internal.layout;

import java.util.Arrays;

/** Finds the pairs of points that are close together, by a hashed grid of cells. */
final class NearPairs {
  /** Half of the cells round one, so that each pair of cells comes once. */
  private static final int[][] AHEAD = {{1, -1}, {1, 0}, {1, 1}, {0, 1}};

  private NearPairs() {}

  /** Takes a pair and the vector from {@code w} to {@code v}, whose length is above 0. */
  interface Visitor {
    void visit(int v, int w, double dx, double dy, double distance);
  }

  static void within(double radius, Positions at, Visitor visitor) {
    int size = at.size();
    int side = Integer.highestOneBit(4 * (int) Math.sqrt(size) + 4);
    int[] first = new int[side * side];
    int[] next = new int[size];
    int[] column = new int[size];
    int[] row = new int[size];
    Arrays.fill(first, -1);
    for (int v = 0; v < size; v++) {
      column[v] = (int) Math.floor(at.x[v] / radius);
      row[v] = (int) Math.floor(at.y[v] / radius);
      int cell = cell(column[v], row[v], side);
      next[v] = first[cell];
      first[cell] = v;
    }
    for (int v = 0; v < size; v++) {
      scan(v, next[v], next, at, radius, visitor);
      for (int[] step : AHEAD) {
        scan(
            v, first[cell(column[v] + step[0], row[v] + step[1], side)], next, at, radius, visitor);
      }
    }
  }

  private static int cell(int column, int row, int side) {
    return (column & (side - 1)) * side + (row & (side - 1));
  }

  private static void scan(
      int v, int start, int[] next, Positions at, double radius, Visitor visitor) {
    for (int w = start; w >= 0; w = next[w]) {
      double dx = at.x[v] - at.x[w];
      double dy = at.y[v] - at.y[w];
      double square = dx * dx + dy * dy;
      if (square == 0) {
        visitor.visit(v, w, 1e-6, 0, 1e-6);
      } else if (square < radius * radius) {
        visitor.visit(v, w, dx, dy, Math.sqrt(square));
      }
    }
  }
}
