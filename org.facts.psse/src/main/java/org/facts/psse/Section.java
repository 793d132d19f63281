package org.facts.psse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The sections of a file in their order, each with its first revision and how comments call it. */
enum Section {
  BUS(29, "BUS"),
  LOAD(29, "LOAD(?! TYPE)"),
  FIXED_SHUNT(31, "FIXED (BUS )?SHUNT"),
  VOLTAGE_DROOP(36, "VOLTAGE DROOP"),
  GENERATOR(29, "GENERATOR"),
  RATING_SET(36, "SWITCHING DEVICE RATING"),
  BRANCH(29, "(NON.?TRANSFORMER )?BRANCH"),
  SWITCHING_DEVICE(34, "SYSTEM SWITCHING"),
  TRANSFORMER(29, "TRANSFORMER(?! IMP)"),
  AREA(29, "AREA"),
  TWO_TERMINAL_DC(29, "TWO.TERMINAL"),
  VSC_DC(29, "VSC|VOLTAGE SOURCE"),
  IMPEDANCE_CORRECTION(29, "(TRANSFORMER )?IMPEDANCE CORR"),
  MULTI_TERMINAL_DC(29, "MULTI.TERMINAL"),
  MULTI_SECTION_LINE(29, "MULTI.SECTION"),
  ZONE(29, "ZONE"),
  INTER_AREA_TRANSFER(29, "INTER.?AREA"),
  OWNER(29, "OWNER"),
  FACTS_DEVICE(29, "FACTS"),
  SWITCHED_SHUNT(29, "SWITCHED SHUNT"),
  GNE_DEVICE(32, "GNE"),
  INDUCTION_MACHINE(33, "INDUCTION"),
  LOAD_TYPE(36, "LOAD TYPE"),
  INTERFACE(36, "INTERFACE(?! ELEMENT)"),
  INTERFACE_ELEMENT(36, "INTERFACE ELEMENT"),
  SUBSTATION(34, "SUBSTATION"),
  /** Whatever follows the last section. */
  UNKNOWN(29, "(?!)");

  private static final Pattern ACRONYM = Pattern.compile("vsc|dc|facts|gne");

  private final int since;
  private final Pattern announcement;

  Section(int since, String words) {
    this.since = since;
    this.announcement = Pattern.compile("BEGIN (" + words + ")", Pattern.CASE_INSENSITIVE);
  }

  /** The section that a comment such as {@code END OF BUS DATA, BEGIN LOAD DATA} announces. */
  static Optional<Section> announcedBy(String comment) {
    return Stream.of(values())
        .filter(section -> section.announcement.matcher(comment).find())
        .findFirst();
  }

  /** The sections of a revision, in its order. */
  static List<Section> of(int revision) {
    List<Section> order = new ArrayList<>(List.of(values()));
    order.removeIf(section -> section.since > revision);
    if (revision <= 30) {
      order.remove(SWITCHED_SHUNT);
      order.add(order.indexOf(VSC_DC) + 1, SWITCHED_SHUNT);
    }
    return order;
  }

  /** What messages call it: {@code fixed shunt data}. */
  String words() {
    String words = name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return ACRONYM.matcher(words).replaceAll(found -> found.group().toUpperCase(Locale.ROOT))
        + " data";
  }
}
