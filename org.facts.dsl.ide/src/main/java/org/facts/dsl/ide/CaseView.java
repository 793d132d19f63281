package org.facts.dsl.ide;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.facts.dsl.FldcFile;
import org.facts.dsl.FldcWriter;
import org.facts.dsl.Lexeme;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.Span;
import org.facts.dsl.Syntax;
import org.facts.solver.io.NetworkFile;

/**
 * An imported case as .fldc text, which an editor shows read-only, with the results of the file
 * that imports it. The text is written when it is first needed, once for each reading of the case.
 */
public final class CaseView {
  /** Why an edit of a view is refused. */
  public static final String READ_ONLY =
      "This view of the case is read-only. Change the case, or add a scenario to the importing file.";

  private static final Map<NetworkFile, Written> WRITTEN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final NetworkFile source;

  /** The text, and where the statement of each bus, line and link starts. */
  private record Written(String text, ListMultimap<Kind, Integer> starts) {}

  private CaseView(NetworkFile source) {
    this.source = source;
  }

  static Optional<CaseView> of(FldcFile importer) {
    return importer.openedCase().map(CaseView::new);
  }

  /** The case's own file. */
  public Path source() {
    return source.files().get(0);
  }

  /**
   * The path of a {@link Location} in the view. It is below the case's file, so it cannot exist.
   */
  public Path path() {
    String name = String.valueOf(source().getFileName());
    return source().resolve(name.replaceFirst("\\.[^.]*$", "") + ".fldc");
  }

  /** The case before any scenario. It takes a moment for a large one. */
  public String text() {
    return written().text();
  }

  /** The statement of a bus, line or link; empty if a .fldc file declares it, and not the case. */
  Optional<Location> locate(Kind kind, int index) {
    int count =
        switch (kind) {
          case BUS -> source.network().buses().size();
          case LINE -> source.network().lines().size();
          case LINK -> source.network().links().size();
          case SCENARIO -> 0;
        };
    if (index >= count) {
      return Optional.empty();
    }
    int start = written().starts().get(kind).get(index);
    String row = text().substring(start, TextLines.end(text(), start));
    int length =
        Syntax.lexemes(row).stream()
            .filter(word -> word.kind() != Lexeme.Kind.COMMENT)
            .mapToInt(word -> word.span().end())
            .max()
            .orElse(0);
    return Optional.of(new Location(path(), new Span(start, start + length)));
  }

  private Written written() {
    return WRITTEN.computeIfAbsent(source, ignored -> write());
  }

  private Written write() {
    String text =
        new FldcWriter()
            .rounded()
            .withHeader(
                List.of(
                    "A read-only view of " + source().getFileName() + ", before any scenario.",
                    "The results are those of the file that imports it."))
            .withBusComments(bus -> source.busLabel(bus).orElse(""))
            .withLineComments(line -> source.lineLabel(line).orElse(""))
            .withLinkComments(link -> source.linkLabel(link).orElse(""))
            .write(source.network());
    ListMultimap<Kind, Integer> starts = ArrayListMultimap.create();
    // The writer gives each statement a line of text, so there is no need to parse.
    for (int start = 0; start < text.length(); start = TextLines.next(text, start)) {
      switch (Words.keyAt(text, start)) {
        case "bus", "generator", "load" -> starts.put(Kind.BUS, start);
        case "line" -> starts.put(Kind.LINE, start);
        case "link" -> starts.put(Kind.LINK, start);
        default -> {}
      }
    }
    return new Written(text, starts);
  }
}
