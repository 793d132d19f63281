package org.facts.report.internal.result;

import java.util.List;
import org.facts.report.Display;
import org.facts.report.diagram.Mark;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Network;

/** Words that the cards of a solve share. */
final class Words {
  private static final int NAMES_IN_A_CELL = 4;

  private Words() {}

  /** The unit of a worth, such as "MW per p.u.". */
  static String per(Network network, String unit) {
    return Display.valueUnit(network) + " per " + unit;
  }

  /** For a cell, such as "a, b and 7 more". */
  static String names(Network network, List<Mark> marks) {
    return Display.names(marks.stream().map(mark -> mark.name(network)).toList(), NAMES_IN_A_CELL);
  }

  /** For a sentence, in which a right-to-left name must not turn the words round it. */
  static String listed(List<String> names, int most) {
    return Wording.names(names, most, Wording::isolated);
  }
}
