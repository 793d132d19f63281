package org.facts.report.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.facts.report.Examples;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.Solver;
import org.facts.solver.Susceptance;
import org.facts.solver.io.NetworkFile.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridMapTest {
  private static final Network NETWORK = Examples.meshed();
  private static final Solution SOLUTION = Solver.solve(NETWORK, Problem.MPF);
  private static final GridMap MAP = GridMap.of(Layout.whole(NETWORK), SOLUTION);

  @ParameterizedTest
  @CsvSource({"460, 560", "1000, 260", "1200, 700"})
  void fillsItsAreaAndNamesWhatIsCongestedOrShed(int width, int height) {
    Diagram diagram = MAP.draw(MAP.fitted(width, height), Optional.empty());
    Box buses = Box.of(diagram.buses().stream().map(Diagram.Item::centre).toList());
    assertThat(buses.width()).isBetween(0.85 * width, (double) width);
    assertThat(buses.height()).isBetween(0.8 * height, (double) height);
    assertThat(diagram.lines())
        .filteredOn(line -> SOLUTION.isCongested(line.index()))
        .isNotEmpty()
        .allMatch(line -> title(line).endsWith(NETWORK.lines().get(line.index()).name()));
    assertThat(diagram.buses())
        .filteredOn(bus -> SOLUTION.unserved(bus.index()) > 0)
        .isNotEmpty()
        .allMatch(bus -> title(bus).equals(NETWORK.buses().get(bus.index()).name()));
  }

  @Test
  void labelsStayInSightAndApartAtEveryZoom() {
    for (double zoom = 0.8; zoom < 12; zoom *= 1.4) {
      Diagram diagram = MAP.draw(MAP.fitted(700, 500).zoomed(zoom, 300, 200), Optional.empty());
      List<Box> boxes = labels(diagram).map(text -> text.bounds().grown(-0.01)).toList();
      assertThat(boxes)
          .isNotEmpty()
          .allMatch(box -> diagram.bounds().contains(box))
          .allMatch(box -> boxes.stream().filter(box::overlaps).count() == 1);
    }
  }

  @Test
  void zoomingAddsFlowsAndThenLimits() {
    assertThat(
            Stream.of("\\d+", "\\d+ MW", "load \\d+ MW", "load .* of .*")
                .map(GridMapTest::firstZoomWith))
        .startsWith(1.0)
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void zoomingKeepsStillWhatIsUnderThePointer() {
    Camera camera = MAP.fitted(1000, 260);
    Point at = MAP.pixel(camera, Mark.bus(60)).orElseThrow();
    Point after = MAP.pixel(camera.zoomed(3, at.x(), at.y()), Mark.bus(60)).orElseThrow();
    assertThat(after.distance(at)).isLessThan(1e-6);
  }

  @Test
  void anyLineCanBeCentredAndIsThenNamed() {
    for (int i = 0; i < NETWORK.lines().size(); i += 7) {
      Mark mark = Mark.line(i);
      Camera camera = MAP.centred(MAP.fitted(460, 400), mark);
      assertThat(MAP.pixel(camera, mark).orElseThrow().distance(new Point(230, 200)))
          .isLessThan(1e-6);
      String name = NETWORK.lines().get(i).name();
      assertThat(labels(MAP.draw(camera, Optional.of(mark))))
          .anyMatch(it -> it.text().endsWith(name));
    }
  }

  @Test
  void findsExactNamesFirstAndALineByEitherEnd() {
    assertThat(MAP.find(" 11 ")).startsWith(Mark.bus(11), Mark.bus(110)).contains(Mark.line(11));
    assertThat(MAP.find("3-2").get(0)).isEqualTo(MAP.find("2-3").get(0));
    assertThat(MAP.find("")).isEmpty();
    assertThat(MAP.find("nothing")).isEmpty();
  }

  @Test
  void noFragmentOfALargeGridIsWithoutNames() {
    Network network = Examples.lattice(31);
    Layout layout = Layout.aroundBuses(network, List.of(0, 30, 100, 480, 700, 930, 960));
    GridMap map = GridMap.of(layout, network, Map.of());
    Diagram diagram = map.draw(map.fitted(260, 130), Optional.empty());
    assertThat(
            diagram.buses().stream()
                .filter(bus -> !bus.label().isEmpty())
                .map(bus -> layout.component(layout.ordinal(bus.index())))
                .distinct())
        .hasSize(7);
  }

  @Test
  void aMapHasNorthUpAndShorterDegreesOfLongitude() {
    Layout map = Layout.map(Examples.lattice(31), Examples.positions(31)).orElseThrow();
    double east = map.position(30).x() - map.position(0).x();
    double north = map.position(0).y() - map.position(930).y();
    // The middle is at 60° north.
    assertThat(east / north).isCloseTo(0.5, within(0.01));
  }

  @Test
  void aMapCopesWithBusesAtOnePlaceAndAtNone() {
    Map<String, Position> positions = Examples.positions(11);
    List.of("13", "14", "15").forEach(bus -> positions.put(bus, positions.get("12")));
    List.of("57", "58").forEach(positions::remove);
    positions.put("80", new Position(0, 0, true));
    positions.put("81", new Position(Double.NaN, 3, true));
    Layout map = Layout.map(NETWORK, positions).orElseThrow();
    List<Point> points = map.buses().mapToObj(map::position).toList();
    assertThat(points)
        .allMatch(at -> points.stream().filter(it -> it.distance(at) < 24).count() == 1);
    assertThat(points.get(15).distance(points.get(12))).isLessThan(80);
    for (int bus : List.of(57, 58, 80, 81)) {
      assertThat(Box.of(List.of(points.get(0), points.get(120))).contains(points.get(bus)))
          .isTrue();
    }
  }

  @Test
  void anIslandWithoutPositionsGoesBelowTheMap() {
    Network network =
        Network.builder()
            .bus("a", 1, 0)
            .bus("b", 0, 1)
            .bus("far", 0, 1)
            .line("a", "b", 1, Susceptance.fixed(1))
            .build();
    Layout map =
        Layout.map(network, Map.of("a", new Position(0, 0, false), "b", new Position(5, 5, false)))
            .orElseThrow();
    assertThat(map.position(2).y()).isGreaterThan(map.position(0).y());
    assertThat(map.position(1).y()).isLessThan(map.position(0).y());
  }

  @Test
  void tooFewPositionsOrAllTheSameMakeNoMap() {
    Map<String, Position> positions = Examples.positions(11);
    assertThat(Layout.map(NETWORK, Examples.positions(5))).isEmpty();
    positions.replaceAll((bus, position) -> new Position(3, 4, false));
    assertThat(Layout.map(NETWORK, positions)).isEmpty();
  }

  private static String title(Diagram.Item item) {
    return item.label().stream().map(Figure.Text::text).findFirst().orElse("");
  }

  private static double firstZoomWith(String pattern) {
    Camera far = MAP.centred(MAP.fitted(460, 400), Mark.bus(58)).zoomed(0.001, 230, 200);
    return DoubleStream.iterate(1, zoom -> zoom < 40, zoom -> 1.2 * zoom)
        .filter(
            zoom ->
                labels(MAP.draw(far.zoomed(zoom, 230, 200), Optional.empty()))
                    .anyMatch(label -> label.text().matches(pattern)))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<Figure.Text> labels(Diagram diagram) {
    return Stream.concat(diagram.buses().stream(), diagram.lines().stream())
        .flatMap(item -> item.label().stream());
  }
}
