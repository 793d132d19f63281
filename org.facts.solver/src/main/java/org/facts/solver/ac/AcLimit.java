package org.facts.solver.ac;

import java.io.Serializable;
import java.util.Locale;
import org.facts.solver.Network;

/**
 * A limit that holds the AC supply back, valued by its multiplier. Both figures are rates, which
 * hold for small changes.
 *
 * @param kind which limit it is
 * @param index of the bus, line or link in the network, as {@link Kind#element()} says
 * @param worth the value gained, in MW, for each {@link Kind#unit()} by which the limit is eased
 * @param worthOfOnePercent the value gained, in MW, if the limit is eased by 1% of its own size. It
 *     ranks limits of different units
 */
public record AcLimit(Kind kind, int index, double worth, double worthOfOnePercent)
    implements Serializable {
  /** What a limit belongs to. */
  public enum Element {
    /** An index into the network's buses. */
    BUS,
    /** An index into its lines. */
    LINE,
    /** An index into its links. */
    LINK;

    /** The name of the element with this index. */
    public String nameIn(Network network, int index) {
      return switch (this) {
        case BUS -> network.buses().get(index).name();
        case LINE -> network.lines().get(index).name();
        case LINK -> network.links().get(index).name();
      };
    }
  }

  /** The limits of the AC problem. */
  public enum Kind {
    /** A line's rating, at either end. */
    RATING(Element.LINE, "MVA", "rating"),
    /** The lower end of a bus's voltage band. */
    MIN_VOLTAGE(Element.BUS, "p.u.", "lowest voltage"),
    /** The upper end of a bus's voltage band. */
    MAX_VOLTAGE(Element.BUS, "p.u.", "highest voltage"),
    /** The most reactive power that a bus can absorb. */
    MIN_REACTIVE(Element.BUS, "MVAr", "reactive absorption"),
    /** The most reactive power that a bus can generate. */
    MAX_REACTIVE(Element.BUS, "MVAr", "reactive generation"),
    /** The most real power that a bus can generate. */
    GENERATION(Element.BUS, "MW", "generation"),
    /** The limit on the angle across a line, either way. */
    ANGLE(Element.LINE, "°", "angle limit"),
    /** Either end of a link's range. */
    LINK_CAPACITY(Element.LINK, "MW", "link capacity"),
    /** Either end of a device's range of reactance. */
    REACTANCE_RANGE(Element.LINE, "p.u.", "reactance range"),
    /** Either end of a phase shifter's range. */
    SHIFT_RANGE(Element.LINE, "°", "shift range");

    private final Element element;
    private final String unit;
    private final String words;

    Kind(Element element, String unit, String words) {
      this.element = element;
      this.unit = unit;
      this.words = words;
    }

    /** What has such a limit. */
    public Element element() {
      return element;
    }

    /** The unit of the limit. */
    public String unit() {
      return unit;
    }

    /** Its name for people, such as "lowest voltage". */
    public String words() {
      return words;
    }

    /** The word for it in JSON and CSV. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
