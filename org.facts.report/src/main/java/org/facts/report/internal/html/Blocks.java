package org.facts.report.internal.html;

import java.util.List;

/** The boxes of which a page is made. */
final class Blocks {
  private Blocks() {}

  /** A headline figure. */
  record Tile(String label, String value, String note) {}

  /** The finding, in a sentence. */
  static Markup lead(String sentence) {
    return new Markup().element("p", sentence, "class", "lead");
  }

  static Markup notice(String text) {
    return new Markup().element("p", text, "class", "notice");
  }

  static Markup tiles(List<Tile> tiles) {
    Markup html = new Markup().open("dl", "class", "tiles");
    for (Tile tile : tiles) {
      html.open("div").element("dt", tile.label()).element("dd", tile.value(), "class", "value");
      html.element("dd", tile.note(), "class", "muted").close();
    }
    return html.close();
  }

  static Markup card(String heading, String caption, Markup content) {
    Markup html = new Markup().open("section", "class", "card", "aria-label", heading);
    html.element("h2", heading).element("p", caption, "class", "caption");
    return html.add(content).close();
  }

  /** Cards next to each other, where the window is wide enough. */
  static Markup row(List<Markup> cards) {
    Markup html = new Markup().open("div", "class", "row");
    cards.forEach(html::add);
    return html.close();
  }
}
