package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.facts.dsl.ui.build.Markers;
import org.facts.dsl.ui.editor.Editors;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.preferences.Preferences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the launcher asks for. */
class OpeningTest extends Ide {
  @TempDir Path home;

  @Test
  void opensTheExamplesSolvedAndWithoutErrors() throws Exception {
    Preferences.STORE.setValue(Preferences.SOLVE_SMALL, true);
    solved(request("", "harbour.fldc"));
    settle();
    IProject examples = project.getWorkspace().getRoot().getProject("Examples");
    assertThat(examples.findMaxProblemSeverity(Markers.TYPE, true, IResource.DEPTH_INFINITE))
        .isLessThan(IMarker.SEVERITY_WARNING);
  }

  @Test
  void opensAFileThenItsFolderAndLeavesNothingThere() throws Exception {
    Path folder = Files.createDirectories(home.resolve("my grids/deep")).getParent();
    Path file = Files.writeString(folder.resolve("b.fldc"), TRIANGLE);
    Files.writeString(folder.resolve("a.fldc"), TRIANGLE);
    Files.writeString(folder.resolve("deep/c.fldc"), TRIANGLE);
    request(file.toString(), "b.fldc");
    settle();
    IProject linked = project.getWorkspace().getRoot().getProject("my grids");
    assertThat(linked.getFile("model-gen/my grids/b/mff.lp").exists()).isTrue();
    assertThat(linked.getFolder("my grids/deep").exists()).isFalse();

    request(folder.toString(), "a.fldc");
    await("the inner model", () -> linked.getFile("model-gen/my grids/deep/c/mff.lp").exists());
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.fldc", "b.fldc", "deep");
    settle();
    linked.delete(true, true, null);
    assertThat(file).hasContent(TRIANGLE);
  }

  @Test
  void opensFilesInAFolderThatHoldsTheWorkspace() throws Exception {
    Path folder = project.getWorkspace().getRoot().getLocation().toPath().getParent();
    Path first = Files.writeString(folder.resolve("first.fldc"), TRIANGLE);
    request(first.toString(), "first.fldc");
    Path second = Files.writeString(folder.resolve("second.fldc"), TRIANGLE);
    request(second.toString(), "second.fldc");
    IProject linked = project.getWorkspace().getRoot().getProject(folder.getFileName().toString());
    await("the model", () -> linked.getFile("model-gen/second/mff.lp").exists());
    assertThat(linked.getFile("first.fldc").isLinked()).isTrue();
    settle();
    linked.delete(true, true, null);
    assertThat(first).hasContent(TRIANGLE);
  }

  @Test
  void editsAndSolvesAFileOutsideAnyProject() throws Exception {
    Path file = Files.writeString(home.resolve("loose.fldc"), TRIANGLE);
    FldcEditor editor = (FldcEditor) Editors.open(page(), file).orElseThrow();
    solve(editor);
    assertThat(annotated(editor, ".congested")).containsExactly("line g-l_10^1");
  }

  /** Leaves a request, as the launcher does. */
  static void launch(String path) throws IOException {
    Path draft = Path.of(System.getProperty("fldc.requests"), "draft");
    Files.move(Files.writeString(draft, path), draft.resolveSibling("test.path"));
  }

  private static FldcEditor request(String path, String title) throws Exception {
    launch(path);
    await(
        "the editor",
        () ->
            page().getActiveEditor() != null && page().getActiveEditor().getTitle().equals(title));
    return (FldcEditor) page().getActiveEditor();
  }
}
