package org.facts.report.internal.html;

import java.util.function.Function;
import org.facts.report.Display;
import org.facts.report.diagram.Diagram;
import org.facts.report.diagram.Layout;
import org.facts.solver.Network;
import org.jspecify.annotations.Nullable;

/** The diagrams of a page, with their controls. They share the layout of the whole grid. */
final class Viewer {
  private @Nullable Layout whole;

  /** The layout of every bus. */
  Layout whole(Network network) {
    if (whole == null || !whole.fits(network)) {
      whole = Layout.whole(network);
    }
    return whole;
  }

  /** Opens on {@code first}. Where that is a part, named {@code focus}, the whole is packed. */
  Markup card(
      Network network, Layout first, String focus, String caption, Function<Layout, Diagram> draw) {
    if (network.buses().isEmpty()) {
      return Blocks.card("Network", "The network has no buses.", new Markup());
    }
    Diagram diagram = draw.apply(first);
    Markup html = new Markup().open("div", "class", "viewer").open("div", "class", "controls");
    if (!first.isWhole()) {
      html.open("span", "class", "switch");
      html.element("button", focus, "data-view", 0, "aria-pressed", true);
      String all = "All " + Display.count(network.buses().size(), "bus");
      html.element("button", all, "data-view", 1, "aria-pressed", false).close();
    }
    String find = "Find a bus or line";
    html.empty("input", "type", "search", "placeholder", find, "aria-label", find);
    html.open("span", "class", "switch end");
    html.element("button", "−", "data-action", "out", "aria-label", "Zoom out");
    html.element("button", "+", "data-action", "in", "aria-label", "Zoom in");
    html.element("button", "Fit", "data-action", "fit").close();
    html.element("button", "Save SVG", "data-action", "save").close();
    // A small grid needs no tall stage.
    double tallest = first.isWhole() ? Math.min(720, 1.25 * diagram.bounds().height()) : 720;
    html.open("div", "class", "frame", "style", "--tallest:" + Math.round(tallest) + "px");
    html.open(
        "div",
        "class",
        "stage",
        "tabindex",
        0,
        "role",
        "application",
        "aria-label",
        "Network diagram. Arrow keys pan, plus and minus zoom, 0 fits.");
    html.open("div", "class", "view").add(Svg.inline(diagram)).close();
    if (!first.isWhole()) {
      html.open("div", "class", "view", "hidden", "hidden");
      html.add(Page.packed(Svg.inline(draw.apply(whole(network))))).close();
    }
    html.close().element("div", "", "class", "details", "aria-live", "polite").close();
    html.open("ul", "class", "legend");
    diagram
        .legend()
        .forEach(key -> html.open("li").add(Svg.sample(key)).text(key.meaning()).close());
    return Blocks.card("Network", caption, html.close().close());
  }
}
