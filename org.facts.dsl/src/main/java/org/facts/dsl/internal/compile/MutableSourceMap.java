package org.facts.dsl.internal.compile;

import com.google.common.base.Suppliers;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.facts.dsl.Occurrence;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.Occurrence.Role;
import org.facts.dsl.SourceMap;
import org.facts.dsl.Span;
import org.jspecify.annotations.Nullable;

/** The source map, filled while a file is compiled. */
final class MutableSourceMap implements SourceMap {
  private static final List<Kind> KINDS = List.of(Kind.values());
  private static final List<Role> ROLES = List.of(Role.values());

  /** An occurrence is packed as its index, its kind and role, its start and its end. */
  private static final int FIELDS = 4;

  private static final int PAGE = 1024;

  private final int length;
  private final Supplier<int[]> lineStarts;
  private final List<Span> statements = new ArrayList<>();
  private final List<List<@Nullable Span>> declarations =
      KINDS.stream().<List<@Nullable Span>>map(kind -> new ArrayList<>()).toList();
  private final List<int[]> pages = new ArrayList<>();
  private final Map<Integer, List<Optional<Span>>> changes = new HashMap<>();
  private int occurrences;
  private @Nullable Span importPath;

  MutableSourceMap(String text) {
    length = text.length();
    lineStarts =
        Suppliers.memoize(
            () ->
                IntStream.rangeClosed(0, text.length()).filter(i -> startsLine(text, i)).toArray());
  }

  void addStatement(Span span) {
    statements.add(span);
  }

  void setImportPath(Span span) {
    importPath = span;
  }

  void addDeclaration(Kind kind, int index, Span statement, Span name) {
    List<@Nullable Span> spans = declarations.get(KINDS.indexOf(kind));
    while (spans.size() < index) {
      spans.add(null);
    }
    spans.add(statement);
    addOccurrence(kind, index, Role.DECLARATION, name);
  }

  /** A scenario has {@code count} changes: those of its parent, or imported ones, and its own. */
  void addChanges(int scenario, int parent, int count, List<Span> own) {
    List<Optional<Span>> spans = new ArrayList<>(changes(parent));
    spans.addAll(Collections.nCopies(count - spans.size() - own.size(), Optional.empty()));
    own.forEach(span -> spans.add(Optional.of(span)));
    if (scenario >= 0) {
      changes.put(scenario, List.copyOf(spans));
    }
  }

  void addOccurrence(Kind kind, int index, Role role, Span span) {
    if (occurrences % PAGE == 0) {
      pages.add(new int[PAGE * FIELDS]);
    }
    int[] page = pages.get(pages.size() - 1);
    int at = (occurrences++ % PAGE) * FIELDS;
    page[at] = index;
    page[at + 1] = KINDS.indexOf(kind) * ROLES.size() + ROLES.indexOf(role);
    page[at + 2] = span.start();
    page[at + 3] = span.end();
  }

  @Override
  public Optional<Span> bus(int index) {
    return declaration(Kind.BUS, index);
  }

  @Override
  public Optional<Span> line(int index) {
    return declaration(Kind.LINE, index);
  }

  @Override
  public Optional<Span> link(int index) {
    return declaration(Kind.LINK, index);
  }

  @Override
  public Optional<Span> scenario(int index) {
    return declaration(Kind.SCENARIO, index);
  }

  @Override
  public List<Optional<Span>> changes(int scenario) {
    return changes.getOrDefault(scenario, List.of());
  }

  @Override
  public Optional<Span> importPath() {
    return Optional.ofNullable(importPath);
  }

  @Override
  public List<Span> statements() {
    return Collections.unmodifiableList(statements);
  }

  @Override
  public List<Occurrence> occurrences() {
    return new AbstractList<>() {
      @Override
      public Occurrence get(int index) {
        int[] page = pages.get(Objects.checkIndex(index, occurrences) / PAGE);
        int at = (index % PAGE) * FIELDS;
        return new Occurrence(
            KINDS.get(page[at + 1] / ROLES.size()),
            page[at],
            ROLES.get(page[at + 1] % ROLES.size()),
            new Span(page[at + 2], page[at + 3]));
      }

      @Override
      public int size() {
        return occurrences;
      }
    };
  }

  @Override
  public int lineNumber(int offset) {
    int found = Arrays.binarySearch(lineStarts.get(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  @Override
  public int lineStart(int lineNumber) {
    int[] starts = lineStarts.get();
    return lineNumber > starts.length ? length : starts[lineNumber - 1];
  }

  Optional<Span> declaration(Kind kind, int index) {
    List<@Nullable Span> spans = declarations.get(KINDS.indexOf(kind));
    return index < spans.size() ? Optional.ofNullable(spans.get(index)) : Optional.empty();
  }

  private static boolean startsLine(String text, int offset) {
    return offset == 0
        || text.charAt(offset - 1) == '\n'
        || (text.charAt(offset - 1) == '\r' && !text.startsWith("\n", offset));
  }
}
