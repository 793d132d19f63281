package org.facts.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.facts.dsl.Span;
import org.facts.dsl.language.fldc.ChangeClause;
import org.facts.dsl.language.fldc.Model;
import org.facts.dsl.language.fldc.Statement;
import org.facts.dsl.language.fldc.StudySetting;
import org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer;
import org.jspecify.annotations.Nullable;

/** How an object of a model was written when it was parsed. It goes wherever the object goes. */
final class Original extends AdapterImpl {
  private static final Pattern HEADER = Pattern.compile("(?s).*(?>\\R)\\h*(?>\\R)");

  private final String text;
  private final Span span;
  private final List<Object> shape;
  private final List<Span> parts;
  private @Nullable Block block;

  /** The span of a statement or clause with the comments above it and the rest of its last line. */
  private Span extent;

  /**
   * The statements of a file, or the clauses between braces.
   *
   * @param head the file's header, or the rest of the line after the brace
   * @param items as they were parsed
   * @param tail what follows the last item
   */
  record Block(Span head, List<EObject> items, Span tail) {}

  private Original(EObject object, String text, Span span) {
    this.text = text;
    this.span = span;
    extent = span;
    shape = List.copyOf(shapeOf(object));
    parts = List.copyOf(partsOf(object).stream().map(Spans::of).toList());
    object.eAdapters().add(this);
  }

  static @Nullable Original of(@Nullable EObject object) {
    return object == null ? null : (Original) EcoreUtil.getExistingAdapter(object, Original.class);
  }

  /** Remembers a statement and all that it holds. */
  static void remember(Statement statement, ParsedStatement parsed, String text, Scanner scanner) {
    Original original = remember(statement, text, parsed.span());
    if (Vocabulary.hasBlock(parsed.tokens().get(0).getType())) {
      for (SourceToken token : parsed.tokens()) {
        if (token.is(InternalFldcLexer.LeftCurlyBracket)) {
          Span head = new Span(token.end(), scanner.restOfLine(token.end()));
          original.rememberBlock(statement, head, parsed.span().end() - 1, scanner);
        }
      }
    }
  }

  /**
   * Remembers a file. Its header is the comments up to the last empty line before the first
   * statement.
   */
  static void remember(Model model, String text, Scanner scanner) {
    int head = text.length();
    if (!model.getStatements().isEmpty()) {
      int first = Objects.requireNonNull(of(model.getStatements().get(0))).span.start();
      Matcher header = HEADER.matcher(text).region(0, first);
      int end = header.lookingAt() ? header.end() : 0;
      boolean inComment =
          scanner.comments(0, first).stream()
              .anyMatch(comment -> comment.start() < end && end < comment.end());
      head = inComment ? 0 : end;
    }
    new Original(model, text, new Span(0, text.length()))
        .rememberBlock(model, new Span(0, head), text.length(), scanner);
  }

  private static Original remember(EObject object, String text, Span span) {
    Original original = new Original(object, text, span);
    for (EObject child : object.eContents()) {
      remember(child, text, Spans.of(child));
      Spans.forget(child);
    }
    return original;
  }

  /** What an object holds in a block, each with the comments around it. */
  static List<EObject> itemsOf(EObject object) {
    return object.eContents().stream().filter(Original::isItem).toList();
  }

  /** The children of an object that are not {@link #itemsOf items}. */
  static List<EObject> partsOf(EObject object) {
    return object instanceof Model
        ? List.of()
        : object.eContents().stream().filter(child -> !isItem(child)).toList();
  }

  /**
   * Whether the object can be written as before, with its present parts and items in their places.
   */
  boolean fits(EObject object) {
    return shape.equals(shapeOf(object)) && (block != null || itemsOf(object).isEmpty());
  }

  String text() {
    return text;
  }

  Span span() {
    return span;
  }

  /** In the order of {@link #partsOf}. */
  List<Span> parts() {
    return parts;
  }

  @Nullable Block block() {
    return block;
  }

  /** The empty lines, comments and indentation before an item. */
  String lead() {
    return text.substring(extent.start(), span.start());
  }

  /** The blanks with which the line of an item starts. */
  String indent() {
    String line = lead().substring(lead().lastIndexOf('\n') + 1);
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** The rest of an item's last line, with the line end; empty if another item follows there. */
  String trail() {
    return text.substring(span.end(), extent.end());
  }

  /** The comments among its own words and signs. */
  List<String> comments() {
    int end = block == null ? span.end() : block.head().start();
    return new Scanner(text)
        .comments(span.start(), end).stream()
            .filter(
                comment ->
                    parts.stream()
                        .noneMatch(
                            part -> part.start() < comment.start() && comment.end() < part.end()))
            .map(comment -> comment.of(text))
            .toList();
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == Original.class;
  }

  private void rememberBlock(EObject owner, Span head, int end, Scanner scanner) {
    List<EObject> items = itemsOf(owner);
    int position = head.end();
    for (EObject item : items) {
      Original original = Objects.requireNonNull(of(item));
      original.extent = new Span(position, scanner.restOfLine(original.span.end()));
      position = original.extent.end();
    }
    block = new Block(head, items, new Span(position, end));
  }

  /** The values of its attributes, and which features hold its parts. */
  private static List<Object> shapeOf(EObject object) {
    List<Object> shape = new ArrayList<>();
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (!attribute.isDerived()) {
        shape.add(Objects.requireNonNullElse(object.eGet(attribute), attribute));
      }
    }
    partsOf(object).forEach(part -> shape.add(part.eContainingFeature()));
    return shape;
  }

  private static boolean isItem(EObject child) {
    return child instanceof Statement
        || child instanceof ChangeClause
        || child instanceof StudySetting;
  }
}
