package org.facts.report.internal.html;

import java.util.List;
import org.facts.report.internal.content.Bars;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Content;
import org.facts.report.internal.content.Curves;
import org.facts.report.internal.content.HeatMap;
import org.facts.report.internal.content.Profile;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.content.Tile;

/** The boxes of which a page is made. */
public final class Blocks {
  private Blocks() {}

  /** The finding, in a sentence. */
  public static Markup lead(String sentence) {
    return new Markup().element("p", sentence, "class", "lead");
  }

  /** What the reader must not miss. */
  public static Markup notice(String text) {
    return new Markup().element("p", text, "class", "notice");
  }

  /** A word or two of a fixed vocabulary, in their colour. */
  public static Markup tag(String words) {
    return new Markup().element("span", words, "class", "tag " + words.replace(' ', '-'));
  }

  /** Headline figures, side by side. */
  public static Markup tiles(List<Tile> tiles) {
    if (tiles.isEmpty()) {
      return new Markup();
    }
    Markup html = new Markup().open("dl", "class", "tiles");
    for (Tile tile : tiles) {
      html.open("div").element("dt", tile.label()).element("dd", tile.value(), "class", "value");
      html.element("dd", tile.note(), "class", "muted").close();
    }
    return html.close();
  }

  /** Cards next to each other, where the window is wide enough. */
  public static Markup row(List<Card> cards) {
    Markup html = new Markup().open("div", "class", "row");
    cards.forEach(card -> html.add(card(card)));
    return html.close();
  }

  /** Rows of cards, without those that are empty. */
  public static Markup rows(List<List<Card>> rows) {
    Markup html = new Markup();
    rows.stream().filter(cards -> !cards.isEmpty()).forEach(cards -> html.add(row(cards)));
    return html;
  }

  /** A card as wide as the page. */
  public static Markup card(Card card) {
    Markup html = new Markup();
    card.contents().forEach(content -> html.add(content(content)));
    return card(card.heading(), card.caption(), html);
  }

  static Markup card(String heading, String caption, Markup content) {
    Markup html = new Markup().open("section", "class", "card", "aria-label", heading);
    html.element("h2", heading).element("p", caption, "class", "caption");
    return html.add(content).close();
  }

  private static Markup content(Content content) {
    if (content instanceof Bars bars) {
      return Charts.bars(bars);
    }
    if (content instanceof HeatMap map) {
      return Charts.heatMap(map);
    }
    if (content instanceof Profile profile) {
      return Charts.profile(profile);
    }
    return content instanceof Curves curves ? Charts.curves(curves) : Tables.of((Table<?>) content);
  }
}
