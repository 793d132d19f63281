package org.facts.cli;

import java.util.HashMap;
import java.util.Map;
import org.facts.solver.Bottleneck;
import org.facts.solver.EquipmentBottleneck;
import org.facts.solver.Solution;
import org.facts.solver.Status;

/** A solution's bottlenecks as the cells of tables, by the index of a line or a link. */
final class Worths {
  private final Solution solution;

  /** The worth of one limit, and whether that is the upper end of a range. */
  private record Worth(double rate, boolean atMax) {}

  /** The worths of one kind of limit. */
  final class Column {
    private final Map<Integer, Worth> worths = new HashMap<>();

    boolean has(int index) {
      return worths.containsKey(index);
    }

    double of(int index) {
      Worth worth = worths.get(index);
      return worth == null ? 0 : worth.rate();
    }

    String plain(int index) {
      return areKnown() ? Words.rounded(of(index), 4) : "-";
    }

    /** Such as "above max: 3.7". */
    String withEnd(int index) {
      Worth worth = worths.get(index);
      return (worth == null ? "" : worth.atMax() ? "above max: " : "below min: ") + plain(index);
    }
  }

  Worths(Solution solution) {
    this.solution = solution;
  }

  /** The heading of a column, such as "MW per MW more capacity". */
  String per(String easing) {
    return (solution.network().hasPriorities() ? "value" : "MW") + " per " + easing;
  }

  Column capacities() {
    return of(Bottleneck.Limit.CAPACITY, Bottleneck.Limit.CAPACITY);
  }

  Column susceptances() {
    return of(Bottleneck.Limit.MIN_SUSCEPTANCE, Bottleneck.Limit.MAX_SUSCEPTANCE);
  }

  Column shifts() {
    return of(EquipmentBottleneck.Limit.MIN_SHIFT, EquipmentBottleneck.Limit.MAX_SHIFT);
  }

  Column angles() {
    return of(EquipmentBottleneck.Limit.MIN_ANGLE, EquipmentBottleneck.Limit.MAX_ANGLE);
  }

  Column links() {
    return of(EquipmentBottleneck.Limit.MIN_LINK_FLOW, EquipmentBottleneck.Limit.MAX_LINK_FLOW);
  }

  private Column of(Bottleneck.Limit min, Bottleneck.Limit max) {
    Column column = new Column();
    for (Bottleneck each : solution.bottlenecks()) {
      if (each.limit() == min || each.limit() == max) {
        column.worths.putIfAbsent(each.line(), new Worth(each.worth(), each.limit() == max));
      }
    }
    return column;
  }

  private Column of(EquipmentBottleneck.Limit min, EquipmentBottleneck.Limit max) {
    Column column = new Column();
    for (EquipmentBottleneck each : solution.equipmentBottlenecks()) {
      if (each.limit() == min || each.limit() == max) {
        column.worths.putIfAbsent(each.index(), new Worth(each.worth(), each.limit() == max));
      }
    }
    return column;
  }

  /** A search that is cut short may have had no time to value its limits. */
  private boolean areKnown() {
    return solution.status() == Status.OPTIMAL
        || !solution.bottlenecks().isEmpty()
        || !solution.equipmentBottlenecks().isEmpty();
  }
}
