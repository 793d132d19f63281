package org.facts.powsybl.internal.iidm;

import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.FlowsLimitsHolder;
import com.powsybl.iidm.network.LoadingLimits;
import com.powsybl.iidm.network.OperationalLimitsGroup;
import com.powsybl.iidm.network.Terminal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.facts.internal.equipment.Placeholders;

/**
 * The least of the limits on a branch, in MVA at its nominal voltage; infinite for none.
 *
 * @param normal the permanent limit
 * @param emergency the lowest temporary limit above that, which is the one that may last longest
 */
record Ratings(double normal, double emergency) {
  private static final Ratings NONE =
      new Ratings(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  static Ratings of(Branch<?> branch) {
    return at(
            branch.getTerminal1(),
            branch.getSelectedOperationalLimitsGroup1(),
            branch.getOperationalLimitsGroups1())
        .and(
            at(
                branch.getTerminal2(),
                branch.getSelectedOperationalLimitsGroup2(),
                branch.getOperationalLimitsGroups2()));
  }

  static Ratings of(FlowsLimitsHolder side, Terminal terminal) {
    return at(
        terminal, side.getSelectedOperationalLimitsGroup(), side.getOperationalLimitsGroups());
  }

  /** Where the file selects none of its sets of limits, all of them hold. */
  private static Ratings at(
      Terminal terminal,
      Optional<OperationalLimitsGroup> selected,
      Collection<OperationalLimitsGroup> all) {
    double perAmpere = Math.sqrt(3) * terminal.getVoltageLevel().getNominalV() / 1000;
    Ratings least = NONE;
    for (OperationalLimitsGroup group : selected.isPresent() ? List.of(selected.get()) : all) {
      least =
          least
              .and(group.getCurrentLimits().map(it -> scaled(it, perAmpere)).orElse(NONE))
              .and(group.getApparentPowerLimits().map(it -> scaled(it, 1)).orElse(NONE))
              .and(group.getActivePowerLimits().map(it -> scaled(it, 1)).orElse(NONE));
    }
    return least;
  }

  private static Ratings scaled(LoadingLimits limits, double factor) {
    double permanent = limits.getPermanentLimit();
    if (permanent <= 0 || Placeholders.isNone(permanent)) {
      return NONE;
    }
    double temporary =
        limits.getTemporaryLimits().stream()
            .mapToDouble(LoadingLimits.TemporaryLimit::getValue)
            .filter(value -> value > permanent && !Placeholders.isNone(value))
            .min()
            .orElse(permanent);
    return new Ratings(rounded(permanent * factor), rounded(temporary * factor));
  }

  /** A rating that was given in MVA comes back from amperes as it was written. */
  private static double rounded(double megavoltamperes) {
    return Math.rint(megavoltamperes * 1e6) / 1e6;
  }

  private Ratings and(Ratings other) {
    return new Ratings(Math.min(normal, other.normal), Math.min(emergency, other.emergency));
  }
}
