package org.facts.psse;

import java.util.HashSet;
import java.util.Set;
import org.facts.internal.equipment.CircuitNames;
import org.facts.internal.equipment.Notes;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.solver.io.InvalidInputException;

/** Names branches as the engineer knows them: by their bus numbers and circuit id. */
final class Circuits {
  private static final Remark REPEATED =
      Remark.warning(
          "repeated-circuit",
          "A circuit is in the file twice. Both are kept, the later under a numbered name.");

  private final Notes notes;
  private final Set<String> names = new HashSet<>();

  Circuits(Notes notes) {
    this.notes = notes;
  }

  String name(Fields line) throws InvalidInputException {
    String name =
        CircuitNames.of(id(line), line.busNumber("I"), line.busNumber("J"), line.busNumber("K"));
    if (!names.add(name)) {
      notes.add(REPEATED, line.origin(), name);
    }
    return name;
  }

  /** The kind of a branch, its circuit id, and its name where it has one. */
  static String label(String kind, Fields line) {
    String name = line.text("NAME");
    return kind + ", circuit " + id(line) + (name.isEmpty() ? "" : ", " + name);
  }

  /** The name of a DC line or FACTS device. One that is a mere number gets a prefix. */
  static String ownName(String prefix, Fields line) {
    String name = line.text("NAME");
    return name.chars().allMatch(Character::isDigit) ? prefix + name : name;
  }

  private static String id(Fields line) {
    String id = line.text("CKT");
    return id.isEmpty() ? "1" : id;
  }
}
