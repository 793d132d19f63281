package org.facts.matpower.internal.value;

import java.util.List;

/** A char array: usually one string, or several of one length. */
public record Text(List<String> lines) implements Value {
  /** A single string. */
  public static Text of(String string) {
    return new Text(List.of(string));
  }

  /** The first row. */
  public String string() {
    return lines.get(0);
  }

  @Override
  public int rows() {
    return string().isEmpty() ? 0 : lines.size();
  }

  @Override
  public int columns() {
    return string().length();
  }

  @Override
  public long weight() {
    return lines.size() * (10L + columns() / 4);
  }
}
