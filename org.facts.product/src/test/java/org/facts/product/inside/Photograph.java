package org.facts.product.inside;

import java.nio.file.Path;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.preferences.Preferences;
import org.facts.dsl.ui.start.Projects;
import org.facts.dsl.ui.views.NetworkView;
import org.junit.jupiter.api.Test;

/** Sets the scene for Screenshots. */
class Photograph extends Ide {
  @Test
  void theSolvedExample() throws Exception {
    project.delete(true, null);
    Preferences.STORE.setValue(Preferences.SOLVE_SMALL, true);
    FldcEditor editor = open(Projects.examples());
    ((ISetSelectionTarget) page().findView(IPageLayout.ID_PROJECT_EXPLORER))
        .selectReveal(new StructuredSelection(Projects.examples()));
    solved(editor);
    settle();
    editor.results().show("mff in storm");
    settle();
    await(
        "the flows", () -> ((NetworkView) page().findView(NetworkView.ID)).solution().isPresent());
    Widgets.focus(editor.viewer().getTextWidget());
    Widgets.xdotool("mousemove", "0", "0");
    caret(editor, "|scenario peak");
    editor.viewer().doOperation(ProjectionViewer.COLLAPSE);
    caret(editor, "as reserve open\n|");
    editor
        .viewer()
        .setTopIndex(editor.document().getLineOfOffset(offset(editor, "\nload west") + 1));
    pause(2000);
    Widgets.photograph(Path.of(System.getProperty("fldc.outcomes"), "editor.png"));
  }
}
