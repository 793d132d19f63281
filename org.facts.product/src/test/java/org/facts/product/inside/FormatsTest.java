package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.texteditor.ITextEditor;
import org.facts.dsl.ide.Element;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Utilities' files, from the launcher and the wizard to an answer. */
class FormatsTest extends Ide {
  private static final String IMPORT = "Import Case";
  private static final String RAW =
      """
      0, 100, 33, 0, 0, 50
      Two buses, and a generator whose limit is a placeholder
      and no second title
      1, 'Höhe', 230, 3
      2, 'Town', 230, 1
      0 / end of buses
      2, '1', 1, 1, 1, 80, 10
      0 / end of loads
      0 / end of shunts
      1, '1', 80, 0, 50, -50, 1, 0, 100, 0, 1, 0, 0, 1, 1, 100, 9999, 0
      0 / end of generators
      1, 2, '1', 0.01, 0.1, 0, 50
      0 / end of branches
      Q
      """;

  @TempDir Path outside;

  @Test
  void opensARawFileByItsContentWithItsWarningsAndLeadsToItsRows() throws Throwable {
    Path raw = Files.write(outside.resolve("winter.txt"), RAW.getBytes("windows-1252"));
    Widgets.inDialog(
        IMPORT,
        () -> OpeningTest.launch(raw.toString()),
        dialog -> {
          await("the preview", () -> Widgets.words(dialog).contains("PSS/E RAW file: 2 buses"));
          assertThat(Widgets.words(dialog)).contains("warning", "9999");
          Widgets.field(dialog, "On the lines:").setText("1-2");
          Widgets.press(dialog, "Finish");
        });
    FldcEditor editor = (FldcEditor) page().getActiveEditor();
    assertThat(editor.document().get()).doesNotContain("model");
    solve(editor);
    assertThat(supply(editor)).isEqualTo(50);

    editor.goTo(new Element(Element.Kind.LINE, "1-2"));
    await("the view of the case", () -> !editor.equals(page().getActiveEditor()));
    FldcEditor view = (FldcEditor) page().getActiveEditor();
    analysed(view);
    caret(view, "li|ne 1-2");
    command("openDeclaration");
    await("the file", () -> page().getActiveEditor().getTitle().equals("winter.txt"));
    ITextEditor text = (ITextEditor) page().getActiveEditor();
    assertThat(((ITextSelection) text.getSelectionProvider().getSelection()).getText())
        .startsWith("1, 2, '1'");
  }

  @Test
  void copiesACgmesFolderIntoTheProject() throws Throwable {
    Path model = Files.createDirectory(outside.resolve("small"));
    try (FileSystem zip =
            FileSystems.newFileSystem(Prerequisites.shared("formats/cgmes_small_hvdc.zip"));
        Stream<Path> entries = Files.list(zip.getPath("/"))) {
      for (Path entry : entries.filter(it -> it.toString().matches(".*_(EQ|TP|SSH)_.*")).toList()) {
        Files.copy(entry, model.resolve(entry.getFileName().toString()));
      }
    }
    Widgets.inDialog(
        IMPORT,
        () -> OpeningTest.launch(model.toString()),
        dialog -> {
          Widgets.field(dialog, "Into the project or folder:").setText(project.getName());
          Widgets.press(dialog, "Finish");
        });
    assertThat(read(project.getFile("small.fldc"))).contains("import \"small\"\n");
    assertThat(project.getFolder("small").members()).hasSize(3);
    FldcEditor editor = (FldcEditor) page().getActiveEditor();
    analysed(editor);
    assertThat(editor.analysis().latest().orElseThrow().network().orElseThrow().links())
        .isNotEmpty();
  }

  @Test
  void namesTheFormatsForAFileOfNone() throws Throwable {
    Path notes = Files.writeString(outside.resolve("notes.txt"), "Call the substation.");
    Widgets.inDialog(
        IMPORT,
        () -> command("importCase"),
        dialog -> {
          Widgets.field(dialog, "Case:").setText(notes.toString());
          Widgets.press(dialog, "Finish");
          assertThat(((WizardDialog) dialog.getData()).getErrorMessage())
              .contains("does not import", "RAW", "CGMES");
        });
    assertThat(project.getFile("notes.fldc").exists()).isFalse();
  }
}
