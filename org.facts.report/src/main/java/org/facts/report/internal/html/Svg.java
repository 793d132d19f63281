package org.facts.report.internal.html;

import static org.facts.report.internal.html.Markup.pixels;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facts.report.diagram.Box;
import org.facts.report.diagram.Diagram;
import org.facts.report.diagram.Figure;
import org.facts.report.diagram.Paint;
import org.facts.report.diagram.Point;
import org.facts.report.internal.text.Lettering;

/**
 * A diagram as SVG. Colours are plain attributes, which every drawing program reads; a page
 * overrides them for its dark theme.
 */
public final class Svg {
  private static final String FONT = "Helvetica, Arial, sans-serif";
  private static final double KEY_HEIGHT = 24;

  private Svg() {}

  /** A file of its own, with the legend and then some remarks under the diagram. */
  public static String document(Diagram diagram, String title, List<String> remarks) {
    Box box = diagram.bounds();
    double width = Math.max(box.width(), 480);
    double left = box.x() - (width - box.width()) / 2;
    Markup legend = new Markup();
    double x = 0;
    double y = box.y() + box.height() + KEY_HEIGHT / 2;
    for (Diagram.Key key : diagram.legend()) {
      double keyWidth = 42 + 6.4 * key.meaning().length();
      if (x + keyWidth > width - 20) {
        x = 0;
        y += KEY_HEIGHT;
      }
      legend.open("g", "transform", "translate(" + pixels(left + x + 30) + " " + pixels(y) + ")");
      key.figures().forEach(figure -> figure(legend, figure));
      legend.element("text", key.meaning(), "x", 18, "y", 4, "fill", hex(Paint.INK)).close();
      x += keyWidth;
    }
    for (String remark : remarks) {
      y += 6;
      for (String row : Lettering.wrapped(remark, 12, width - 32)) {
        y += 16;
        legend.element("text", row, "x", left + 16, "y", y + 4, "fill", hex(Paint.INK));
      }
    }
    Box all = new Box(left, box.y(), width, y + KEY_HEIGHT - box.y());
    Markup svg = new Markup().trusted("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    root(svg, all, "xmlns", "http://www.w3.org/2000/svg").element("title", title);
    svg.empty(
        "rect", "x", left, "y", all.y(), "width", width, "height", all.height(), "fill", "#fff");
    items(svg, diagram);
    return svg.open("g", "font-size", 12).add(legend).close().close() + "\n";
  }

  /** An element of a page. */
  static Markup inline(Diagram diagram) {
    Markup svg = root(new Markup(), diagram.bounds(), "class", "network");
    items(svg, diagram);
    return svg.close();
  }

  static Markup sample(Diagram.Key key) {
    Markup svg = root(new Markup(), new Box(-14, -10, 28, 20), "aria-hidden", "true");
    key.figures().forEach(figure -> figure(svg, figure));
    return svg.close();
  }

  /** A CSS variable for each paint. */
  static String variables(ToIntFunction<Paint> theme) {
    StringBuilder css = new StringBuilder();
    for (Paint paint : Paint.values()) {
      css.append("--" + id(paint) + ":" + hex(theme.applyAsInt(paint)) + ";");
    }
    return css.toString();
  }

  /** The light colour of each paint, as an object for the page's script. */
  static String paints() {
    return Stream.of(Paint.values())
        .map(paint -> id(paint) + ": '" + hex(paint) + "'")
        .collect(Collectors.joining(", ", "{ ", " }"));
  }

  /** CSS rules that put those variables in place of the attributes' colours. */
  static String themeRules() {
    StringBuilder css = new StringBuilder();
    for (Paint paint : Paint.values()) {
      for (String part : List.of("fill", "stroke")) {
        css.append("[" + part + "=\"" + hex(paint) + "\"]{" + part + ":var(--" + id(paint) + ")}");
      }
    }
    return css.toString();
  }

  static String id(Paint paint) {
    return paint.name().toLowerCase(Locale.ROOT);
  }

  /** Opens an SVG element that shows this box. */
  static Markup root(Markup svg, Box box, Object... attributes) {
    String view =
        String.join(
            " ", pixels(box.x()), pixels(box.y()), pixels(box.width()), pixels(box.height()));
    List<Object> all = new ArrayList<>(List.of(attributes));
    all.addAll(List.of("viewBox", view, "width", box.width(), "height", box.height()));
    all.addAll(List.of("font-family", FONT, "stroke-width", Figure.OUTLINE));
    all.addAll(List.of("stroke-linejoin", "round"));
    return svg.open("svg", all.toArray());
  }

  private static void items(Markup svg, Diagram diagram) {
    layer(svg, "line", diagram.lines());
    if (!diagram.links().isEmpty()) {
      layer(svg, "link", diagram.links());
    }
    layer(svg, "bus", diagram.buses());
    svg.open("g", "class", "labels");
    labels(svg, diagram.items().values());
    svg.close();
  }

  private static void labels(Markup svg, Collection<Diagram.Item> items) {
    for (Diagram.Item item : items) {
      if (!item.label().isEmpty()) {
        item.label().forEach(text -> paper(svg, text.bounds()));
        item.label().forEach(text -> figure(svg, text));
      }
    }
  }

  /** Keeps a label legible where lines pass under it. */
  private static void paper(Markup svg, Box box) {
    svg.empty(
        "rect",
        "x",
        box.x(),
        "y",
        box.y(),
        "width",
        box.width(),
        "height",
        box.height(),
        "fill",
        hex(Paint.BACKGROUND),
        "opacity",
        "0.75");
  }

  private static void layer(Markup svg, String kind, List<Diagram.Item> items) {
    svg.open("g", "class", kind + "-layer");
    for (Diagram.Item item : items) {
      svg.open("g");
      svg.element("title", String.join("\n", item.description()));
      item.figures().forEach(figure -> figure(svg, figure));
      svg.close();
    }
    svg.close();
  }

  static void figure(Markup svg, Figure figure) {
    if (figure instanceof Figure.Circle circle) {
      svg.empty(
          "circle",
          "cx",
          circle.centre().x(),
          "cy",
          circle.centre().y(),
          "r",
          circle.radius(),
          "fill",
          hex(circle.fill()),
          "stroke",
          hex(circle.outline()));
    } else if (figure instanceof Figure.Polygon polygon) {
      svg.empty(
          "polygon",
          "points",
          points(polygon.points()),
          "fill",
          hex(polygon.fill()),
          "stroke",
          hex(polygon.outline()));
    } else if (figure instanceof Figure.Stroke stroke) {
      svg.empty(
          "polyline",
          "points",
          points(stroke.points()),
          "fill",
          "none",
          "stroke",
          hex(stroke.paint()),
          "stroke-width",
          stroke.width(),
          "stroke-dasharray",
          stroke.dashed() ? "5 4" : "");
    } else if (figure instanceof Figure.Text text) {
      Point centre = text.bounds().centre();
      svg.element(
          "text",
          text.text(),
          "x",
          centre.x(),
          "y",
          centre.y() + 0.35 * text.size(),
          "text-anchor",
          "middle",
          "font-size",
          text.size(),
          "font-weight",
          text.bold() ? "bold" : "",
          "fill",
          hex(text.paint()));
    }
  }

  static String points(List<Point> points) {
    return points.stream()
        .map(point -> pixels(point.x()) + "," + pixels(point.y()))
        .collect(Collectors.joining(" "));
  }

  private static String hex(Paint paint) {
    return hex(paint.light());
  }

  private static String hex(int rgb) {
    return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
  }
}
