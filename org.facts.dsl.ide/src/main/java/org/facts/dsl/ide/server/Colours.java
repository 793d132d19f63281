package org.facts.dsl.ide.server;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.facts.dsl.Span;
import org.facts.dsl.ide.Highlighter;
import org.facts.dsl.ide.Token;

/** Semantic tokens. Their types are standard ones, so that every theme has a colour for them. */
final class Colours {
  private static final List<String> TYPES =
      List.of(
          "keyword", "comment", "variable", "type", "string", "number", "enumMember", "function");

  private Colours() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, List.of());
  }

  /** Five numbers for each line of each token, with its place relative to the one before. */
  static SemanticTokens of(Document document, Span part) {
    Positions positions = document.positions();
    List<Integer> data = new ArrayList<>();
    int lastLine = 0;
    int lastColumn = 0;
    for (Token token : Highlighter.tokens(document.text(), part.start(), part.end())) {
      Range range = positions.range(token.span());
      for (int line = range.getStart().getLine(); line <= range.getEnd().getLine(); line++) {
        int start = line == range.getStart().getLine() ? range.getStart().getCharacter() : 0;
        int end =
            line == range.getEnd().getLine()
                ? range.getEnd().getCharacter()
                : positions.length(line);
        if (end > start) {
          int step = line == lastLine ? start - lastColumn : start;
          Collections.addAll(
              data, line - lastLine, step, end - start, TYPES.indexOf(type(token.kind())), 0);
          lastLine = line;
          lastColumn = start;
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static String type(Token.Kind kind) {
    return switch (kind) {
      case KEYWORD -> "keyword";
      case COMMENT -> "comment";
      case BUS -> "variable";
      case NAME -> "type";
      case STRING -> "string";
      case NUMBER, CAPACITY -> "number";
      case SUSCEPTANCE -> "enumMember";
      case DEVICE -> "function";
    };
  }
}
