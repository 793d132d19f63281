package org.facts.powsybl.internal.cgmes;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The properties that are read beside PowSyBl: to check its work, or since it drops them. */
enum Property {
  EQUIPMENT_OF_TERMINAL("Terminal.ConductingEquipment"),
  BUS_OF_TERMINAL("Terminal.TopologicalNode"),
  NODE_OF_TERMINAL("Terminal.ConnectivityNode"),
  BASE_VOLTAGE("VoltageLevel.BaseVoltage"),
  CONVERTER_LIMIT("ACDCConverter.maxP"),
  CONVERTER_RATING("ACDCConverter.baseS"),
  OWNER_OF_LOCATION("Location.PowerSystemResources"),
  SYSTEM_OF_LOCATION("Location.CoordinateSystem"),
  SYSTEM_NAME("CoordinateSystem.crsUrn"),
  LOCATION_OF_POINT("PositionPoint.Location"),
  LONGITUDE("PositionPoint.xPosition"),
  LATITUDE("PositionPoint.yPosition");

  private static final Map<String, Property> BY_TAG =
      Stream.of(values()).collect(Collectors.toMap(property -> property.tag, property -> property));

  private final String tag;

  Property(String tag) {
    this.tag = tag;
  }

  static Optional<Property> of(String tag) {
    return Optional.ofNullable(BY_TAG.get(tag));
  }
}
