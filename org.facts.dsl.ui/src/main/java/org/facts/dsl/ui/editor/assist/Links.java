package org.facts.dsl.ui.editor.assist;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.facts.dsl.ide.Link;
import org.facts.dsl.ui.editor.FldcEditor;
import org.jspecify.annotations.Nullable;

/** Ctrl and a click on a name go to its declaration. */
final class Links implements IHyperlinkDetector {
  private final FldcEditor editor;

  Links(FldcEditor editor) {
    this.editor = editor;
  }

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    return editor
        .analysis()
        .current()
        .flatMap(analysis -> analysis.definition(region.getOffset()))
        .map(link -> new IHyperlink[] {new Declaration(editor, link)})
        .orElse(null);
  }

  private record Declaration(FldcEditor editor, Link link) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(link.origin().start(), link.origin().length());
    }

    @Override
    public String getTypeLabel() {
      return "Declaration";
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      editor.reveal(link.target());
    }
  }
}
