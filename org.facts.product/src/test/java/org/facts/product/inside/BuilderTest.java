package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.ui.ide.IDE;
import org.facts.dsl.ui.build.Markers;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.preferences.Preferences;
import org.facts.dsl.ui.solving.LatestRuns;
import org.facts.dsl.ui.solving.RunState;
import org.junit.jupiter.api.Test;

class BuilderTest extends Ide {
  private static final String STORM =
      "import \"grid.fldc\"\nscenario storm {\n  remove g-l\n}\nsolve mpf in storm\n";

  @Test
  void putsErrorsInTheProblemsViewWithTheirPlace() throws Exception {
    IFile file = save("grid.fldc", TRIANGLE.replace("b-l", "b-nowhere"));
    settle();
    assertThat(errors(file)).hasSize(1);
    IMarker marker = errors(file).get(0);
    assertThat(marker.getAttribute(IMarker.LINE_NUMBER)).isEqualTo(6);
    assertThat(marker.getAttribute(Markers.CODE)).isEqualTo("unknown-bus");
    FldcEditor editor = (FldcEditor) IDE.openEditor(page(), marker);
    assertThat(editor.selection().of(editor.document().get())).isEqualTo("nowhere");
    save("grid.fldc", TRIANGLE);
    settle();
    assertThat(errors(file)).isEmpty();
  }

  @Test
  void reportsAFileThatIsNoText() throws Exception {
    IFile file = save("grid.fldc", "\0\1\2\0\0\1\7");
    settle();
    assertThat(errors(file).get(0).getAttribute(Markers.CODE)).isEqualTo("binary-file");
  }

  @Test
  void compilesEachSolveAndDropsTheModelsOfWhatIsGoneOrBroken() throws Exception {
    save("grid.fldc", TRIANGLE + "solve mpf\nsolve im\n");
    settle();
    assertThat(read(model("grid/mff.lp"))).contains("max:").containsPattern("(?m)^(bin|int)\\b");
    assertThat(read(model("grid/mpf.lp"))).contains("max:");
    assertThat(model("grid/mpf.lp").isDerived()).isTrue();
    save("grid.fldc", TRIANGLE);
    settle();
    assertThat(project.getFolder("model-gen/grid").members()).containsExactly(model("grid/mff.lp"));
    save("grid.fldc", TRIANGLE + "line");
    settle();
    assertThat(project.getFolder("model-gen").exists()).isFalse();
  }

  @Test
  void writesMpsIfThatIsPreferred() throws Exception {
    Preferences.STORE.setValue(Preferences.MODEL_FORMAT, "mps");
    save("grid.fldc", TRIANGLE);
    settle();
    assertThat(read(model("grid/mff.mps"))).contains("ENDATA").containsPattern("(?m)^OBJSENSE");
    Preferences.STORE.setValue(Preferences.MODEL_FORMAT, "mps-min");
    save("grid.fldc", TRIANGLE + "\n");
    settle();
    assertThat(read(model("grid/mff.mps")))
        .contains("ENDATA")
        .doesNotContainPattern("(?m)^OBJSENSE");
  }

  @Test
  void writesNoModelForAChoiceOfLinesAndSaysWhy() throws Exception {
    IFile file = save("grid.fldc", TRIANGLE + "place 1 range 30%\nsolve mff switch 1\n");
    settle();
    assertThat(project.getFolder("model-gen/grid").members()).containsExactly(model("grid/mff.lp"));
    assertThat(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
        .extracting(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
        .hasSize(2)
        .allMatch(message -> message.matches("No model was written.*has no single one\\."));
  }

  @Test
  void followsImportsAndLeavesOtherFilesAlone() throws Exception {
    IFile storm = save("storm.fldc", STORM);
    save("other.fldc", TRIANGLE);
    settle();
    assertThat(errors(storm)).isNotEmpty();
    long untouched = model("other/mff.lp").getModificationStamp();
    save("grid.fldc", TRIANGLE);
    settle();
    assertThat(errors(storm)).isEmpty();
    save("grid.fldc", TRIANGLE.replace("max 30", "max 27.25"));
    settle();
    assertThat(read(model("storm/mpf-in-storm.lp"))).contains("27.25");
    assertThat(model("other/mff.lp").getModificationStamp()).isEqualTo(untouched);
  }

  @Test
  void cleansUpAfterADeletedFileButKeepsTheUsersOwn() throws Exception {
    IFile file = save("grid.fldc", TRIANGLE);
    save("other.fldc", TRIANGLE);
    settle();
    IFile notes = save("model-gen/other/notes.lp", "mine");
    file.delete(true, null);
    settle();
    assertThat(project.getFolder("model-gen/grid").getLocation().toPath()).doesNotExist();
    project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
    assertThat(read(notes)).isEqualTo("mine");
  }

  @Test
  void aBuildThatIsCancelledAtAnyPointIsMadeUpForByTheNext() throws Exception {
    setAutoBuilding(false);
    try {
      int interrupted = 0;
      for (int polls = 0; ; polls++) {
        String demand = "27." + (polls + 1) + "5";
        save("a.fldc", TRIANGLE.replace("max 30", "max " + demand));
        save("b.fldc", TRIANGLE.replace("max 30", "max " + demand));
        if (!isCancelledAfter(polls)) {
          break;
        }
        interrupted += hasModel("a", demand) != hasModel("b", demand) ? 1 : 0;
        project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        assertThat(List.of("a", "b")).allMatch(name -> hasModel(name, demand));
      }
      assertThat(interrupted).as("builds that stopped between the two files").isPositive();
    } finally {
      setAutoBuilding(true);
    }
  }

  @Test
  void solvesSmallNetworksOnlyIfThatIsPreferred() throws Exception {
    IFile unwanted = save("unwanted.fldc", TRIANGLE);
    settle();
    Preferences.STORE.setValue(Preferences.SOLVE_SMALL, true);
    Preferences.STORE.setValue(Preferences.SMALL_LINES, 3);
    IFile small = save("small.fldc", TRIANGLE);
    IFile large = save("large.fldc", TRIANGLE + "line g-l_1^1\n");
    settle();
    assertThat(LatestRuns.of(small.getLocation().toPath()).get("mff"))
        .isInstanceOf(RunState.Solved.class);
    assertThat(LatestRuns.of(large.getLocation().toPath())).isEmpty();
    assertThat(LatestRuns.of(unwanted.getLocation().toPath())).isEmpty();
  }

  @Test
  void keepsTheAnswerOfAStatementThatIsNotSavedYet() throws Exception {
    IFile file = save("grid.fldc", TRIANGLE);
    FldcEditor editor = open(file);
    replace(editor, "solve mff", "solve mpf");
    solve(editor);
    project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
    project.build(IncrementalProjectBuilder.FULL_BUILD, null);
    settle();
    assertThat(LatestRuns.of(file.getLocation().toPath())).containsKey("mpf");
  }

  @Test
  void leavesWithItsNature() throws Exception {
    IFile file = save("grid.fldc", "line");
    settle();
    IProjectDescription description = project.getDescription();
    description.setNatureIds(new String[0]);
    project.setDescription(description, null);
    assertThat(project.getDescription().getBuildSpec()).isEmpty();
    assertThat(errors(file)).isEmpty();
  }

  @Test
  void joinsAPlainProjectOnCommand() throws Exception {
    project.delete(true, null);
    project.create(null);
    project.open(null);
    save("grid.fldc", TRIANGLE);
    WizardsTest.selectInExplorer(project);
    command("addNature");
    await("the model", () -> model("grid/mff.lp").exists());
  }

  /** Builds with a monitor that says "cancelled" once it has been asked so many times. */
  private boolean isCancelledAfter(int polls) throws CoreException {
    AtomicInteger asked = new AtomicInteger();
    try {
      project.build(
          IncrementalProjectBuilder.INCREMENTAL_BUILD,
          new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
              return asked.incrementAndGet() > polls;
            }
          });
      return false;
    } catch (OperationCanceledException e) {
      return true;
    }
  }

  private boolean hasModel(String file, String demand) {
    IFile model = model(file + "/mff.lp");
    return model.exists() && contentOf(model.getLocation().toFile()).contains(demand);
  }

  private static void setAutoBuilding(boolean on) throws CoreException {
    IWorkspaceDescription description = ResourcesPlugin.getWorkspace().getDescription();
    description.setAutoBuilding(on);
    ResourcesPlugin.getWorkspace().setDescription(description);
  }

  private IFile model(String path) {
    return project.getFile("model-gen/" + path);
  }

  private static List<IMarker> errors(IFile file) throws Exception {
    return List.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)).stream()
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR)
        .toList();
  }
}
