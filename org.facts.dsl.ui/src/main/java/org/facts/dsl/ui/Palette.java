package org.facts.dsl.ui;

import java.util.Locale;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;

/**
 * The colours that plugin.xml defines, once for light and once for dark backgrounds. Going by the
 * actual background makes them right under any theme.
 */
public enum Palette {
  KEYWORD,
  COMMENT,
  BUS,
  NAME,
  STRING,
  NUMBER,
  CAPACITY,
  SUSCEPTANCE,
  DEVICE,
  RESULT,
  STALE,
  CONGESTED,
  SHED;

  /** The start of the colours' ids. */
  public static final String PREFIX = Plugin.ID + ".colour.";

  /** This colour for drawing on {@code control}. */
  public Color on(Control control) {
    String id = PREFIX + (isDark(control) ? "dark." : "light.") + name().toLowerCase(Locale.ROOT);
    return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry().get(id);
  }

  /** Whether the background of {@code control} is nearer black than white. */
  public static boolean isDark(Control control) {
    RGB background = control.getBackground().getRGB();
    return 0.299 * background.red + 0.587 * background.green + 0.114 * background.blue < 128;
  }
}
