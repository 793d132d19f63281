package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.facts.dsl.ui.editor.FldcEditor;
import org.junit.jupiter.api.Test;

class PlacingTest extends Ide {
  /** It supplies 5 MW; with half the susceptance on g-l, 7. */
  private static final String GRID =
      """
      generator g
      bus b
      load l
      line gl_3^1 // thin
      line gb_10^2
      line bl_10^1
      scenario calm {
      }
      """;

  @Test
  void placesADeviceAndWritesItsRange() throws Throwable {
    FldcEditor editor = open(GRID);
    Widgets.inDialog(
        "Place Devices",
        () -> command("place"),
        dialog -> {
          Widgets.all(dialog, Spinner.class).get(0).setSelection(1);
          Widgets.all(dialog, Spinner.class).get(1).setSelection(50);
          Widgets.all(dialog, Table.class).get(0).getItem(0).setChecked(true);
          Widgets.press(dialog, "Place");
        });
    Widgets.inDialog(
        "Placement",
        () -> {},
        dialog -> {
          Table steps = Widgets.all(dialog, Table.class).get(0);
          assertThat(Widgets.column(steps, 1)).containsExactly("5 MW", "7 MW");
          Widgets.press(dialog, "Write Ranges into the File");
        });
    await("the range", editor::isDirty);
    assertThat(editor.document().get()).isEqualTo(GRID.replace("gl_3^1", "gl_3^[0.5,1.5]"));
    solve(editor);
    assertThat(supply(editor)).isCloseTo(7, within(1e-6));
  }

  @Test
  void takesTheStatementAtTheCaretAndWritesNothingUnasked() throws Throwable {
    FldcEditor editor = open(GRID + "place 1 range 50% on b-l\n");
    caret(editor, "place |1");
    Widgets.inDialog(
        "Placement",
        () -> command("place"),
        dialog -> {
          Table steps = Widgets.all(dialog, Table.class).get(0);
          assertThat(Widgets.column(steps, 5)).containsExactly("", "+b-l");
          Widgets.press(dialog, "Close");
        });
    settle();
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void aSolvedStatementLinksToItsGainsAndRanges() throws Throwable {
    FldcEditor editor = open(GRID + "place 1 range 50% on g-l\n");
    solve(editor);
    Widgets.inDialog(
        "Placement",
        () -> Links.follow(editor, "Gains and ranges"),
        dialog -> Widgets.press(dialog, "Write Ranges into the File"));
    await("the range", () -> editor.document().get().contains("gl_3^[0.5,1.5]"));
  }

  @Test
  void solveRunsASwitchingStatement() throws Exception {
    FldcEditor editor = open(GRID + "solve mff switch 1\n");
    solve(editor);
    assertThat(supply(editor)).isCloseTo(10, within(1e-6));
    assertThat(resultAt(editor, "line gl")).isEqualTo("out of service");
  }
}
