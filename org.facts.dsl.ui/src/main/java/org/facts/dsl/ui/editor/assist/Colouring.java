package org.facts.dsl.ui.editor.assist;

import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.facts.dsl.ide.Highlighter;
import org.facts.dsl.ide.Token;
import org.facts.dsl.ui.Palette;
import org.facts.dsl.ui.Ui;

/** Syntax colours for a window round the lines in sight, so that their cost ignores file size. */
final class Colouring implements IPresentationDamager, IPresentationRepairer {
  private static final int MARGIN_LINES = 40;

  private final ProjectionViewer viewer;
  private final StyledText text;

  /** The part of the document that has its colours. */
  private IRegion window = new Region(0, 0);

  private boolean dark;

  Colouring(ProjectionViewer viewer) {
    this.viewer = viewer;
    this.text = viewer.getTextWidget();
    viewer.addViewportListener(pixel -> keepUp());
    // Resizing, folding and a change of theme have no event in common but that they paint.
    text.addPaintListener(
        event -> {
          if (isBehind()) {
            Ui.later(this::keepUp);
          }
        });
    IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
    IPropertyChangeListener recolour =
        event -> {
          if (event.getProperty().startsWith(Palette.PREFIX)) {
            window = new Region(0, 0);
            text.redraw();
          }
        };
    themes.addPropertyChangeListener(recolour);
    text.addDisposeListener(event -> themes.removePropertyChangeListener(recolour));
  }

  IPresentationReconciler reconciler() {
    PresentationReconciler reconciler = new PresentationReconciler();
    reconciler.setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public void setDocument(IDocument document) {
    window = new Region(0, 0);
  }

  @Override
  public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent edit, boolean ignored) {
    window = inSight(MARGIN_LINES);
    return window;
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    // The default style wipes old colours from what is now plain text.
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    int from = Math.max(damage.getOffset(), window.getOffset());
    int to = Math.min(end(damage), end(window));
    if (from >= to) {
      return;
    }
    String source = viewer.getDocument().get();
    IRegion[] unfolded = viewer.getCoveredModelRanges(new Region(from, to - from));
    for (IRegion part : unfolded == null ? new IRegion[0] : unfolded) {
      for (Token token : Highlighter.tokens(source, part.getOffset(), end(part))) {
        int start = Math.max(token.span().start(), part.getOffset());
        int length = Math.min(token.span().end(), end(part)) - start;
        if (length > 0) {
          presentation.addStyleRange(style(token.kind(), start, length));
        }
      }
    }
  }

  private StyleRange style(Token.Kind kind, int start, int length) {
    int font = kind == Token.Kind.KEYWORD || kind == Token.Kind.DEVICE ? SWT.BOLD : SWT.NORMAL;
    return new StyleRange(start, length, Palette.valueOf(kind.name()).on(text), null, font);
  }

  private void keepUp() {
    if (!text.isDisposed() && isBehind()) {
      window = inSight(MARGIN_LINES);
      dark = Palette.isDark(text);
      viewer.invalidateTextPresentation(window.getOffset(), window.getLength());
    }
  }

  private boolean isBehind() {
    if (viewer.getDocument() == null) {
      return false;
    }
    IRegion visible = inSight(0);
    return dark != Palette.isDark(text)
        || visible.getOffset() < window.getOffset()
        || end(visible) > end(window);
  }

  private IRegion inSight(int margin) {
    int rows = text.getClientArea().height / text.getLineHeight() + 1;
    int first = Math.max(0, Math.min(text.getTopIndex(), text.getLineCount()) - 1 - margin);
    int next = text.getTopIndex() + rows + margin;
    int start = text.getOffsetAtLine(first);
    int end = next < text.getLineCount() ? text.getOffsetAtLine(next) : text.getCharCount();
    IRegion region = viewer.widgetRange2ModelRange(new Region(start, end - start));
    return region == null ? new Region(0, 0) : region;
  }

  private static int end(IRegion region) {
    return region.getOffset() + region.getLength();
  }
}
