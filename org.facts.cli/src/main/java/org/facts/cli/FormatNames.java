package org.facts.cli;

import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.ResourceBundle;
import org.facts.solver.io.NetworkReaders;
import org.jspecify.annotations.Nullable;

/**
 * The formats that the readers know, for help texts: <code>${bundle:formats}</code> with .fldc, and
 * <code>${bundle:cases}</code> without. The readers are asked only when help is shown.
 */
final class FormatNames extends ResourceBundle {
  @Override
  public Enumeration<String> getKeys() {
    return Collections.enumeration(List.of("formats", "cases"));
  }

  @Override
  protected @Nullable Object handleGetObject(String key) {
    return switch (key) {
      case "formats" -> sentence(NetworkReaders.describe("a .fldc file"));
      case "cases" -> sentence(NetworkReaders.describe());
      default -> null;
    };
  }

  /** Each format gets a line, since picocli would also wrap after the dot of an extension. */
  private static String sentence(String text) {
    String lines = text.replaceAll("(,| or) (?=an? )", "$1\n");
    return Character.toUpperCase(lines.charAt(0)) + lines.substring(1) + ".";
  }
}
