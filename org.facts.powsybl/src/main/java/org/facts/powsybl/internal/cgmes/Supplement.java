package org.facts.powsybl.internal.cgmes;

import com.google.common.primitives.Doubles;
import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.Coordinate;
import com.powsybl.iidm.network.extensions.SubstationPositionAdder;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facts.internal.equipment.Notes;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.internal.equipment.Origin;
import org.facts.powsybl.internal.cgmes.Part.Definition;
import org.facts.powsybl.internal.input.Failures;

/** Adds to a converted network what PowSyBl does not take, and says what it dropped in silence. */
final class Supplement {
  /** These carry no power of their own. */
  private static final Set<String> MERE_NODES = Set.of("BusbarSection", "Junction");

  private static final Remark SCHEDULED =
      Remark.warning(
          "scheduled-link",
          "A DC line whose converters have no rating may carry up to its scheduled power.");
  private static final Remark NOT_GEOGRAPHIC =
      Remark.notice("left-out", "Coordinates that are not in WGS 84 are left out.");

  private final Model model;
  private final Network network;
  private final Notes notes;

  private Supplement(Model model, Network network, Notes notes) {
    this.model = model;
    this.network = network;
    this.notes = notes;
  }

  static void apply(Model model, Network network, Notes notes) {
    Supplement supplement = new Supplement(model, network, notes);
    supplement.reportDropped();
    supplement.rateLinks();
    supplement.placeStations();
  }

  /** All that has a terminal must be in the network, or be the injection of a dangling line. */
  private void reportDropped() {
    Set<String> beyondBoundary =
        network
            .getDanglingLineStream()
            .map(line -> line.getProperty("CGMES.EquivalentInjection"))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    model.values(Property.EQUIPMENT_OF_TERMINAL).values().stream()
        .distinct()
        .filter(id -> !beyondBoundary.contains(id) && find(id).isEmpty())
        .flatMap(id -> model.definition(id).stream())
        .filter(dropped -> !MERE_NODES.contains(dropped.type()))
        .sorted(Comparator.comparing(Definition::file).thenComparing(Definition::line))
        .forEach(
            dropped ->
                notes.add(
                    Remark.warning(
                        "left-out",
                        "Some equipment of the class "
                            + Failures.oneLine(dropped.type())
                            + " is left out: it is incomplete, lacks a node, or has no model."),
                    Origin.FILE,
                    dropped.name().isEmpty()
                        ? "line " + dropped.line()
                        : Failures.oneLine(dropped.name())));
  }

  /** PowSyBl makes up a limit of 1.2 times the schedule. */
  private void rateLinks() {
    Map<String, String> limits = model.values(Property.CONVERTER_LIMIT);
    Map<String, String> ratings = model.values(Property.CONVERTER_RATING);
    for (HvdcLine line :
        network.getHvdcLineStream().sorted(Comparator.comparing(HvdcLine::getId)).toList()) {
      Optional<Double> least =
          Stream.of(line.getConverterStation1().getId(), line.getConverterStation2().getId())
              .flatMap(
                  id ->
                      number(limits, id)
                          .filter(it -> it > 0)
                          .or(() -> number(ratings, id))
                          .stream())
              .filter(limit -> limit > 0)
              .min(Comparator.naturalOrder());
      if (least.isEmpty()) {
        notes.add(SCHEDULED, Origin.FILE, Failures.oneLine(line.getNameOrId()));
      }
      line.setMaxP(Math.max(least.orElse(0.0), line.getActivePowerSetpoint()));
    }
  }

  /** PowSyBl's own import of positions refuses the whole grid for one that it does not know. */
  private void placeStations() {
    Map<String, String> owners = model.values(Property.OWNER_OF_LOCATION);
    Map<String, String> systems = model.values(Property.SYSTEM_OF_LOCATION);
    Map<String, String> systemNames = model.values(Property.SYSTEM_NAME);
    Map<String, String> longitudes = model.values(Property.LONGITUDE);
    Map<String, String> latitudes = model.values(Property.LATITUDE);
    new TreeMap<>(model.values(Property.LOCATION_OF_POINT))
        .forEach(
            (point, location) -> {
              Optional<Substation> station =
                  find(owners.getOrDefault(location, "")).flatMap(Supplement::station);
              Optional<Double> latitude = number(latitudes, point);
              Optional<Double> longitude = number(longitudes, point);
              if (station.isEmpty() || latitude.isEmpty() || longitude.isEmpty()) {
                return;
              }
              if (systemNames.getOrDefault(systems.get(location), "").endsWith(":4326")) {
                station
                    .get()
                    .newExtension(SubstationPositionAdder.class)
                    .withCoordinate(new Coordinate(latitude.get(), longitude.get()))
                    .add();
              } else {
                notes.add(NOT_GEOGRAPHIC, Origin.FILE);
              }
            });
  }

  private Optional<Identifiable<?>> find(String id) {
    return Optional.ofNullable(network.getIdentifiable(id));
  }

  private static Optional<Substation> station(Identifiable<?> owner) {
    return owner instanceof VoltageLevel level
        ? level.getSubstation()
        : Optional.of(owner).filter(Substation.class::isInstance).map(Substation.class::cast);
  }

  private static Optional<Double> number(Map<String, String> values, String id) {
    return Optional.ofNullable(Doubles.tryParse(values.getOrDefault(id, "")))
        .filter(Double::isFinite);
  }
}
