package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.views.ReferencesView;
import org.junit.jupiter.api.Test;

class NavigationTest extends Ide {
  private static final String IMPORTER =
      "import \"grid.fldc\"\nscenario storm {\n  remove bus b\n}\nsolve mff in storm\n";

  @Test
  void goesToADeclaration() throws Exception {
    FldcEditor editor = open(TRIANGLE);
    caret(editor, "line b-|l");
    command("openDeclaration");
    await("the jump", () -> selectedLine(editor).equals("load l max 30"));
  }

  @Test
  void followsANameOnAClickWithCtrl() throws Exception {
    FldcEditor editor = open(TRIANGLE.replace("b-l", "bl"));
    StyledText text = editor.viewer().getTextWidget();
    Widgets.focus(text);
    pause(300);
    Point at = text.getLocationAtOffset(offset(editor, "bl_") + 1);
    Widgets.xdotool("keydown", "ctrl");
    try {
      Widgets.click(text, new Point(at.x + 2, at.y + 6));
    } finally {
      Widgets.xdotool("keyup", "ctrl");
    }
    await("the jump", () -> selectedLine(editor).equals("load l max 30"));
  }

  @Test
  void goesToADeclarationInAnImport() throws Exception {
    save("grid.fldc", TRIANGLE);
    FldcEditor importer = open(save("storm.fldc", IMPORTER));
    caret(importer, "remove bus |b");
    command("openDeclaration");
    await("the other editor", () -> page().getActiveEditor().getTitle().equals("grid.fldc"));
    assertThat(selectedLine((FldcEditor) page().getActiveEditor())).isEqualTo("bus b");
  }

  @Test
  void marksAndListsReferences() throws Exception {
    save("storm.fldc", IMPORTER);
    FldcEditor editor = open(TRIANGLE);
    caret(editor, "bus |b");
    await("the marks", () -> annotated(editor, ".occurrence").equals(List.of("b", "b", "b")));
    command("findReferences");
    await("the view", () -> page().getActivePart() instanceof ReferencesView);
    Table table = Widgets.in(ReferencesView.ID, Table.class).get(0);
    assertThat(Widgets.column(table, 0))
        .hasSize(4)
        .last()
        .asString()
        .contains("storm.fldc:3", "remove bus b");
    Widgets.choose(table, 2);
    assertThat(selectedLine(editor)).isEqualTo("line b-l_20^2");
    page().hideView(page().findView(ReferencesView.ID));
  }

  @Test
  void renamesABusInTheShortFormAndInAFileThatImportsIt() throws Throwable {
    IFile storm = save("storm.fldc", IMPORTER);
    FldcEditor editor = open(TRIANGLE.replace("b-l", "bl"));
    caret(editor, "bus |b");
    rename("mill");
    await("the new name", () -> editor.document().get().contains("bus mill"));
    assertThat(editor.document().get()).contains("line g-mill_20", "line mill-l_20");
    assertThat(open(storm).document().get()).contains("remove bus mill");
  }

  @Test
  void refusesANameThatIsTaken() throws Throwable {
    FldcEditor editor = open(TRIANGLE);
    caret(editor, "bus |b");
    rename("l");
    Widgets.inDialog(
        "Rename",
        () -> {},
        dialog ->
            assertThat(Widgets.all(dialog, Label.class))
                .anyMatch(label -> label.getText().contains("already")));
    assertThat(editor.document().get()).isEqualTo(TRIANGLE);
  }

  @Test
  void outlinesTheTextAndFollowsIt() throws Exception {
    FldcEditor editor = open(TRIANGLE);
    Tree tree = (Tree) editor.getAdapter(IContentOutlinePage.class).getControl();
    await("the outline", () -> tree.getItemCount() > 0);
    TreeItem lines =
        Arrays.stream(tree.getItems())
            .filter(item -> item.getText().startsWith("Lines"))
            .findAny()
            .orElseThrow();
    assertThat(lines.getItemCount()).isEqualTo(3);
    replace(editor, "solve", "line l-g_1^1\nsolve");
    await("the new line", () -> lines.getItemCount() == 4);
    Event event = new Event();
    event.item = lines.getItem(3);
    tree.notifyListeners(SWT.Selection, event);
    assertThat(selectedLine(editor)).isEqualTo("line l-g_1^1");
  }

  private static void rename(String name) throws Throwable {
    Widgets.inDialog(
        "Rename Everywhere",
        () -> command("rename"),
        dialog -> {
          Widgets.all(dialog, Text.class).get(0).setText(name);
          Widgets.press(dialog, "OK");
        });
  }
}
