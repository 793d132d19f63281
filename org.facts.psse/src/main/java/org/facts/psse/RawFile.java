package org.facts.psse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facts.internal.equipment.Notes;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.solver.io.InvalidInputException;

/** A file split into sections, and those into records of one or more lines. */
final class RawFile {
  /** The lines that one impedance correction table may have, and the numbers on a full one. */
  private static final int TABLE_LINES = 20;

  private static final int TABLE_WIDTH = 18;

  private final Header header;
  private final Notes notes;
  private final List<Section> order;
  private final Map<Section, List<List<Row>>> sections = new EnumMap<>(Section.class);
  private Section section = Section.BUS;
  private Row row;
  private int lines;

  private RawFile(Header header, Notes notes) {
    this.header = header;
    this.notes = notes;
    this.order = Section.of(header.revision());
    this.row = header.firstBus();
  }

  static RawFile split(String text, Notes notes) throws InvalidInputException {
    RawFile file = new RawFile(Header.read(text, notes), notes);
    file.readSections();
    return file;
  }

  Header header() {
    return header;
  }

  Notes notes() {
    return notes;
  }

  /**
   * The records of a section. That of a substation includes the 0 after each of its three lists.
   */
  List<List<Row>> records(Section wanted) {
    return sections.getOrDefault(wanted, List.of());
  }

  Fields fields(Row line, Layout layout) throws InvalidInputException {
    return new Fields(line, layout, header.revision(), notes);
  }

  /** What is done with a line. */
  interface Reading {
    void accept(Fields fields) throws InvalidInputException;
  }

  /** Reads the first line of each record of a section. */
  void each(Section wanted, Layout layout, Reading reading) throws InvalidInputException {
    for (List<Row> record : records(wanted)) {
      reading.accept(fields(record.get(0), layout));
    }
  }

  private void readSections() throws InvalidInputException {
    while (!row.endsData()) {
      if (row.isPastEnd()) {
        // Without a Q, a file must at least get past its FACTS devices and switched shunts.
        if (section.compareTo(Section.SWITCHED_SHUNT) <= 0) {
          throw cutOff();
        }
        return;
      }
      if (row.endsSection()) {
        section = following(take());
      } else {
        sections.computeIfAbsent(section, first -> new ArrayList<>()).add(record());
      }
    }
  }

  /** Some programs leave sections out. Their comments then say which one begins. */
  private Section following(Row end) throws InvalidInputException {
    Section next =
        order.contains(section) && section != Section.UNKNOWN
            ? order.get(order.indexOf(section) + 1)
            : Section.UNKNOWN;
    Optional<Section> announced = Section.announcedBy(end.head());
    if (announced.isEmpty() || announced.get() == next) {
      return next;
    }
    Section named = announced.get();
    if (!order.contains(named) && named.compareTo(Section.TRANSFORMER) < 0) {
      throw notes.error(
          end.origin(),
          "Revision %d has no %s. Correct the revision in the first line."
              .formatted(header.revision(), named.words()),
          "wrong-revision");
    }
    if (next != Section.UNKNOWN && !(row.endsSection() || row.endsData() || row.isPastEnd())) {
      notes.add(
          Remark.warning(
              "section-order",
              ("In revision %d the %s come here, but the comment announces %s, and they are read"
                      + " so. Check the revision in the first line.")
                  .formatted(header.revision(), next.words(), named.words())),
          end.origin());
    }
    return named;
  }

  private List<Row> record() throws InvalidInputException {
    List<Row> record = new ArrayList<>(1);
    Row first = take();
    record.add(first);
    switch (section) {
      case TRANSFORMER ->
          extend(record, fields(first, Layout.TRANSFORMER).busNumber("K") == 0 ? 3 : 4);
      case TWO_TERMINAL_DC, VSC_DC -> extend(record, 2);
      case MULTI_TERMINAL_DC -> {
        for (String count : List.of("NCONV", "NDCBS", "NDCLN")) {
          extend(record, fields(first, Layout.MULTI_TERMINAL).code(count, 0, 0, 999));
        }
      }
      case IMPEDANCE_CORRECTION -> extendTable(record);
      case GNE_DEVICE -> extendDevices(record);
      case SUBSTATION -> extendSubstation(record);
      default -> {}
    }
    return record;
  }

  /** From revision 34 on, a table has six points a line, and goes on until a factor of 0. */
  private void extendTable(List<Row> record) throws InvalidInputException {
    while (header.revision() >= 34 && record.size() < TABLE_LINES && row.tokens(2).size() > 1) {
      Fields last = fields(record.get(record.size() - 1), Layout.OTHER);
      int count = last.count();
      if (count < TABLE_WIDTH
          || (last.number(count - 2, "Re(F)", 0) == 0 && last.number(count - 1, "Im(F)", 0) == 0)) {
        return;
      }
      extend(record, 1);
    }
  }

  /**
   * These devices are left out, so they make one record. Only a lone 0 ends it: a status may be 0.
   */
  private void extendDevices(List<Row> record) throws InvalidInputException {
    while (!row.endsData() && !(row.endsSection() && row.tokens(2).size() == 1)) {
      record.add(take());
    }
  }

  /** A substation lists its nodes, its switching devices and its terminals. */
  private void extendSubstation(List<Row> record) throws InvalidInputException {
    int lists = 0;
    while (lists < 3 && !row.endsData()) {
      lists += row.endsSection() ? 1 : 0;
      record.add(take());
    }
  }

  private void extend(List<Row> record, int more) throws InvalidInputException {
    for (int i = 0; i < more; i++) {
      if (row.endsData() || (row.endsSection() && Section.announcedBy(row.head()).isPresent())) {
        throw notes.error(
            record.get(0).origin(),
            "This record of the " + section.words() + " lacks one of its lines.",
            "missing-field");
      }
      record.add(take());
    }
  }

  private Row take() throws InvalidInputException {
    if (++lines > Limits.LINES) {
      throw notes.error(
          row.origin(),
          "The file has more than " + Limits.LINES + " lines of data, the most that FLDC reads.",
          "limit-exceeded");
    }
    Row taken = row;
    row = row.next().data();
    if (row.isPastEnd() && !taken.endsSection()) {
      throw cutOff();
    }
    return taken;
  }

  private InvalidInputException cutOff() {
    return notes.error(
        row.origin(),
        "The file ends within the "
            + section.words()
            + ", so it seems to be cut off. Copy or export it again. If it is whole, end it"
            + " with a line that says Q.",
        "truncated-file");
  }
}
