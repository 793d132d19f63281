package org.facts.report.diagram;

import java.util.List;

/** A bus, a line or a link, with all about its look that holds at every zoom. */
sealed interface Feature {
  /** What it stands for. */
  Mark mark();

  /** The free space round it, as a length of the layout. More space allows more detail. */
  double gap();

  /** What can be written about it. */
  Words words();

  /** How much a label says. */
  enum Detail {
    NAME(0),
    /** The name and what is notable: the load that is shed, or the flow. */
    NOTE(1),
    BRIEF(2),
    FULL(3);

    /** Its place among a feature's labels. */
    final int level;

    Detail(int level) {
      this.level = level;
    }
  }

  /**
   * What can be written about a bus or a line.
   *
   * @param labels the rows of its label at each {@link Detail}, yet to be placed
   * @param description lines of plain text for a tooltip
   */
  record Words(List<List<Figure.Text>> labels, List<String> description) {}

  /**
   * A bus.
   *
   * @param glyph its symbol round the origin, at size 1
   * @param outline round that symbol
   * @param shed whether it lacks supply, which shows at every zoom
   */
  record Node(
      Mark mark, double gap, Words words, Point at, List<Figure> glyph, Box outline, boolean shed)
      implements Feature {}

  /**
   * A line or a link.
   *
   * @param from the place among the features of the bus that the flow leaves
   * @param to likewise, of the bus that it reaches
   * @param lane how far to the right it runs among parallel lines, in lanes
   */
  record Edge(Mark mark, double gap, Words words, int from, int to, double lane, Look look)
      implements Feature {}

  /**
   * How a line is drawn.
   *
   * @param halo whether it lies in a pale band
   * @param device the symbol of its devices or its converter at size 1, if it has one
   */
  record Look(
      double width,
      Paint paint,
      boolean dashed,
      boolean halo,
      boolean flows,
      List<Figure> device) {}
}
