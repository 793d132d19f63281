package org.facts.dsl.ui.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.facts.dsl.Span;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.Location;
import org.facts.dsl.ide.Symbol;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.build.Sources;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.views.ReferencesView.Reference;
import org.jspecify.annotations.Nullable;

/** The command Find References. */
public final class ReferencesHandler extends AbstractHandler {
  private record Found(String what, List<Reference> references) {}

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof FldcEditor editor) {
      int caret = editor.selection().start();
      editor
          .analysis()
          .ask(
              analysis -> find(analysis, caret),
              found ->
                  found.ifPresentOrElse(
                      it -> show(editor, it),
                      () ->
                          editor.explain("Put the caret on the name of a bus, line or scenario.")));
    }
    return null;
  }

  private static Optional<Found> find(Analysis analysis, int caret) {
    return analysis
        .symbol(caret)
        .map(
            symbol -> {
              List<Reference> references = new ArrayList<>();
              for (Analysis file : users(analysis, symbol)) {
                references.addAll(describe(file, file.references(symbol)));
              }
              return new Found(symbol.kind() + " " + symbol.name(), references);
            });
  }

  /** This text, and the saved state of the other files that can see the same declaration. */
  private static List<Analysis> users(Analysis analysis, Symbol symbol) {
    List<Analysis> users = new ArrayList<>(List.of(analysis));
    Path home = analysis.declaration(symbol).map(Location::file).orElse(analysis.file());
    try {
      Sources.readers(home).stream()
          .filter(other -> !other.file().equals(analysis.file()))
          .forEach(users::add);
    } catch (CoreException e) {
      Plugin.log("Could not search the workspace", e);
    }
    return users;
  }

  private static List<Reference> describe(Analysis analysis, List<Span> spans) {
    IDocument text = new Document(analysis.text());
    List<Reference> references = new ArrayList<>();
    try {
      for (Span span : spans) {
        int line = text.getLineOfOffset(span.start());
        IRegion region = text.getLineInformation(line);
        references.add(
            new Reference(
                new Location(analysis.file(), span),
                line + 1,
                text.get(region.getOffset(), region.getLength()).strip()));
      }
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("The references are not of this text", e);
    }
    return references;
  }

  private static void show(FldcEditor editor, Found found) {
    try {
      ((ReferencesView) editor.getSite().getPage().showView(ReferencesView.ID))
          .show(found.what(), found.references());
    } catch (PartInitException e) {
      Plugin.log("Could not show the references", e);
    }
  }
}
