package org.facts.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.facts.dsl.Issue;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Span;
import org.facts.dsl.language.fldc.Model;
import org.facts.dsl.language.fldc.Range;
import org.jspecify.annotations.Nullable;

/**
 * Lays a model out as text, and gives each of its objects its {@link Spans}. What was parsed keeps
 * its spelling, blanks and comments as far as it is unchanged; the rest gets the standard layout.
 */
public final class Layout {
  private final Function<EObject, @Nullable EObject> parsed;
  private final StringBuilder out = new StringBuilder();
  private final List<Issue> faults = new ArrayList<>();
  private final String lineEnd;

  /** The comments from within rewritten parts of the present item. They are put after it. */
  private List<String> displaced = new ArrayList<>();

  private Layout(Model model, Function<EObject, @Nullable EObject> parsed) {
    this.parsed = parsed;
    Original original = original(model);
    lineEnd = original != null && original.text().contains("\r\n") ? "\r\n" : "\n";
  }

  /**
   * Lays out a working copy.
   *
   * @param parsed the object that each of the copy stands for, which may remember its text
   */
  public static Source of(Model copy, Function<EObject, @Nullable EObject> parsed) {
    Layout layout = new Layout(copy, parsed);
    layout.new Items(copy, "").write();
    return new Source(layout.out.toString(), List.copyOf(copy.getStatements()), layout.faults);
  }

  private @Nullable Original original(EObject object) {
    return Original.of(parsed.apply(object));
  }

  private void write(EObject object) {
    int start = out.length();
    Original original = original(object);
    Optional<String> fault = Optional.empty();
    if (original != null && original.fits(object)) {
      writeAsBefore(object, original);
    } else {
      Unparser unparser = new Unparser(object);
      fault = unparser.fault();
      writeAnew(object, unparser.pieces(), original);
    }
    // Skips the blank that keeps the object's first word from joining the one before.
    Span span =
        new Span(
            start < out.length() && out.charAt(start) == ' ' ? start + 1 : start, out.length());
    Spans.forget(object);
    Spans.record(object, span);
    fault.ifPresent(message -> faults.add(new Issue(IssueCode.SYNTAX, span, message, List.of())));
  }

  private void writeAsBefore(EObject object, Original original) {
    List<EObject> parts = Original.partsOf(object);
    SortedMap<Span, EObject> places = new TreeMap<>(Comparator.comparingInt(Span::start));
    for (int i = 0; i < parts.size(); i++) {
      places.put(original.parts().get(i), parts.get(i));
    }
    int position = original.span().start();
    for (Map.Entry<Span, EObject> place : places.entrySet()) {
      append(original.text().substring(position, place.getKey().start()));
      write(place.getValue());
      position = place.getKey().end();
    }
    Original.Block block = original.block();
    if (block != null) {
      append(original.text().substring(position, block.head().start()));
      new Items(object, Formatter.INDENT).write();
      position = block.tail().end();
    }
    append(original.text().substring(position, original.span().end()));
  }

  private void writeAnew(EObject object, List<Object> pieces, @Nullable Original original) {
    if (original != null) {
      displaced.addAll(original.comments());
    }
    int brace = pieces.indexOf("{");
    String before = null;
    for (Object piece : brace < 0 ? pieces : pieces.subList(0, brace)) {
      String word = piece instanceof String text ? text : "";
      if (before != null
          && !Formatter.closesUp(before, word)
          && !word.equals("-")
          && !(object instanceof Range)) {
        out.append(' ');
      }
      if (piece instanceof EObject part) {
        write(part);
      } else {
        append(word);
      }
      before = word;
    }
    if (brace >= 0 || (original != null && original.block() != null)) {
      out.append(" {");
      new Items(object, Formatter.INDENT).write();
      out.append('}');
    }
  }

  private void append(String text) {
    if (!text.isEmpty()
        && !out.isEmpty()
        && Character.isLetterOrDigit(text.charAt(0))
        && Character.isLetterOrDigit(out.charAt(out.length() - 1))) {
      out.append(' ');
    }
    out.append(text);
  }

  /**
   * Writes the statements of a file, or the clauses between braces. An item that moves takes along
   * the comments above it and on its line. If it was removed, the comments above it stay.
   */
  private final class Items {
    private final List<EObject> items;
    private String indent;
    private final Map<EObject, Integer> formerIndices = new HashMap<>();
    private List<EObject> former = List.of();
    private String head = "";
    private String tail = "";

    /** Whether the braces were on one line, with something between them. */
    private boolean inline;

    /** The former index of the item that can follow without a new line being started, or -1. */
    private int expected = -1;

    Items(EObject owner, String indent) {
      this.indent = indent;
      items = Original.itemsOf(owner);
      Original original = original(owner);
      Original.Block block = original == null ? null : original.block();
      if (original != null && block != null) {
        former = block.items();
        former.forEach(item -> formerIndices.put(item, formerIndices.size()));
        head = block.head().of(original.text());
        tail = block.tail().of(original.text());
        inline =
            !(owner instanceof Model)
                && !former.isEmpty()
                && Scanner.lineBreaks(original.text(), block.head().start(), block.tail().end())
                    == 0;
        expected = 0;
        if (!former.isEmpty() && !(owner instanceof Model) && !head.isEmpty()) {
          this.indent = Objects.requireNonNull(Original.of(former.get(0))).indent();
        }
      }
    }

    void write() {
      List<String> outer = displaced;
      out.append(head);
      passRemoved(0);
      for (EObject item : items) {
        displaced = new ArrayList<>();
        writeItem(item);
      }
      displaced = outer;
      if (expected != former.size()) {
        startLine();
      }
      out.append(former.isEmpty() && !items.isEmpty() && tail.isBlank() ? "" : tail);
    }

    private void writeItem(EObject item) {
      Original original = original(item);
      int index = formerIndices.getOrDefault(parsed.apply(item), -1);
      if (index < 0 || index != expected) {
        startLine();
      }
      append(original == null ? indent : original.lead());
      Layout.this.write(item);
      String trail = original != null ? original.trail() : inline ? "" : lineEnd;
      boolean endsLine = trail.isBlank() && Scanner.lineBreaks(trail, 0, trail.length()) > 0;
      for (int i = 0; i < displaced.size(); i++) {
        out.append(' ').append(displaced.get(i));
        if (displaced.get(i).startsWith("//") && !(endsLine && i == displaced.size() - 1)) {
          out.append(lineEnd);
        }
      }
      out.append(trail);
      expected = index < 0 ? -1 : index + 1;
      if (index >= 0) {
        passRemoved(index + 1);
      }
    }

    private void passRemoved(int from) {
      for (int i = from;
          i < former.size() && !(EcoreUtil.getRootContainer(former.get(i)) instanceof Model);
          i++) {
        String lead = Objects.requireNonNull(Original.of(former.get(i))).lead();
        startLine();
        out.append(lead.replaceFirst("\\h++\\z", ""));
        expected = -1;
      }
    }

    private void startLine() {
      char last = out.isEmpty() ? '\n' : out.charAt(out.length() - 1);
      if (!inline && last != '\n' && last != '\r') {
        out.append(lineEnd);
      }
    }
  }
}
