package org.facts.report.diagram;

import org.facts.solver.Solution;

/**
 * The colours of a diagram. Those of loading differ in lightness and along the blue–yellow axis,
 * which colour-blind readers keep.
 */
public enum Paint {
  /** The paper, and the inside of hollow symbols. */
  BACKGROUND(0xffffff, 0x161b22),
  /** Names and outlines. */
  INK(0x1f2933, 0xe2e8f0),
  /** Values, and lines without a solution. */
  MUTED(0x5c6b7a, 0x9aa8b8),
  /** A line below half of its capacity, or without one. */
  LOW(0xa9b4c0, 0x5d6b7c),
  /** A line from 50% to 80% of its capacity. */
  MEDIUM(0x1f78c1, 0x4aa3ee),
  /** A line from 80% of its capacity. */
  HIGH(0xeba817, 0xf7d154),
  /** A line that carries all it can. */
  CONGESTED(0xbf2612, 0xf2553d),
  /** The band behind a line that matters. */
  HALO(0xfbd9d0, 0x55261f),
  /** The inside of a generator. */
  GENERATOR(0x35495e, 0xc5d2e0),
  /** The part of a load that is not served. */
  SHED(0xd6409f, 0xf06ec0),
  /** A FACTS device. */
  DEVICE(0x00796b, 0x3fd0bd),
  /** A DC link. */
  LINK(0x6b3fc0, 0xb79cf5);

  private final int light;
  private final int dark;

  Paint(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** The colour in a light theme, as 0xRRGGBB. */
  public int light() {
    return light;
  }

  /** The colour in a dark theme, as 0xRRGGBB. */
  public int dark() {
    return dark;
  }

  /** The colour for the loading of a line, in a solution that has an answer. */
  public static Paint ofLoading(Solution solution, int line) {
    double loading = solution.loading(line);
    if (solution.isCongested(line)) {
      return CONGESTED;
    }
    return loading >= 0.8 ? HIGH : loading >= 0.5 ? MEDIUM : LOW;
  }
}
