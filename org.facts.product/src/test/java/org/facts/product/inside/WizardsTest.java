package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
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
import org.facts.dsl.ui.wizards.ImportCaseWizard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WizardsTest extends Ide {
  private static final String IMPORT = "Import Case";
  private static final String FOLDER = "Into the project or folder:";
  private static final String CASE =
      """
      function mpc = pair
      mpc.version = '2';
      mpc.baseMVA = 100;
      mpc.bus = [1 3 0 0 0 0 1 1 0 230 1 1.1 0.9; 2 1 80 0 0 0 1 1 0 230 1 1.1 0.9];
      mpc.gen = [1 0 0 0 0 1 100 1 200 0];
      mpc.branch = [1 2 0 0.03 0 50 0 0 0 0 1 -360 360];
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
        () -> pickInExplorer(source, "Import Case into FLDC…"),
        dialog -> {
          chooseConversion(dialog);
          Widgets.all(dialog, Spinner.class).get(0).setSelection(100);
          Widgets.press(dialog, "Finish");
        });
    assertThat(read(project.getFile("pair.fldc"))).contains("pair.m", "line 1-2_50^1/0.03±30%");
    FldcEditor editor = (FldcEditor) page().getActiveEditor();
    solve(editor);
    assertThat(supply(editor)).isEqualTo(50);
  }

  @Test
  void writesAShortFileWithTheFactorsAndTheNamedDevices() throws Throwable {
    IFile source = save("pair.m", CASE);
    Widgets.inDialog(
        IMPORT,
        () -> pickInExplorer(source, "Import Case into FLDC…"),
        dialog -> {
          Widgets.field(dialog, "Load factor:").setText("0,5");
          assertThat(error(dialog)).contains("load factor", "decimal point");
          Widgets.field(dialog, "Load factor:").setText("0.5");
          Widgets.field(dialog, "On the lines:").setText("1-9");
          Widgets.press(dialog, "Finish");
          assertThat(error(dialog)).contains("no line named 1-9");
          Widgets.field(dialog, "On the lines:").setText("1 - 2,");
          Widgets.press(dialog, "Finish");
        });
    assertThat(read(project.getFile("pair.fldc")))
        .endsWith(
            """
            import "pair.m" model full

            scenario stressed {
              congestion generation 1 load 0.5
              facts 1-2 range 30%
            }

            solve mff in stressed
            """);
    FldcEditor editor = (FldcEditor) page().getActiveEditor();
    solve(editor);
    assertThat(supply(editor)).isEqualTo(40);
  }

  @Test
  void copiesACaseWithWhatItLoadsIntoTheOpenProject(@TempDir Path outside) throws Throwable {
    Files.writeString(outside.resolve("pair.m"), CASE);
    Path source = Files.writeString(outside.resolve("more.m"), "mpc = pair; mpc.branch(6) = 70;");
    IFile other = save("pair.m", "% Something else.");
    Widgets.inDialog(
        IMPORT,
        () -> ImportCaseWizard.open(page().getWorkbenchWindow(), StructuredSelection.EMPTY),
        dialog -> {
          assertThat(Widgets.field(dialog, FOLDER).getText()).isEqualTo(project.getName());
          Widgets.field(dialog, "Case:").setText(source.toString());
          Widgets.press(dialog, "Finish");
          assertThat(error(dialog)).contains("Another pair.m");
          assertThat(project.getFile("more.m").exists()).isFalse();
          Widgets.field(dialog, FOLDER).setText(project.getName() + "/more");
          Widgets.press(dialog, "Finish");
        });
    assertThat(read(other)).isEqualTo("% Something else.");
    assertThat(read(project.getFile("more/pair.m"))).isEqualTo(CASE);
    assertThat(read(project.getFile("more/more.fldc"))).contains("import \"more.m\" model full\n");
    FldcEditor editor = (FldcEditor) page().getActiveEditor();
    solve(editor);
    assertThat(supply(editor)).isEqualTo(70);
  }

  @Test
  void takesAnEncodingInBothWays(@TempDir Path outside) throws Throwable {
    String named = CASE + "mpc.bus_name = {'Łódź'; 'Płock'};";
    Path source = Files.write(outside.resolve("pair.m"), named.getBytes("windows-1250"));
    for (String name : List.of("short.fldc", "whole.fldc")) {
      Widgets.inDialog(
          IMPORT,
          () -> start(PlatformUI.getWorkbench().getImportWizardRegistry(), "importCase"),
          dialog -> {
            Widgets.field(dialog, "Case:").setText(source.toString());
            Widgets.field(dialog, "File name:").setText(name);
            Widgets.all(dialog, Combo.class).get(0).setText("Polish");
            assertThat(error(dialog)).contains("no encoding of that name");
            Widgets.all(dialog, Combo.class).get(0).setText("cp1250");
            Widgets.all(dialog, Combo.class).get(1).select(1);
            Widgets.button(dialog, "Copy the case into the project").setSelection(false);
            if (name.equals("whole.fldc")) {
              chooseConversion(dialog);
            }
            Widgets.press(dialog, "Finish");
          });
    }
    assertThat(read(project.getFile("short.fldc")))
        .contains("import \"" + source + "\" encoding \"windows-1250\"\n");
    assertThat(read(project.getFile("whole.fldc"))).contains("// Łódź", "// Płock");
    assertThat(project.getFile("pair.m").exists()).isFalse();
  }

  private static void chooseConversion(Shell dialog) {
    for (Button button : Widgets.all(dialog, Button.class)) {
      if ((button.getStyle() & SWT.RADIO) != 0) {
        button.setSelection(button.getText().replace("&", "").startsWith("Convert"));
      }
    }
  }

  private static String error(Shell dialog) {
    return ((WizardDialog) dialog.getData()).getErrorMessage();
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
          assertThat(error(dialog)).contains("cut.m, line 4");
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
