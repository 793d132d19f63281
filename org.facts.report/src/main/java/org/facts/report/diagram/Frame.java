package org.facts.report.diagram;

import java.util.ArrayList;
import java.util.List;
import org.facts.report.diagram.Diagram.Item;
import org.facts.report.diagram.Feature.Detail;
import org.facts.report.diagram.Feature.Edge;
import org.facts.report.diagram.Feature.Node;
import org.facts.report.diagram.Labels.Spot;
import org.jspecify.annotations.Nullable;

/**
 * What a camera sees, in pixels. Only distances follow the zoom: symbols grow little and text not
 * at all, so that zooming in makes room for more labels.
 */
// The page has the same in frame.js.
final class Frame {
  /** The least size of the symbol of a bus that is shed or has a label. */
  private static final double LEAST_SIZE = 2;

  /** A smaller symbol does not keep labels away. */
  private static final double SOLID_SIZE = 3;

  /** A line with fewer free pixels gets no arrow or diamond, and its label gets a leader line. */
  private static final double CROWDED = 26;

  private final List<Feature> features;
  private final Camera camera;
  private final Box sight;
  private final double room;
  private final boolean afar;

  /** The share of the area that labels may cover. It falls as the grid gets denser on screen. */
  private final double budget;

  /** A smaller symbol is left out, unless its bus is shed or has a label. */
  private final double faintest;

  private final Labels labels;

  /** For each feature; null where it is out of sight. */
  private final @Nullable Seen[] seen;

  private int selected = -1;

  /** A feature in sight. A bus has the same point for {@code from} and {@code to}. */
  private static final class Seen {
    final List<Figure> figures = new ArrayList<>();
    final Point from;
    final Point to;
    boolean passesThrough;
    int[] sides = {-1, 1};
    int detail = -1;
    @Nullable Spot spot;

    Seen(Point from, Point to) {
      this.from = from;
      this.to = to;
    }
  }

  Frame(List<Feature> features, Camera camera, Extent extent) {
    this.features = features;
    this.camera = camera;
    sight = camera.area().grown(24);
    room = camera.room(extent.spacing());
    budget = Math.max(0.045, Math.min(0.4, room / (extent.large() ? 280 : 80)));
    afar = extent.large() && room < CROWDED;
    faintest = extent.large() ? 3 : 1.5;
    labels = new Labels(camera.area(), camera.pixel(new Point(0, 0)));
    seen = new Seen[features.size()];
    for (int i = 0; i < seen.length; i++) {
      seen[i] = features.get(i) instanceof Node node ? see(node) : see((Edge) features.get(i));
    }
  }

  /** Labels the feature in this place before all others, as fully as there is room for. */
  void select(int place) {
    label(place, Detail.NAME, true);
    label(place, Detail.NOTE, true);
    if (features.get(place) instanceof Edge edge) {
      label(edge.from(), Detail.NAME, true);
      label(edge.to(), Detail.NAME, true);
    } else {
      label(place, Detail.FULL, true);
    }
    selected = place;
  }

  /** Labels in rounds, until the budget is spent. */
  void label(List<Tier> tiers) {
    for (int round = 0; round < tiers.size(); round++) {
      Tier tier = tiers.get(round);
      for (int place : tier.features()) {
        if (round > 0 && labels.coverage() > budget) {
          return;
        }
        if (place != selected && camera.room(features.get(place).gap()) >= tier.room()) {
          label(place, tier.detail(), tier.urgent());
        }
      }
    }
  }

  Diagram diagram(List<Diagram.Key> legend) {
    List<Item> buses = new ArrayList<>();
    List<Item> lines = new ArrayList<>();
    List<Item> links = new ArrayList<>();
    for (int i = 0; i < seen.length; i++) {
      Seen it = seen[i];
      Feature feature = features.get(i);
      if (it != null && feature instanceof Node node) {
        if (size(node) >= faintest || node.shed() || it.spot != null) {
          it.figures.addAll(
              Symbols.placed(node.glyph(), it.from, Math.max(LEAST_SIZE, size(node))));
        }
        buses.add(item(feature, it));
      } else if (it != null) {
        (feature.mark().isLine() ? lines : links).add(item(feature, it));
      }
    }
    return new Diagram(camera.area(), lines, buses, legend, links);
  }

  private @Nullable Seen see(Node node) {
    Point at = camera.pixel(node.at());
    if (!sight.contains(at)) {
      return null;
    }
    if (size(node) >= SOLID_SIZE || node.shed()) {
      labels.addSymbol(outline(node, at));
    }
    return new Seen(at, at);
  }

  private @Nullable Seen see(Edge edge) {
    Point start = camera.pixel(((Node) features.get(edge.from())).at());
    Point end = camera.pixel(((Node) features.get(edge.to())).at());
    if (sight.clip(start, end).isEmpty()) {
      return null;
    }
    double offset = edge.lane() * Math.min(30, camera.room(edge.gap()) / 6);
    List<Point> route = List.of(start, end);
    if (Math.abs(offset) >= 1) {
      Point direction = start.direction(end);
      double bend = Math.min(start.distance(end) / 4, 36);
      route =
          List.of(
              start, start.step(direction, bend, offset), end.step(direction, -bend, offset), end);
    }
    // The marks and the label of a line whose middle is out of sight go on the part that shows.
    List<Point> piece = route.subList(route.size() / 2 - 1, route.size() / 2 + 1);
    List<Point> shown = camera.area().clip(piece.get(0), piece.get(1));
    if (!shown.isEmpty()) {
      labels.addLine(shown.get(0), shown.get(1));
      piece = camera.area().contains(piece.get(0).towards(piece.get(1), 0.5)) ? piece : shown;
    }
    Seen it = new Seen(piece.get(0), piece.get(1));
    it.passesThrough = !sight.contains(start) && !sight.contains(end);
    if (Math.abs(offset) >= 4) {
      // The inner side of a parallel line belongs to its neighbour.
      it.sides = new int[] {offset > 0 ? 1 : -1};
    }
    draw(edge, route, it);
    return it;
  }

  private void draw(Edge edge, List<Point> route, Seen it) {
    Feature.Look look = edge.look();
    double weight = Math.max(0.4, Math.min(1, room / 70));
    double width = look.halo() ? Math.max(2, weight * look.width()) : weight * look.width();
    if (look.halo()) {
      it.figures.add(new Figure.Stroke(route, width + 2 + 7 * weight, Paint.HALO, false));
    }
    it.figures.add(new Figure.Stroke(route, width, look.paint(), look.dashed()));
    double space = camera.room(edge.gap());
    boolean arrow = look.flows() && space >= CROWDED;
    boolean device = !look.device().isEmpty() && space >= CROWDED;
    double size = size(space);
    double apart = arrow && device ? size : 0;
    Point middle = it.from.towards(it.to, 0.5);
    Point direction = it.from.direction(it.to);
    if (arrow) {
      double reach = 0.25 * size + 0.65 * width;
      Point at = middle.step(direction, apart, 0);
      it.figures.add(Symbols.arrow(at, direction, reach, look.paint()));
      labels.addSymbol(Box.around(at, 1.5 * reach, 1.5 * reach));
    }
    if (device) {
      Point at = middle.step(direction, -apart, 0);
      it.figures.addAll(Symbols.placed(look.device(), at, size));
      labels.addSymbol(Box.around(at, size, size));
    }
  }

  private void label(int place, Detail detail, boolean urgent) {
    Seen it = seen[place];
    if (it == null || it.detail >= detail.level || (it.passesThrough && !urgent)) {
      return;
    }
    // From afar, ordinary names are landmarks, and serve best when they are spread out.
    if (afar && !urgent && it.spot == null && !labels.isClear(Box.around(it.from, 70, 50))) {
      return;
    }
    Feature feature = features.get(place);
    List<Figure.Text> rows = feature.words().labels().get(detail.level);
    double width = 0;
    double height = 0;
    for (Figure.Text row : rows) {
      width = Math.max(width, row.bounds().width());
      height += row.bounds().height();
    }
    Box size = new Box(0, 0, width + 2, height);
    List<Spot> spots =
        feature instanceof Node node
            ? Labels.beside(outline(node, it.from), size, urgent)
            : Labels.along(it.from, it.to, it.sides, size, urgent);
    Spot spot = rows.isEmpty() ? null : labels.claim(spots, urgent, it.spot);
    if (spot != null) {
      it.spot = spot;
      it.detail = detail.level;
    }
  }

  private Item item(Feature feature, Seen it) {
    List<Figure.Text> label = new ArrayList<>();
    Spot spot = it.spot;
    if (spot != null) {
      Box box = spot.box();
      double top = box.y();
      // Short rows lean towards the anchor, so that a name stays next to its bus.
      for (Figure.Text row : feature.words().labels().get(it.detail)) {
        double width = row.bounds().width();
        double right = box.x() + box.width() - 1;
        double left = Math.max(box.x() + 1, Math.min(spot.anchor().x() - width / 2, right - width));
        Box bounds = new Box(left, top, width, row.bounds().height());
        label.add(new Figure.Text(row.text(), bounds, row.size(), row.bold(), row.paint()));
        top += bounds.height();
      }
      if (spot.needsLeader() || (feature instanceof Edge && camera.room(feature.gap()) < CROWDED)) {
        List<Point> leader = List.of(spot.anchor(), box.nearest(spot.anchor()));
        it.figures.add(new Figure.Stroke(leader, 1, Paint.INK, false));
      }
    }
    return new Item(
        feature.mark().index(),
        it.from.towards(it.to, 0.5),
        List.copyOf(it.figures),
        List.copyOf(label),
        feature.words().description());
  }

  private Box outline(Node node, Point at) {
    double size = Math.max(LEAST_SIZE, size(node));
    Box unit = node.outline();
    return new Box(
        at.x() + size * unit.x(),
        at.y() + size * unit.y(),
        size * unit.width(),
        size * unit.height());
  }

  private double size(Node node) {
    return size(camera.room(node.gap()));
  }

  /** The size of a symbol that has so many pixels to itself. */
  private static double size(double space) {
    return Math.min(12, Math.min(0.9 * Math.sqrt(space), space / 8));
  }
}
