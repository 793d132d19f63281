package org.facts.powsybl.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.facts.internal.equipment.Origin;

/** A line of a format with fixed columns. */
record Card(String text, Origin origin) {
  private static final Pattern LINE = Pattern.compile("[^\\r\\n]+");

  /** The lines that are not blank. */
  static List<Card> of(String text) {
    List<Card> cards = new ArrayList<>();
    for (Matcher line = LINE.matcher(text); line.find(); ) {
      if (!line.group().isBlank()) {
        cards.add(new Card(line.group(), new Origin(line.start(), line.end())));
      }
    }
    return cards;
  }

  /** What stands between two offsets, without the blanks around it. */
  String columns(int start, int end) {
    return text.substring(Math.min(start, text.length()), Math.min(end, text.length())).strip();
  }
}
