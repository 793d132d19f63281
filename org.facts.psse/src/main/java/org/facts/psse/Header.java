package org.facts.psse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.facts.internal.equipment.Notes;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.psse.Row.Form;
import org.facts.psse.Row.Token;
import org.facts.solver.io.InvalidInputException;

/**
 * The case identification: a file's first line, its two lines of title and its system-wide data.
 *
 * @param base the base power, in MVA
 * @param revision of the format
 * @param firstBus the line after all this
 */
record Header(double base, int revision, Row firstBus) {
  /** IC and SBASE, and then only more numbers and a comment. */
  private static final Pattern FIRST_LINE =
      Pattern.compile("[01][\\h,]+\\d+(\\.\\d*)?([eE][+-]?\\d+)?([\\h,][\\h,.\\d+-]*)?(/.*)?");

  private static final Pattern STAMP = Pattern.compile("(?i)PSS\\S{0,4}E[- ](\\d\\d)(?!\\d)");
  private static final Remark CHANGE_CASE =
      Remark.warning(
          "change-case",
          "IC = 1 marks this file as changes to another case. It is read as a whole grid.");
  private static final Remark CURRENTS =
      Remark.notice(
          "current-ratings",
          "Ratings are currents, written as MVA at 1 per unit. They are taken as MVA at any"
              + " voltage.");

  /**
   * Whether a text starts as a RAW file does. One that starts with a comment may be a .fldc file.
   */
  static boolean starts(String text) {
    return !text.stripLeading().startsWith("/")
        && FIRST_LINE.matcher(Row.at(text, 0).data().head()).matches();
  }

  static Header read(String text, Notes notes) throws InvalidInputException {
    Row first = Row.at(text, 0).data();
    if (first.isPastEnd()) {
      throw notes.error(first.origin(), "The file is empty.", "empty-file");
    }
    if (!first.tokens(1).get(0).text().matches("[01]?")) {
      throw notes.error(
          first.origin(),
          "This is no PSS/E RAW file, which starts with a line such as '0, 100.0, 33': the change"
              + " code, the base power and the revision, parted by commas or blanks.",
          "not-a-case");
    }
    Fields fields = new Fields(first, Layout.HEADER, Layout.NEWEST, notes);
    double base = fields.positive("SBASE", 100);
    Row afterTitle = first.next().next().next().data();
    int revision = revision(fields, first, afterTitle, notes);
    if (fields.code("IC", 0, 0, 1) == 1) {
      notes.add(CHANGE_CASE, first.origin());
    }
    if (fields.number("XFRRAT", 0) > 0 || fields.number("NXFRAT", 0) > 0) {
      notes.add(CURRENTS, first.origin());
    }
    return new Header(base, revision, revision < 34 ? afterTitle : afterSystemWideData(afterTitle));
  }

  /** These settings of PSS/E's solvers may be absent, with or without the 0 that ends them. */
  private static Row afterSystemWideData(Row start) {
    Row row = start;
    while (row.startsWithWord()) {
      row = row.next().data();
    }
    return row.endsSection() ? row.next().data() : row;
  }

  private static int revision(Fields fields, Row first, Row afterTitle, Notes notes)
      throws InvalidInputException {
    int revision = (int) fields.number("REV", 0);
    if (revision == 0) {
      Matcher stamp = STAMP.matcher(first.head());
      revision = stamp.find() ? Integer.parseInt(stamp.group(1)) : guess(first, afterTitle, notes);
    }
    if (revision < Layout.OLDEST || revision > Layout.NEWEST) {
      throw fields.error(
          "REV",
          "This file is of revision %d, and FLDC reads %d to %d. Save the case in one of those."
              .formatted(revision, Layout.OLDEST, Layout.NEWEST),
          "unsupported-revision");
    }
    return revision;
  }

  /** Up to revision 30 a bus has its shunt, and so 10 or 11 fields. Later it has 9 or 13. */
  private static int guess(Row first, Row firstBus, Notes notes) throws InvalidInputException {
    List<Token> bus = firstBus.tokens(13);
    boolean older = first.file().contains("TRANSFORMER ADJUSTMENT");
    if (older || firstBus.startsWithWord() || bus.size() < 2 || bus.get(1).form() != Form.QUOTED) {
      throw notes.error(
          first.origin(),
          ("The file names no revision, and its fields do not show one. FLDC reads %d to %d:"
                  + " write it after the base power, as in '0, 100.0, 35'.")
              .formatted(Layout.OLDEST, Layout.NEWEST),
          "unsupported-revision");
    }
    int revision;
    if (bus.size() == 10 || bus.size() == 11) {
      revision = hasFirstQuoteAfter(5, first.file()) ? 29 : 30;
    } else {
      revision = hasFirstQuoteAfter(6, first.file()) ? 31 : 33;
    }
    notes.add(
        Remark.warning(
            "guessed-revision",
            "The file names no revision. By its fields it is read as revision "
                + revision
                + ". To confirm or change that, write the revision after the base power."),
        first.origin());
    return revision;
  }

  /** Only a switched shunt has its first quote after 5 or 6 fields, and only up to revision 31. */
  private static boolean hasFirstQuoteAfter(int fields, String text) {
    return Pattern.compile("(?m)^([-\\h\\d.]*+,){" + fields + "}\\h*+'").matcher(text).find();
  }
}
