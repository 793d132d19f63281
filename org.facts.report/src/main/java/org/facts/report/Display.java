package org.facts.report;

import java.util.List;
import java.util.OptionalDouble;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Bottleneck;
import org.facts.solver.EquipmentBottleneck;
import org.facts.solver.Network;
import org.facts.solver.Susceptance;

/** Numbers and names as people read them, the same in every locale. */
public final class Display {
  /** Stands for a number that does not exist. */
  public static final String NONE = Wording.NONE;

  private Display() {}

  /** Two decimals, or four significant digits where that is more: 41,919.25, 0.3333, ∞. */
  public static String number(double value) {
    return Wording.number(value);
  }

  /** As above, or {@link #NONE}. */
  public static String number(OptionalDouble value) {
    return Wording.number(value);
  }

  /** Such as "61.4 MW". */
  public static String megawatts(double value) {
    return Wording.megawatts(value);
  }

  /** As above, or {@link #NONE}. */
  public static String megawatts(OptionalDouble value) {
    return Wording.megawatts(value);
  }

  /** A value or a bound: such as "61.4 MW", or "61.4 weighted MW" where loads have priorities. */
  public static String value(Network network, OptionalDouble value) {
    return value.isPresent() ? number(value) + " " + valueUnit(network) : NONE;
  }

  /** "MW", or "weighted MW" where loads have priorities. */
  public static String valueUnit(Network network) {
    return Wording.valueUnit(network);
  }

  /** Such as "a, b and c", or past {@code most} names "a, b and 7 more". */
  public static String names(List<String> names, int most) {
    return Wording.names(names, most);
  }

  /** A fraction as a percentage with up to two decimals, such as "2.77%". */
  public static String percent(double fraction) {
    return Wording.percent(fraction);
  }

  /** As above, or {@link #NONE}. */
  public static String percent(OptionalDouble fraction) {
    return Wording.percent(fraction);
  }

  /** A change as a percentage with its sign, such as "+2.77%". */
  public static String signedPercent(double fraction) {
    return Wording.signedPercent(fraction);
  }

  /** Such as "0.02 s" or "61.5 s". */
  public static String seconds(double value) {
    return Wording.seconds(value);
  }

  /** Such as "1 line" or "2,736 buses". */
  public static String count(long count, String noun) {
    return Wording.count(count, noun);
  }

  /** A flow, supply or angle, or 0 where it is only the rounding noise of a solve. */
  public static double denoised(double value) {
    return Wording.denoised(value);
  }

  /** Such as "12.5", or "0.5 to 2" for a device. */
  public static String susceptance(Susceptance susceptance) {
    return Wording.susceptance(susceptance);
  }

  /** A bottleneck's limit in words. */
  public static String limit(Bottleneck.Limit limit) {
    return switch (limit) {
      case CAPACITY -> "capacity";
      case MIN_SUSCEPTANCE -> "lowest susceptance";
      case MAX_SUSCEPTANCE -> "highest susceptance";
    };
  }

  /** The same for a link, a phase shifter or an angle. */
  public static String limit(EquipmentBottleneck.Limit limit) {
    return switch (limit) {
      case MIN_LINK_FLOW -> "lowest link flow";
      case MAX_LINK_FLOW -> "highest link flow";
      case MIN_SHIFT -> "lowest shift";
      case MAX_SHIFT -> "highest shift";
      case MIN_ANGLE -> "lowest angle";
      case MAX_ANGLE -> "highest angle";
    };
  }

  /**
   * A user's text, with an escape in place of each character that would hide or would rearrange
   * what follows: controls, line breaks, bidirectional overrides and broken Unicode.
   */
  public static String name(String text) {
    return Wording.name(text);
  }

  /**
   * As {@link #name}, for use in a sentence: a right-to-left name cannot turn the words round it.
   */
  public static String isolated(String text) {
    return Wording.isolated(text);
  }

  /** The names of the lines with these indices, as they are. */
  public static List<String> lineNames(Network network, List<Integer> lines) {
    return lines.stream().map(line -> network.lines().get(line).name()).toList();
  }
}
