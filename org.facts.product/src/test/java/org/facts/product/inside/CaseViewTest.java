package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.facts.dsl.ide.Element;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.views.NetworkView;
import org.facts.dsl.ui.views.ResultsView;
import org.facts.solver.study.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A file that imports a case, and the read-only view of that case. */
class CaseViewTest extends Ide {
  private static final String CASE =
      """
      function mpc = three
      mpc.version = '2';
      mpc.baseMVA = 100;
      mpc.bus = [
        1 3 0 0 0 0 1 1 0 230 1 1.1 0.9;
        2 1 0 0 0 0 1 1 0 230 1 1.1 0.9;
        3 1 50 0 0 0 1 1 0 230 1 1.1 0.9;
      ];
      mpc.gen = [
        1 0 0 0 0 1 100 1 500 0;
      ];
      mpc.branch = [
        1 3 0 0.1 0 30 0 0 0 0 1 -360 360;
        1 2 0 0.1 0 90 0 0 0 0 1 -360 360;
        2 3 0 0.1 0 90 0 0 0 0 1 -360 360;
      ];
      """;

  private static final String PEAK =
      """
      import "three.m"
      scenario peak {
        congestion load 2
        facts 1-3 range 50%
      }
      solve mff in peak
      study outage single in peak
      """;

  private FldcEditor importer;

  @BeforeEach
  void solveTheImporter() throws Exception {
    save("three.m", CASE);
    importer = open(PEAK);
    solve(importer);
  }

  private FldcEditor view() throws Exception {
    await("the view", () -> !importer.equals(page().getActiveEditor()));
    FldcEditor view = (FldcEditor) page().getActiveEditor();
    solved(view);
    return view;
  }

  @Test
  void theChangesHaveTheirResults() throws Exception {
    assertThat(resultAt(importer, "import")).startsWith("1 of 3 lines congested");
    assertThat(resultAt(importer, "congestion")).endsWith("sheds 40 MW at 1 bus");
    assertThat(resultAt(importer, "facts")).endsWith("b = 5 (-50%)");
    assertThat(resultAt(importer, "solve")).endsWith("top bottleneck 1-3");
  }

  @Test
  void anImportedLineOpensAReadOnlyViewWithTheAnswer() throws Exception {
    caret(importer, "facts 1|-3");
    command("openDeclaration");
    FldcEditor view = view();
    assertThat(view.getTitle()).isEqualTo("three.m in grid.fldc");
    assertThat(selectedLine(view)).startsWith("line 1-3_30^10");
    assertThat(resultAt(view, "line 1-3")).isEqualTo("→ 30 MW · 100% · b = 5 (-50%)");
    assertThat(annotated(view, ".congested")).containsExactly("line 1-3_30^10");
    assertThat(Links.text(view)).startsWith("▶ Solve mff in peak of grid.fldc | supply 60 MW");
    await(
        "the flows", () -> ((NetworkView) page().findView(NetworkView.ID)).solution().isPresent());

    String text = view.document().get();
    StyledText widget = view.viewer().getTextWidget();
    Widgets.focus(widget);
    Widgets.xdotool("key", "x");
    command("toggleComment");
    pause(200);
    assertThat(view.document().get()).isEqualTo(text);
    assertThat(view.isDirty()).isFalse();
    try (var files = Files.list(project.getLocation().toPath())) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.contains("three")))
          .containsExactly("three.m");
    }

    caret(view, "|line 1-2");
    command("openDeclaration");
    await("the matrix", () -> page().getActiveEditor().getTitle().equals("three.m"));
    page().closeEditor(importer, false);
    await("the view to close", () -> page().getEditorReferences().length == 1);
  }

  @Test
  void aDoubleClickInATableOpensTheViewAndTheTableStays() throws Exception {
    page().showView(ResultsView.ID);
    Table lines = ViewsTest.table("Lines");
    await("the rows", () -> lines.getItemCount() == 3);
    String name = Widgets.column(lines, 0).get(2);
    Widgets.choose(lines, 2);
    assertThat(selectedLine(view())).startsWith("line " + name + "_");
    settle();
    assertThat(lines.getItemCount()).isEqualTo(3);
  }

  @Test
  void theViewFollowsTheImporterAndTheCase() throws Exception {
    importer.goTo(new Element(Element.Kind.BUS, "3"));
    FldcEditor view = view();
    assertThat(selectedLine(view)).startsWith("load 3 max 50");
    replace(importer, "load 2", "load 3");
    assertThat(view.results().shownAnswer()).isEmpty();
    assertThat(view.marks().orElseThrow().lineResults().isStale()).isTrue();
    replace(importer, "load 3", "load 2");
    solved(view);

    save("three.m", CASE.replace("0 30 0", "0 40.0 0"));
    await("the new text", () -> view.document().get().contains("line 1-3_40^10"));
    assertThat(view.results().currentAnswer()).isEmpty();
    solve(view);
    assertThat(resultAt(view, "line 1-3")).startsWith("→ 40 MW");
    assertThat(supply(importer)).isEqualTo(supply(view));
  }

  @Test
  void oneRunOfAStudyGoesOnTheLines() throws Exception {
    importer.results().showRun("single", new Run.Outage("1-3"));
    await("the run", () -> resultAt(importer, "facts").equals("out of service"));
    assertThat(Links.text(importer))
        .contains("▶ Solve single: the run that removes 1-3 | supply 90 MW");
    save("grid.fldc", "// saved\n" + PEAK);
    settle();
    solved(importer);
    assertThat(resultAt(importer, "facts")).isEqualTo("out of service");
  }
}
