package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.swt.widgets.Canvas;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.preferences.Preferences;
import org.facts.dsl.ui.views.NetworkView;
import org.junit.jupiter.api.Test;

/** Nothing here goes in but by keystrokes from the X server. */
class KeyboardTest extends Ide {
  @Test
  void fromTypingANetworkToReadingItsAnnotations() throws Exception {
    FldcEditor editor = open("");
    Widgets.focus(editor.viewer().getTextWidget());
    type("generator plant\nbus mill\nload town max 30\nline plant-");
    analysed(editor);
    type("to");
    Widgets.xdotool("key", "ctrl+space");
    await("completion", () -> Widgets.popup().isPresent());
    Widgets.xdotool("key", "Return");
    await("the name", () -> editor.document().get().contains("line plant-town"));
    type("_10^1\nline plant-mill_20^[1,4] nominal 1\nline mil-town_20^2");
    await("the error", () -> annotated(editor, ".error").equals(List.of("mil")));
    Widgets.xdotool("key", "ctrl+1");
    await("the fixes", () -> Widgets.popup().isPresent());
    Widgets.xdotool("key", "Return");
    await("the fix", () -> editor.document().get().contains("line mill-town"));
    Widgets.xdotool("key", "ctrl+End");
    type("\nsolve mff\n");
    Widgets.xdotool("key", "ctrl+r");
    solved(editor);
    assertThat(resultAt(editor, "line plant-town")).contains("10 MW", "100%");
    assertThat(resultAt(editor, "line plant-mill")).contains("b = 4");
    assertThat(Links.text(editor)).contains("supply 23.33 MW", "+40% over MPF");
    await("red on the screen", () -> AnnotationsTest.hasRedBeside(editor, "plant-town_10^1"));

    Preferences.STORE.setValue(Preferences.SOLVE_SMALL, true);
    Widgets.xdotool("key", "Up", "Up", "ctrl+slash");
    await("staleness", () -> Links.text(editor).contains("stale"));
    Widgets.xdotool("key", "ctrl+s");
    solved(editor);
    assertThat(Links.text(editor)).contains("supply 10 MW");
  }

  @Test
  void indentsABlockAsItIsTyped() throws Exception {
    FldcEditor editor = open("");
    Widgets.focus(editor.viewer().getTextWidget());
    type("scenario storm {\nremove a\nclose b\n}\nsolve mff");
    await("the text", () -> editor.document().get().endsWith("mff"));
    assertThat(editor.document().get())
        .isEqualTo("scenario storm {\n  remove a\n  close b\n}\nsolve mff");
  }

  @Test
  void solvesOnTheKeyFromTheDiagramToo() throws Exception {
    FldcEditor editor = open(TRIANGLE);
    page().showView(NetworkView.ID);
    Widgets.focus(Widgets.last(NetworkView.ID, Canvas.class));
    Widgets.xdotool("key", "ctrl+r");
    solved(editor);
    assertThat(Links.text(editor)).contains("supply 23.33 MW");
  }

  private static void type(String text) throws Exception {
    Widgets.xdotool("type", "--delay", "25", text.replace('\n', '\r'));
  }
}
