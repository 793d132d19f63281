package org.facts.matpower.internal.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.facts.matpower.internal.read.Sources.Source;

/** Finds the comments that an export keeps. Their lines are given without the percent sign. */
final class Comments {
  private static final int MAX_HEAD_LINES = 500;
  private static final int MAX_LABEL_LINES = 20;
  private static final int MAX_LABEL_CHARS = 20_000;
  private static final int MAX_LABELS = 1000;

  private Comments() {}

  /** The comment at the head of each file, which credits its authors. */
  static List<String> heads(Sources sources) {
    List<String> lines = new ArrayList<>();
    for (Source source : sources.all()) {
      List<String> head = head(source.text());
      if (source.start() > 0 && head.stream().anyMatch(line -> !line.isBlank())) {
        lines.addAll(List.of("", "   The head of " + source.name() + ", which it loads:", ""));
      }
      lines.addAll(head);
    }
    return lines;
  }

  /** The comment lines before the first statement or section. */
  private static List<String> head(String text) {
    return text.lines()
        .limit(MAX_HEAD_LINES)
        .map(String::strip)
        .filter(line -> !line.startsWith("function"))
        .dropWhile(String::isEmpty)
        .takeWhile(
            line ->
                line.isEmpty() || (line.startsWith("%") && !line.startsWith("%% MATPOWER Case")))
        .map(line -> line.isEmpty() ? line : line.substring(1))
        .toList();
  }

  /** The label of each field that has one, given the offsets of the statements that set it. */
  static Map<String, Label> labels(Sources sources, Map<String, Set<Integer>> statements) {
    Map<String, Label> labels = new HashMap<>();
    statements.entrySet().stream()
        .limit(MAX_LABELS)
        .forEach(field -> labels.put(field.getKey(), label(sources, field.getValue())));
    return labels;
  }

  /**
   * The comment above the first statement. A later one describes only its own change, unless it has
   * a {@code %column_names%} line.
   */
  private static Label label(Sources sources, Collection<Integer> statements) {
    return statements.stream()
        .limit(MAX_LABEL_LINES)
        .map(at -> above(sources.at(at), at))
        .reduce((earlier, later) -> later.declaresColumns() ? later : earlier)
        .orElse(Label.NONE);
  }

  private static Label above(Source source, int statement) {
    int end = statement - source.start();
    int start = Math.max(0, end - MAX_LABEL_CHARS);
    // The statement's own line comes last, and the first may be cut.
    List<String> before =
        (source.text().substring(start, end) + ".")
            .lines()
            .skip(start > 0 ? 1 : 0)
            .map(String::strip)
            .toList();
    int last = before.size() - 1;
    if (last < 0 || !before.get(last).equals(".")) {
      return Label.NONE;
    }
    boolean adjacent = last > 0 && !before.get(last - 1).isEmpty();
    while (last > 0 && before.get(last - 1).isEmpty()) {
      last--;
    }
    int first = last;
    while (first > 0 && last - first < MAX_LABEL_LINES && isComment(before.get(first - 1))) {
      first--;
    }
    Label label =
        new Label(before.subList(first, last).stream().map(line -> line.substring(1)).toList());
    return adjacent || label.declaresColumns() ? label : Label.NONE;
  }

  private static boolean isComment(String line) {
    return (line.startsWith("%") || line.startsWith("#")) && !line.matches(".[{}]");
  }
}
