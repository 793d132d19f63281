package org.facts.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.facts.dsl.ide.Element;
import org.facts.dsl.ui.Palette;
import org.facts.dsl.ui.Ui;
import org.facts.report.diagram.Box;
import org.facts.report.diagram.Diagram;
import org.facts.report.diagram.Figure;
import org.facts.report.diagram.Paint;
import org.facts.report.diagram.Point;
import org.jspecify.annotations.Nullable;

/** A picture on screen. Dragging or the arrow keys pan it, and the wheel or + and − zoom it. */
final class DiagramCanvas {
  private static final int CLICK_PIXELS = 6;
  private static final int STEP_PIXELS = 40;
  private static final double ZOOM_STEP = 1.2;
  private static final int KEY_WIDTH = 30;
  private static final int KEY_HEIGHT = 20;

  private final Canvas canvas;
  private @Nullable Picture picture;
  private Optional<Element> selected = Optional.empty();

  /** Empty until the user pans or zooms: the picture then fits the canvas at any size. */
  private Optional<Viewport> chosen = Optional.empty();

  private @Nullable Point grip;
  private boolean dragged;
  private String notice = "";
  private int legendHeight;

  /** Takes what a click and a double click on a bus or line do. */
  DiagramCanvas(Composite parent, Consumer<Element> click, Consumer<Element> doubleClick) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    canvas.setData("org.eclipse.e4.ui.css.id", "fldc-diagram");
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, this::grab);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (grip != null && !dragged) {
            select(elementAt(event));
            selected.ifPresent(event.count == 2 ? doubleClick : click);
          }
          grip = null;
        });
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event ->
            look(
                view()
                    .zoomed(
                        Math.pow(ZOOM_STEP, Math.signum((double) event.count)), event.x, event.y)));
    canvas.addListener(SWT.KeyDown, this::press);
  }

  Canvas control() {
    return canvas;
  }

  Optional<Picture> picture() {
    return Optional.ofNullable(picture);
  }

  Optional<Element> selection() {
    return selected;
  }

  /** Where a bus or line is on the canvas, if the picture has it. */
  Optional<Point> pixel(Element element) {
    return picture().flatMap(it -> it.item(element)).map(item -> view().pixel(item.centre()));
  }

  /** Shows a picture. On the layout of the one before, it keeps its place and zoom. */
  void show(@Nullable Picture next) {
    if (next == null || picture == null || !next.layout().equals(picture.layout())) {
      chosen = Optional.empty();
    }
    picture = next;
    canvas.redraw();
  }

  /** Fades the picture and says why; with an empty text, shows it plainly again. */
  void setNotice(String text) {
    if (!notice.equals(text)) {
      notice = text;
      canvas.redraw();
    }
  }

  /** Marks a bus or line, and pans to it if it is out of sight. */
  void select(Optional<Element> element) {
    selected = element;
    Rectangle area = canvas.getClientArea();
    element
        .flatMap(this::pixel)
        .filter(at -> !area.contains((int) at.x(), (int) at.y()) && !area.isEmpty())
        .ifPresent(at -> look(view().moved(area.width / 2.0 - at.x(), area.height / 2.0 - at.y())));
    canvas.redraw();
  }

  void fit() {
    chosen = Optional.empty();
    canvas.redraw();
  }

  private Viewport view() {
    Rectangle area = canvas.getClientArea();
    return chosen.orElseGet(
        () ->
            picture == null
                ? Viewport.PLAIN
                : Viewport.fitting(
                    picture.diagram().bounds(), area.width, area.height - legendHeight));
  }

  private void look(Viewport view) {
    chosen = Optional.of(view);
    canvas.redraw();
  }

  private Optional<Element> elementAt(Event event) {
    Viewport view = view();
    return picture()
        .flatMap(it -> it.elementAt(view.place(event.x, event.y), CLICK_PIXELS / view.zoom()));
  }

  private void grab(Event event) {
    grip = event.button == 1 ? new Point(event.x, event.y) : null;
    dragged = false;
  }

  private void move(Event event) {
    if (grip == null) {
      String tip =
          elementAt(event)
              .filter(element -> notice.isEmpty())
              .flatMap(element -> picture().flatMap(it -> it.item(element)))
              .map(item -> Ui.literal(String.join("\n", item.description())))
              .orElse(null);
      if (!Objects.equals(tip, canvas.getToolTipText())) {
        canvas.setToolTipText(tip);
      }
    } else if (dragged || Math.hypot(event.x - grip.x(), event.y - grip.y()) > CLICK_PIXELS) {
      look(view().moved(event.x - grip.x(), event.y - grip.y()));
      grip = new Point(event.x, event.y);
      dragged = true;
    }
  }

  private void press(Event event) {
    Rectangle area = canvas.getClientArea();
    switch (event.character == 0 ? event.keyCode : event.character) {
      case SWT.ARROW_LEFT -> look(view().moved(STEP_PIXELS, 0));
      case SWT.ARROW_RIGHT -> look(view().moved(-STEP_PIXELS, 0));
      case SWT.ARROW_UP -> look(view().moved(0, STEP_PIXELS));
      case SWT.ARROW_DOWN -> look(view().moved(0, -STEP_PIXELS));
      case '+', '=' -> look(view().zoomed(ZOOM_STEP, area.width / 2.0, area.height / 2.0));
      case '-' -> look(view().zoomed(1 / ZOOM_STEP, area.width / 2.0, area.height / 2.0));
      case '0' -> fit();
      default -> {}
    }
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    if (picture != null) {
      Diagram diagram = picture.diagram();
      List<Point> keys = placeKeys(gc, diagram.legend(), area.width);
      legendHeight = keys.isEmpty() ? 0 : (int) keys.get(keys.size() - 1).y() + KEY_HEIGHT + 4;
      try (FigurePainter painter = painter(gc)) {
        paintDiagram(gc, painter, picture, area);
      }
      try (FigurePainter painter = painter(gc)) {
        gc.setBackground(canvas.getBackground());
        gc.fillRectangle(0, area.height - legendHeight, area.width, legendHeight);
        for (int i = 0; i < keys.size(); i++) {
          paintKey(gc, painter, diagram.legend().get(i), keys.get(i), area.height - legendHeight);
        }
      }
    }
    if (!notice.isEmpty()) {
      gc.setFont(canvas.getFont());
      gc.setBackground(canvas.getBackground());
      gc.setAlpha(185);
      gc.fillRectangle(area);
      gc.setAlpha(255);
      gc.setForeground(Palette.RESULT.on(canvas));
      gc.drawText(notice, 8, 6, true);
    }
  }

  private FigurePainter painter(GC gc) {
    return new FigurePainter(gc, Palette.isDark(canvas), canvas.getBackground());
  }

  private void paintDiagram(GC gc, FigurePainter painter, Picture shown, Rectangle area) {
    Viewport view = view();
    selected.ifPresent(
        element -> shown.item(element).ifPresent(it -> paintMark(gc, painter, element, it)));
    Point corner = view.place(-CLICK_PIXELS, -CLICK_PIXELS);
    Box inSight =
        new Box(
            corner.x(),
            corner.y(),
            (area.width + 2 * CLICK_PIXELS) / view.zoom(),
            (area.height + 2 * CLICK_PIXELS) / view.zoom());
    List<Diagram.Item> items =
        Stream.concat(shown.diagram().lines().stream(), shown.diagram().buses().stream()).toList();
    Stream.concat(
            items.stream().flatMap(item -> item.figures().stream()),
            items.stream().flatMap(item -> item.label().stream()))
        .filter(figure -> figure.bounds().overlaps(inSight))
        .forEach(figure -> painter.draw(figure, view));
  }

  private void paintMark(GC gc, FigurePainter painter, Element element, Diagram.Item item) {
    double scale = 1 / Math.min(1, view().zoom() * 2);
    gc.setAlpha(Palette.isDark(canvas) ? 130 : 80);
    painter.draw(
        element.kind() == Element.Kind.BUS
            ? new Figure.Circle(item.centre(), 21 * scale, Paint.MEDIUM, Paint.MEDIUM)
            : new Figure.Stroke(Picture.route(item), 20 * scale, Paint.MEDIUM, false),
        view());
    gc.setAlpha(255);
  }

  /** The top left corner of each key, in rows as wide as the canvas. */
  private static List<Point> placeKeys(GC gc, List<Diagram.Key> legend, int width) {
    List<Point> corners = new ArrayList<>();
    int x = 4;
    int y = 2;
    for (Diagram.Key key : legend) {
      int needed = KEY_WIDTH + (int) (0.85 * gc.stringExtent(key.meaning()).x);
      if (x + needed > width && x > 4) {
        x = 4;
        y += KEY_HEIGHT;
      }
      corners.add(new Point(x, y));
      x += needed + 4;
    }
    return corners;
  }

  private void paintKey(GC gc, FigurePainter painter, Diagram.Key key, Point corner, int top) {
    Viewport view =
        new Viewport(1, corner.x() + KEY_WIDTH / 2.0, top + corner.y() + KEY_HEIGHT / 2.0);
    key.figures().forEach(figure -> painter.draw(figure, view));
    gc.setFont(canvas.getFont());
    double width = 0.85 * gc.stringExtent(key.meaning()).x;
    double size = 0.82 * gc.getFontMetrics().getHeight() / 1.2;
    Box room = new Box(KEY_WIDTH / 2.0, -KEY_HEIGHT / 2.0, width, KEY_HEIGHT);
    painter.draw(new Figure.Text(key.meaning(), room, size, false, Paint.MUTED), view);
  }
}
