package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.build.Nature;
import org.facts.dsl.ui.editor.FldcEditor;
import org.junit.jupiter.api.Test;

class WizardsTest extends Ide {
  private static final String IMPORT = "Import MATPOWER Case";
  private static final String CASE =
      """
      function mpc = pair
      mpc.version = '2';
      mpc.baseMVA = 100;
      mpc.bus = [1 3 0 0 0 0 1 1 0 230 1 1.1 0.9; 2 1 80 0 0 0 1 1 0 230 1 1.1 0.9];
      mpc.gen = [1 0 0 0 0 1 100 1 200 0];
      mpc.branch = [1 2 0 0.1 0 50 0 0 0 0 1 -360 360];
      """;

  @Test
  void createsAProjectWhoseFirstFileSolves() throws Throwable {
    Widgets.inDialog(
        "New FLDC Project",
        () -> start(PlatformUI.getWorkbench().getNewWizardRegistry(), "newProject"),
        dialog -> {
          Widgets.field(dialog, "Project name:").setText("Fresh");
          Widgets.press(dialog, "Finish");
        });
    IProject created = project.getWorkspace().getRoot().getProject("Fresh");
    assertThat(created.hasNature(Nature.ID)).isTrue();
    solve((FldcEditor) page().getActiveEditor());
    settle();
    assertThat(created.getFile("model-gen/network/mff.lp").exists()).isTrue();
  }

  @Test
  void createsAFile() throws Throwable {
    Widgets.inDialog(
        "New FLDC File",
        () -> start(PlatformUI.getWorkbench().getNewWizardRegistry(), "newFile"),
        dialog -> Widgets.press(dialog, "Finish"));
    assertThat(read(project.getFile("network.fldc"))).contains("solve mff");
    assertThat(page().getActiveEditor()).isInstanceOf(FldcEditor.class);
  }

  @Test
  void convertsACaseFromItsContextMenu() throws Throwable {
    IFile source = save("pair.m", CASE);
    Widgets.inDialog(
        IMPORT,
        () -> pickInExplorer(source, "Convert to FLDC…"),
        dialog -> {
          Widgets.all(dialog, Spinner.class).get(0).setSelection(100);
          Widgets.press(dialog, "Finish");
        });
    assertThat(read(project.getFile("pair.fldc"))).contains("pair.m", "line 1-2_50^[7,13]");
    FldcEditor editor = (FldcEditor) page().getActiveEditor();
    solve(editor);
    assertThat(supply(editor)).isEqualTo(50);
  }

  @Test
  void neitherOverwritesAFileNorImportsABrokenCase() throws Throwable {
    IFile source = save("cut.m", CASE.substring(0, CASE.indexOf("1.1")));
    IFile existing = save("cut.fldc", TRIANGLE);
    Widgets.inDialog(
        IMPORT,
        () -> start(PlatformUI.getWorkbench().getImportWizardRegistry(), "importCase"),
        dialog -> {
          Widgets.field(dialog, "Case:").setText(source.getLocation().toOSString());
          assertThat(Widgets.button(dialog, "Finish").isEnabled()).isFalse();
          Widgets.field(dialog, "File name:").setText("new.fldc");
          Widgets.press(dialog, "Finish");
          assertThat(((WizardDialog) dialog.getData()).getErrorMessage()).contains("cut.m, line 4");
        });
    assertThat(read(existing)).isEqualTo(TRIANGLE);
    assertThat(project.getFile("new.fldc").exists()).isFalse();
  }

  @Test
  void solvesAFileFromItsContextMenu() throws Exception {
    pickInExplorer(save("grid.fldc", TRIANGLE), "Solve");
    solved((FldcEditor) page().getActiveEditor());
  }

  private static void pickInExplorer(IFile file, String label) throws Exception {
    Widgets.pick(selectInExplorer(file).getMenu(), label);
  }

  static Tree selectInExplorer(IResource file) throws Exception {
    var explorer = (ISetSelectionTarget) page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    Tree tree = Widgets.last(IPageLayout.ID_PROJECT_EXPLORER, Tree.class);
    await(
        "the file in the explorer",
        () -> {
          explorer.selectReveal(new StructuredSelection(file));
          return tree.getSelectionCount() == 1 && file.equals(tree.getSelection()[0].getData());
        });
    return tree;
  }

  private void start(IWizardRegistry registry, String name) throws Exception {
    IWorkbenchWizard wizard = registry.findWizard(Plugin.ID + "." + name).createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
    new WizardDialog(Widgets.window(), wizard).open();
  }
}
