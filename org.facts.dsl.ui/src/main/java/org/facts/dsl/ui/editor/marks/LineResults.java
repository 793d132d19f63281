package org.facts.dsl.ui.editor.marks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.facts.dsl.ide.Hint;
import org.facts.dsl.ui.Palette;

/**
 * The results at the ends of the lines. It paints only the lines in sight: the platform's code
 * minings take time quadratic in their number, and a grid has tens of thousands of results.
 */
public final class LineResults {
  /** Neighbouring results line up, in blocks of at most so many lines. */
  private static final int BLOCK_LINES = 40;

  private static final int PADDING = 5;

  private final ProjectionViewer viewer;
  private final StyledText text;
  private List<Hint> hints = List.of();
  private Anchors anchors = new Anchors(new int[0]);
  private boolean stale;

  LineResults(ProjectionViewer viewer) {
    this.viewer = viewer;
    this.text = viewer.getTextWidget();
    text.addPaintListener(this::paint);
    viewer.addTextListener(event -> redraw());
  }

  /** The results on a line of the document, counted from 0. */
  public List<Hint> on(int line) {
    List<Hint> found = new ArrayList<>();
    IRegion region = region(line);
    int end = anchors.firstFrom(region.getOffset() + region.getLength());
    for (int i = anchors.firstFrom(region.getOffset()); i < end; i++) {
      if (!anchors.isDeleted(i)) {
        found.add(hints.get(i));
      }
    }
    return found;
  }

  /** Whether they are struck through, being of an older text. */
  public boolean isStale() {
    return stale;
  }

  void show(List<Hint> current) {
    hints = current;
    anchors = new Anchors(current.stream().mapToInt(hint -> hint.span().start()).toArray());
    stale = false;
    text.redraw();
  }

  void markStale() {
    stale = true;
    redraw();
  }

  void follow(DocumentEvent edit) {
    anchors.follow(edit);
  }

  private void redraw() {
    if (!hints.isEmpty()) {
      text.redraw();
    }
  }

  private void paint(PaintEvent event) {
    if (hints.isEmpty() || viewer.getDocument() == null) {
      return;
    }
    GC gc = event.gc;
    gc.setFont(text.getFont());
    double character = gc.textExtent("0".repeat(20)).x / 20.0;
    // A proportional font takes less room, and sets results apart from what can be edited.
    Font font =
        JFaceResources.getDialogFontDescriptor()
            .setHeight(Math.max(6, text.getFont().getFontData()[0].getHeight() - 1))
            .createFont(text.getDisplay());
    gc.setFont(font);
    Map<Integer, Integer> columns = new HashMap<>();
    int last = text.getLineIndex(event.y + event.height);
    for (int row = text.getLineIndex(event.y); row <= last; row++) {
      int line = viewer.widgetLine2ModelLine(row);
      List<Hint> found = line < 0 ? List.of() : on(line);
      if (!found.isEmpty()) {
        int column =
            columns.computeIfAbsent(paragraph(line), first -> column(gc, first, character));
        Point end =
            text.getLocationAtOffset(text.getOffsetAtLine(row) + text.getLine(row).length());
        int x = Math.max(end.x + (int) character, column - text.getHorizontalPixel());
        for (Hint hint : found) {
          x += paintHint(gc, hint, x, end.y) + PADDING;
        }
      }
    }
    gc.setFont(text.getFont());
    font.dispose();
  }

  private int paintHint(GC gc, Hint hint, int x, int y) {
    Color colour = colour(hint).on(text);
    String label = label(gc, hint, text.getClientArea().width - x - PADDING);
    Point size = gc.textExtent(label);
    gc.setBackground(colour);
    gc.setAlpha(hint.mark() == Hint.Mark.NONE || stale ? 16 : 36);
    gc.fillRoundRectangle(x, y + 1, size.x + 2 * PADDING, text.getLineHeight() - 2, 8, 8);
    gc.setAlpha(255);
    gc.setForeground(colour);
    gc.drawString(label, x + PADDING, y + (text.getLineHeight() - size.y) / 2, true);
    if (stale) {
      int middle = y + text.getLineHeight() / 2;
      gc.setLineWidth(1);
      gc.setLineStyle(SWT.LINE_SOLID);
      gc.drawLine(x + PADDING, middle, x + PADDING + size.x, middle);
    }
    return size.x + 2 * PADDING;
  }

  /**
   * Drops whole parts from a result that does not fit, since a number cut short would mislead. Its
   * last part stays: that is the shed load, the loading, or the setting of a device.
   */
  private static String label(GC gc, Hint hint, int room) {
    List<String> parts = List.of(hint.text().split(" · ", -1));
    String label = hint.text();
    for (int kept = parts.size() - 2; kept >= 0 && gc.textExtent(label).x > room; kept--) {
      String first = String.join(" · ", parts.subList(0, kept));
      label = (first + " … " + parts.get(parts.size() - 1)).strip();
    }
    return label;
  }

  private Palette colour(Hint hint) {
    if (stale) {
      return Palette.STALE;
    }
    return switch (hint.mark()) {
      case CONGESTED, CRITICAL -> Palette.CONGESTED;
      case SHED -> Palette.SHED;
      case MOVED -> Palette.DEVICE;
      default -> Palette.RESULT;
    };
  }

  /** The first line of those whose results line up with that of {@code line}. */
  private int paragraph(int line) {
    int first = line;
    while (first % BLOCK_LINES > 0 && region(first - 1).getLength() > 0) {
      first--;
    }
    return first;
  }

  /**
   * The pixel at which the results of a paragraph start: after its longest line, or further left if
   * its widest result would else be cut off. A result that is cut off anyway has no say.
   */
  private int column(GC gc, int first, double character) {
    int room = text.getClientArea().width - 3 * PADDING;
    int end =
        Math.min(
            first - first % BLOCK_LINES + BLOCK_LINES, viewer.getDocument().getNumberOfLines());
    int longest = 0;
    int widest = 0;
    for (int line = first; line < end && region(line).getLength() > 0; line++) {
      int length = text.getLeftMargin() + (int) (region(line).getLength() * character);
      int width = on(line).stream().mapToInt(hint -> gc.textExtent(hint.text()).x).sum();
      if (width > 0 && length + width < room) {
        longest = Math.max(longest, length);
        widest = Math.max(widest, width);
      }
    }
    return Math.min(longest + (int) (2 * character), room - widest);
  }

  private IRegion region(int line) {
    try {
      return viewer.getDocument().getLineInformation(line);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("There is no line " + line, e);
    }
  }
}
