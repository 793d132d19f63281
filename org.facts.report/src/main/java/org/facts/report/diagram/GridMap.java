package org.facts.report.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.report.diagram.Feature.Edge;
import org.facts.report.diagram.Feature.Node;
import org.facts.solver.Network;
import org.facts.solver.Solution;

/**
 * A diagram to pan and zoom in. It is immutable and slow to make, and then quick to {@link #draw}
 * for each {@link Camera}. Names, ranks and MW appear by importance, as there is room.
 */
public final class GridMap {
  private static final int NEAR_HOPS = 2;

  private final Layout layout;
  private final Network network;
  private final List<Feature> features;
  private final List<Tier> tiers;
  private final List<Diagram.Key> legend;
  private final Map<Mark, Integer> places = new HashMap<>();

  private GridMap(Layout layout, Subject subject) {
    if (!layout.fits(subject.network())) {
      throw new IllegalArgumentException("The layout is of another network");
    }
    this.layout = layout;
    network = subject.network();
    features = Features.of(layout, subject);
    tiers = Tier.of(features, layout, subject);
    legend = List.copyOf(Legend.of(subject, layout));
    IntStream.range(0, features.size()).forEach(place -> places.put(mark(place), place));
  }

  /** As {@link Diagram#of(Layout, Network, Map)}. */
  public static GridMap of(Layout layout, Network network, Map<Integer, String> notes) {
    return of(layout, network, Notes.onLines(notes));
  }

  /** A network without flows, in which what has a note stands out. */
  public static GridMap of(Layout layout, Network network, Notes notes) {
    return new GridMap(layout, new Subject(network, Optional.empty(), notes));
  }

  /** As {@link Diagram#of(Layout, Solution)}. */
  public static GridMap of(Layout layout, Solution solution) {
    return of(layout, solution, Notes.of(solution));
  }

  /** As {@link Diagram#of(Layout, Solution, Map)}. */
  public static GridMap of(Layout layout, Solution solution, Map<Integer, String> notes) {
    return of(layout, solution, Notes.onLines(notes));
  }

  /** As {@link Diagram#of(Layout, Solution, Notes)}. */
  public static GridMap of(Layout layout, Solution solution, Notes notes) {
    Optional<Solution> answer = Optional.of(solution).filter(it -> it.status().hasAnswer());
    return new GridMap(layout, new Subject(solution.network(), answer, notes));
  }

  /** A camera that fills an area of so many pixels with all that the layout shows. */
  public Camera fitted(double width, double height) {
    return Camera.fitted(layout.extent(), width, height);
  }

  /** A camera with a bus or line in its middle, near enough to read; the same if that is absent. */
  public Camera centred(Camera camera, Mark mark) {
    List<Point> ends = ends(mark);
    return ends.isEmpty() ? camera : camera.showing(ends.get(0), ends.get(1));
  }

  /** The pixel of the middle of a bus or line, in sight or not; empty if the layout lacks it. */
  public Optional<Point> pixel(Camera camera, Mark mark) {
    List<Point> ends = ends(mark);
    return ends.stream().findFirst().map(one -> camera.pixel(one.towards(ends.get(1), 0.5)));
  }

  /**
   * What a camera sees, in its pixels. A selected bus or line is labelled before all others. Where
   * the grid is dense, some buses have no figures.
   */
  public Diagram draw(Camera camera, Optional<Mark> selected) {
    Frame frame = new Frame(features, camera, layout.extent());
    selected.map(places::get).ifPresent(frame::select);
    frame.label(tiers);
    return frame.diagram(legend);
  }

  /** A sample of each symbol and colour in use. */
  public List<Diagram.Key> legend() {
    return legend;
  }

  /** The buses and lines within two lines of this one, which stay bright while the rest fades. */
  public Set<Mark> surroundings(Mark mark) {
    Set<Integer> near = new HashSet<>();
    Integer start = places.get(mark);
    if (start != null) {
      near.addAll(
          features.get(start) instanceof Edge edge
              ? List.of(edge.from(), edge.to())
              : List.of(start));
    }
    for (int hop = 0; hop < NEAR_HOPS; hop++) {
      Set<Integer> before = Set.copyOf(near);
      for (int place = layout.size(); place < features.size(); place++) {
        Edge edge = (Edge) features.get(place);
        if (before.contains(edge.from()) || before.contains(edge.to())) {
          near.addAll(List.of(place, edge.from(), edge.to()));
        }
      }
    }
    return near.stream().map(this::mark).collect(Collectors.toUnmodifiableSet());
  }

  /**
   * The buses, lines and links of the whole network whose names hold a text, in either case: exact
   * names first, then those that start with it. A line also answers to its two ends, either way
   * round.
   */
  // The page has the same in search.js.
  public List<Mark> find(String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    List<List<Mark>> found = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Mark.all(network).stream()
        .filter(mark -> !wanted.isEmpty())
        .forEach(
            mark ->
                names(mark)
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .filter(name -> name.contains(wanted))
                    .mapToInt(name -> name.equals(wanted) ? 0 : name.startsWith(wanted) ? 1 : 2)
                    .min()
                    .ifPresent(closeness -> found.get(closeness).add(mark)));
    return found.stream().flatMap(List::stream).toList();
  }

  /** All that the script of an HTML report needs to draw this. The format may change. */
  public String toJson() {
    return MapJson.of(network, layout.extent(), features, tiers);
  }

  /** Everything at the layout's own size, cropped to a margin. */
  Diagram whole() {
    Diagram all = draw(Camera.natural(layout.extent()), Optional.empty());
    Box bounds =
        all.items().values().stream()
            .flatMap(item -> Stream.<Figure>concat(item.figures().stream(), item.label().stream()))
            .map(Figure::bounds)
            .reduce(Box::union)
            .orElse(new Box(0, 0, 0, 0));
    return new Diagram(bounds.grown(20), all.lines(), all.buses(), legend, all.links());
  }

  private Stream<String> names(Mark mark) {
    if (mark.isBus()) {
      return Stream.of(mark.name(network));
    }
    String from = network.buses().get(mark.buses(network).get(0)).name();
    String to = network.buses().get(mark.buses(network).get(1)).name();
    return Stream.of(mark.name(network), from + "-" + to, to + "-" + from);
  }

  /** The two ends of a line, or a bus twice; none if the layout lacks it. */
  private List<Point> ends(Mark mark) {
    Integer place = places.get(mark);
    if (place == null) {
      return List.of();
    }
    return features.get(place) instanceof Edge edge
        ? List.of(position(edge.from()), position(edge.to()))
        : List.of(position(place), position(place));
  }

  private Point position(int place) {
    return ((Node) features.get(place)).at();
  }

  private Mark mark(int place) {
    return features.get(place).mark();
  }
}
