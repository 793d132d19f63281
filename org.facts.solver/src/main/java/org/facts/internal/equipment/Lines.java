package org.facts.internal.equipment;

import java.util.ArrayList;
import java.util.List;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.solver.Equipment;
import org.facts.solver.Line;
import org.facts.solver.Shifter;
import org.facts.solver.Susceptance;

/** Makes the network's lines, with their shifters and emergency capacities, of branches. */
final class Lines {
  private static final Remark MOST_UNRATED =
      Remark.warning(
          "no-ratings",
          "Most or all branches have no rating, or only a placeholder such as 9999. They are taken"
              + " as unlimited, so the supply may be overstated and devices may gain nothing.");
  private static final Remark SOME_UNRATED =
      Remark.notice(
          "unrated-branches",
          "A branch with no rating, or only a placeholder such as 9999, is taken as unlimited.");
  private static final Remark LOW_EMERGENCY =
      Remark.notice(
          "emergency-rating", "An emergency rating below the normal one is raised to that.");

  private Lines() {}

  /** The lines, in the order of the branches. What else they have goes to {@code equipment}. */
  static List<Line> of(List<Branch> branches, Equipment.Builder equipment, Notes notes) {
    List<Line> lines = new ArrayList<>();
    for (Branch branch : branches) {
      double capacity = Placeholders.capacity(branch.rating);
      if (branch.minShift < branch.maxShift) {
        equipment.shifter(
            lines.size(),
            new Shifter(
                Math.min(branch.minShift, branch.shift), Math.max(branch.maxShift, branch.shift)));
      }
      double emergency = Placeholders.capacity(branch.emergencyRating);
      if (Double.isFinite(emergency) && emergency > capacity) {
        equipment.emergencyCapacity(lines.size(), emergency);
      } else if (Double.isFinite(capacity) && emergency < capacity) {
        notes.add(LOW_EMERGENCY, branch.origin, branch.name);
      }
      lines.add(
          new Line(
              branch.name,
              branch.from.index,
              branch.to.index,
              capacity,
              susceptance(branch),
              branch.shift + 0.0,
              !branch.inService));
    }
    remarkOnRatings(branches, notes);
    return lines;
  }

  /** 1 / (x × ratio). A reactance of 0 gives infinity, with the sign of the rest of its range. */
  private static Susceptance susceptance(Branch branch) {
    double sign = branch.reactance < 0 ? -1 : 1;
    double one = sign / Math.abs(branch.minReactance * branch.ratio);
    double other = sign / Math.abs(branch.maxReactance * branch.ratio);
    double nominal = sign / Math.abs(branch.reactance * branch.ratio);
    return new Susceptance(Math.min(one, other), Math.max(one, other), nominal);
  }

  /** Switches and couplers, which have no reactance, are seldom rated and do not count. */
  private static void remarkOnRatings(List<Branch> branches, Notes notes) {
    List<Branch> closed =
        branches.stream().filter(branch -> branch.inService && branch.reactance != 0).toList();
    List<Branch> unrated =
        closed.stream()
            .filter(branch -> Double.isInfinite(Placeholders.capacity(branch.rating)))
            .toList();
    Remark remark = 2 * unrated.size() > closed.size() ? MOST_UNRATED : SOME_UNRATED;
    unrated.forEach(branch -> notes.add(remark, branch.origin, branch.name));
  }
}
