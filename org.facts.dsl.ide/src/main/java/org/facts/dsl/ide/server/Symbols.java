package org.facts.dsl.ide.server;

import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.facts.dsl.ide.OutlineNode;

/** The outline as document symbols. */
final class Symbols {
  private Symbols() {}

  static List<Either<SymbolInformation, DocumentSymbol>> of(Document document) {
    return document.analysis().outline().stream()
        .map(
            node ->
                Either.<SymbolInformation, DocumentSymbol>forRight(
                    symbol(document.positions(), node)))
        .toList();
  }

  private static DocumentSymbol symbol(Positions positions, OutlineNode node) {
    Range range = positions.range(node.span());
    List<DocumentSymbol> children =
        node.children().stream().map(child -> symbol(positions, child)).toList();
    Range selection = children.isEmpty() ? range : children.get(0).getRange();
    return new DocumentSymbol(
        node.label(), kind(node.kind()), range, selection, node.detail(), children);
  }

  private static SymbolKind kind(OutlineNode.Kind kind) {
    return switch (kind) {
      case GROUP -> SymbolKind.Namespace;
      case NETWORK -> SymbolKind.Module;
      case IMPORT -> SymbolKind.File;
      case GENERATOR, LOAD, BUS -> SymbolKind.Variable;
      case LINE -> SymbolKind.Field;
      case DEVICE -> SymbolKind.Property;
      case SCENARIO -> SymbolKind.Class;
      default -> SymbolKind.Function;
    };
  }
}
