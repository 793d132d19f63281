package org.facts.product.inside;

import static org.facts.product.inside.Ide.await;
import static org.facts.product.inside.Ide.page;
import static org.facts.product.inside.Widgets.keys;
import static org.facts.product.inside.Widgets.type;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.views.NetworkView;
import org.facts.solver.Solution;

/** The steps from a MATPOWER case to its export, each on keystrokes from the X server alone. */
final class Journey {
  private Journey() {}

  /** FLDC > Import Case, with stress factors, and devices on named lines and on a random share. */
  static FldcEditor importCase(Path file, String generation, String load, String lines, int share)
      throws Throwable {
    Widgets.window().forceActive();
    Widgets.inDialog(
        "Import Case",
        () -> Widgets.menu("l", "i"),
        dialog -> {
          Widgets.focus(Widgets.field(dialog, "Case:"));
          fill("c", file.toString());
          fill("g", generation);
          fill("l", load);
          fill("d", String.valueOf(share));
          fill("o", lines);
          finish(dialog, "Return");
        });
    await("the editor", () -> page().getActiveEditor() instanceof FldcEditor);
    FldcEditor editor = (FldcEditor) page().getActiveEditor();
    Ide.analysed(editor);
    Widgets.window().forceActive();
    await("the focus", editor.viewer().getTextWidget()::isFocusControl);
    return editor;
  }

  /** Types a scenario of one change and its solve at the end of the text, and solves that. */
  static Solution solveScenario(FldcEditor editor, String change, String solve) throws Exception {
    keys("ctrl+End");
    type("\nscenario storm extends stressed {\n" + change + "\n}\n" + solve);
    keys("ctrl+r");
    Ide.solved(editor);
    Ide.settle();
    keys("ctrl+s");
    await("the save", () -> !editor.isDirty());
    return editor.results().currentAnswer().orElseThrow().solution();
  }

  /** Goes to the first row of the Results view, and gives the diagram once it has come to rest. */
  static NetworkView selectTopBottleneck() throws Exception {
    NetworkView diagram = (NetworkView) page().findView(NetworkView.ID);
    await("the flows", () -> diagram.solution().isPresent());
    Widgets.menu("l", "r");
    await("the table", ViewsTest.table("Bottlenecks")::isFocusControl);
    keys("Home");
    await("the selection", () -> diagram.selection().isPresent());
    Ide.settle();
    return diagram;
  }

  /** File > Export > FLDC > Solved MATPOWER Case, under the name that it proposes. */
  static Path export() throws Throwable {
    AtomicReference<Path> file = new AtomicReference<>();
    Widgets.inDialog(
        "Export",
        () -> Widgets.menu("f", "o"),
        dialog -> {
          Tree wizards = Widgets.all(dialog, Tree.class).get(0);
          Widgets.focus(Widgets.field(dialog, "Select an export wizard:"));
          keys("ctrl+a");
          type("solved");
          await("the filter", () -> wizards.getItemCount() == 1);
          keys("Down", "End", "alt+n");
          await("the page", () -> dialog.getText().equals("Export Solved Case"));
          file.set(Path.of(Widgets.field(dialog, "To the .m or .mat file:").getText()));
          dismissNotesOf(dialog);
          finish(dialog, "alt+f");
        });
    await("the export", () -> Files.exists(file.get()));
    return file.get();
  }

  /** What an export has to note comes in a dialog over the wizard, which waits for it. */
  static void dismissNotesOf(Shell wizard) {
    if (!wizard.isDisposed()) {
      wizard.getDisplay().timerExec(100, () -> dismissNotesOf(wizard));
      Widgets.dialog("Case Exported").ifPresent(Shell::close);
    }
  }

  private static void fill(String mnemonic, String text) throws Exception {
    keys("alt+" + mnemonic, "ctrl+a");
    type(text);
  }

  private static void finish(Shell dialog, String key) throws Exception {
    keys(key);
    await("the wizard to finish", dialog::isDisposed);
  }
}
