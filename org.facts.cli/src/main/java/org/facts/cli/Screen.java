package org.facts.cli;

import java.util.List;

/** A head, and under it tables that are cut to fit a screen unless every row is asked for. */
record Screen(String head, List<Section<?>> sections, String notes) {
  /** The lines of a classic terminal, less one for the prompt. */
  private static final int LINES = 23;

  private static final int FEWEST_ROWS = 2;

  /** The text, with every row or with as many in each table as fit. */
  String text(boolean all) {
    if (all) {
      return text(Integer.MAX_VALUE);
    }
    int limit = LINES;
    while (limit > FEWEST_ROWS && text(limit).lines().count() > LINES) {
      limit--;
    }
    return text(limit);
  }

  private String text(int limit) {
    StringBuilder text = new StringBuilder(head);
    sections.forEach(section -> text.append(section.text(limit)));
    text.append(notes);
    if (sections.stream().anyMatch(section -> section.items().size() > limit)) {
      text.append("--all lists every row, and --report FILE.html draws them.\n");
    }
    return text.toString();
  }
}
