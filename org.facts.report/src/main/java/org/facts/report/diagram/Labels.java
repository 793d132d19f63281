package org.facts.report.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/** Finds room for labels: never on a symbol or another label, and off the lines where it can. */
final class Labels {
  private static final double CELL = 48;
  private static final double LINE_CELL = 6;
  private static final int LONGEST = 36;
  private static final double DIAGONAL = Math.sqrt(0.5);
  private static final List<Point> COMPASS =
      List.of(
          new Point(0, 1),
          new Point(0, -1),
          new Point(1, 0),
          new Point(-1, 0),
          new Point(DIAGONAL, DIAGONAL),
          new Point(-DIAGONAL, DIAGONAL),
          new Point(DIAGONAL, -DIAGONAL),
          new Point(-DIAGONAL, -DIAGONAL));

  private final Map<Long, List<Box>> taken = new HashMap<>();

  /** For each cell, one bit for each of its 8 × 8 squares that a line passes through. */
  private final Map<Long, Long> inked = new HashMap<>();

  /** One line of a label, yet to be placed. */
  static Figure.Text text(String text, double size, boolean bold, Paint paint) {
    String shown =
        text.codePointCount(0, text.length()) <= LONGEST
            ? text
            : text.substring(0, text.offsetByCodePoints(0, LONGEST - 1)) + "…";
    double width = size * (bold ? 1.1 : 1) * shown.codePoints().mapToDouble(Labels::ems).sum();
    return new Figure.Text(shown, new Box(0, 0, width, 1.2 * size), size, bold, paint);
  }

  /** A generous guess, since the reader's machine chooses the font. */
  private static double ems(int c) {
    if (c >= 0x2e80 || "MWmw@%…".indexOf(c) >= 0) {
      return 1;
    }
    if (" .,:;'ijlft-".indexOf(c) >= 0) {
      return 0.35;
    }
    return Character.isUpperCase(c) || "#+=≤".indexOf(c) >= 0 ? 0.76 : 0.62;
  }

  void block(Box box) {
    cells(box, cell -> taken.computeIfAbsent(cell, key -> new ArrayList<>()).add(box));
  }

  void avoid(List<Point> route) {
    for (int i = 1; i < route.size(); i++) {
      int steps = 1 + (int) (route.get(i - 1).distance(route.get(i)) / LINE_CELL);
      for (int step = 0; step <= steps; step++) {
        Point at = route.get(i - 1).towards(route.get(i), (double) step / steps);
        inked.merge(cell(at.x(), at.y()), square(at.x(), at.y()), (one, other) -> one | other);
      }
    }
  }

  /** Puts a label on any side of a symbol. Returns nothing if there is no room. */
  List<Figure.Text> beside(Box symbol, List<Figure.Text> rows) {
    Box size = size(rows);
    List<Box> candidates = new ArrayList<>();
    for (double gap : new double[] {3, 10}) {
      for (Point side : COMPASS) {
        double corner = side.x() != 0 && side.y() != 0 ? -2 : 0;
        double dx = Math.signum(side.x()) * ((symbol.width() + size.width()) / 2 + gap);
        double dy = Math.signum(side.y()) * ((symbol.height() + size.height()) / 2 + gap + corner);
        candidates.add(Box.around(symbol.centre().plus(dx, dy), size.width(), size.height()));
      }
    }
    return place(candidates, rows, symbol.centre());
  }

  /** Puts a label by the middle of a route. Returns nothing if there is no room. */
  List<Figure.Text> along(List<Point> route, List<Figure.Text> rows) {
    Point from = route.get(route.size() / 2 - 1);
    Point to = route.get(route.size() / 2);
    Box size = size(rows);
    Point direction = from.direction(to);
    // The inner side of a parallel line belongs to its neighbour.
    Point start = route.get(0);
    int outer = from.step(direction, 0, 1).distance(start) > from.distance(start) ? 1 : -1;
    int[] sides = route.size() == 2 ? new int[] {-1, 1} : new int[] {outer};
    double clear =
        (Math.abs(direction.y()) * size.width() + Math.abs(direction.x()) * size.height()) / 2;
    List<Box> candidates = new ArrayList<>();
    for (double gap : new double[] {10, 17, 26}) {
      for (double fraction : new double[] {0.5, 0.35, 0.65, 0.2, 0.8}) {
        for (int side : sides) {
          Point centre = from.towards(to, fraction).step(direction, 0, side * (clear + gap));
          candidates.add(Box.around(centre, size.width(), size.height()));
        }
      }
    }
    return place(candidates, rows, from.towards(to, 0.5));
  }

  private static Box size(List<Figure.Text> rows) {
    return new Box(
        0,
        0,
        rows.stream().mapToDouble(row -> row.bounds().width()).max().orElse(0),
        rows.stream().mapToDouble(row -> row.bounds().height()).sum());
  }

  /** Short rows lean towards the owner, so that a name stays next to its bus. */
  private List<Figure.Text> place(List<Box> candidates, List<Figure.Text> rows, Point owner) {
    Box best = null;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < candidates.size() && least > i / 4; i++) {
      if (isFree(candidates.get(i))) {
        int cost = 2 * ink(candidates.get(i)) + i / 4;
        if (cost < least) {
          least = cost;
          best = candidates.get(i);
        }
      }
    }
    if (best == null) {
      return List.of();
    }
    block(best.grown(rows.size() > 1 ? 4 : 1));
    List<Figure.Text> placed = new ArrayList<>();
    double top = best.y();
    for (Figure.Text row : rows) {
      double width = row.bounds().width();
      double left =
          Math.max(best.x(), Math.min(owner.x() - width / 2, best.x() + best.width() - width));
      Box box = new Box(left, top, width, row.bounds().height());
      placed.add(new Figure.Text(row.text(), box, row.size(), row.bold(), row.paint()));
      top += box.height();
    }
    return List.copyOf(placed);
  }

  private boolean isFree(Box box) {
    List<Box> near = new ArrayList<>();
    cells(box, cell -> near.addAll(taken.getOrDefault(cell, List.of())));
    return near.stream().noneMatch(box::overlaps);
  }

  private int ink(Box box) {
    int count = 0;
    for (double x = box.x(); x <= box.x() + box.width(); x += LINE_CELL) {
      for (double y = box.y() + 1; y <= box.y() + box.height(); y += LINE_CELL) {
        count += (inked.getOrDefault(cell(x, y), 0L) & square(x, y)) == 0 ? 0 : 1;
      }
    }
    return count;
  }

  private static void cells(Box box, LongConsumer action) {
    for (double x = Math.floor(box.x() / CELL) * CELL; x <= box.x() + box.width(); x += CELL) {
      for (double y = Math.floor(box.y() / CELL) * CELL; y <= box.y() + box.height(); y += CELL) {
        action.accept(cell(x, y));
      }
    }
  }

  private static long cell(double x, double y) {
    return (long) Math.floor(x / CELL) * 1_000_003 + (long) Math.floor(y / CELL);
  }

  private static long square(double x, double y) {
    return 1L
        << (8 * ((int) Math.floor(x / LINE_CELL) & 7) + ((int) Math.floor(y / LINE_CELL) & 7));
  }
}
