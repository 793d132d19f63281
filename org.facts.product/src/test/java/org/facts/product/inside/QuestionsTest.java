package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facts.product.inside.ViewsTest.table;
import static org.facts.product.inside.ViewsTest.tabs;

import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.facts.dsl.ide.Element;
import org.facts.dsl.ui.build.Markers;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.views.NetworkView;
import org.facts.dsl.ui.views.ResultsView;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** AC, security, few moves and repairs: from their commands to their tables. */
class QuestionsTest extends Ide {
  private static final String VALLEY =
      """
      import "valley.m" model full
      scenario peak {
        congestion load 1.4
        facts 2-6, 6-7, 3-7 range 30%
      }
      solve mff in peak
      """;

  @Test
  void solvesInAcAndExportsThatPoint() throws Throwable {
    save("valley.m", example("valley.m"));
    FldcEditor editor = open(VALLEY);
    solve(editor);
    export(dialog -> assertThat(Widgets.words(dialog)).contains("unchecked in AC"));

    ask(editor, "ac", "Solve in AC", dialog -> {});
    assertThat(editor.document().get()).isEqualTo(VALLEY + "solve mff ac in peak\n");
    assertThat(Widgets.header(ResultsView.ID)).contains("in AC supply", "in DC");
    assertThat(Widgets.column(ViewsTest.tableOnTop(), 0)).contains("Losses, MW");
    assertThat(Widgets.column(table("Lines"), "Apparent")).hasSize(11);
    assertThat(tabs()).contains("Limits", "Voltages");
    export(
        dialog -> {
          assertThat(Widgets.words(dialog)).contains("the AC point").doesNotContain("unchecked");
          Widgets.press(dialog, "Finish");
        });
    AcSolution answer = (AcSolution) editor.results().currentAnswer().orElseThrow().solution();
    String voltage = String.valueOf(answer.acBuses().get(6).voltage()).substring(0, 6);
    assertThat(read(project.getFile("grid_peak_ac_solved.m"))).contains(voltage);
  }

  @Test
  void asksAgainAfterAnUnknownLineAndWritesNoQuestionTwice() throws Throwable {
    String grid = TRIANGLE + "load far max 1\nline l-far";
    FldcEditor editor = open(grid);
    Widgets.inDialog(
        "Solve Securely",
        () -> command("secure"),
        dialog -> {
          Widgets.field(dialog, "Outages of:").setText("g-x");
          Widgets.press(dialog, "Solve");
        });
    Widgets.inDialog(
        "Solve Securely",
        () -> {},
        dialog -> {
          assertThat(Widgets.all(dialog, Label.class)).anyMatch(it -> it.getText().contains("g-x"));
          assertThat(editor.isDirty()).isFalse();
          Widgets.field(dialog, "Outages of:").setText("");
          Widgets.press(dialog, "Solve");
        });
    solved(editor);
    assertThat(Widgets.header(ResultsView.ID)).contains("secure supply 10 MW", "security costs");
    assertThat(Widgets.column(table("Outages"), "State")).contains("binds");
    assertThat(Widgets.column(table("Bridges"), 0)).containsExactly("l-far");
    assertThat(annotated(editor, ".congested")).isNotEmpty();

    ask(
        editor,
        "moves",
        "Solve with Few Moves",
        dialog -> Widgets.all(dialog, Spinner.class).get(0).setSelection(1));
    assertThat(Widgets.column(table("Steps"), "Change")).endsWith("+g-b");
    ask(editor, "secure", "Solve Securely", dialog -> {});
    assertThat(editor.document().get()).isEqualTo(grid + "\nsolve mff secure\nsolve mff moves 1\n");

    editor.doSave(null);
    settle();
    assertThat(project.findMarkers(Markers.TYPE, true, IResource.DEPTH_INFINITE))
        .extracting(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
        .anyMatch(message -> message.matches("No model was written.*'secure'.*"))
        .anyMatch(message -> message.matches("No model was written.*'moves'.*"));
  }

  @Test
  void ordersRepairsAndShowsAnyStep() throws Throwable {
    FldcEditor editor = open(example("hospital.fldc"));
    NetworkView diagram = (NetworkView) page().showView(NetworkView.ID);
    ask(
        editor,
        "repair",
        "Order Repairs",
        dialog ->
            assertThat(Widgets.all(dialog, Combo.class).get(0).getItems())
                .containsExactly("storm", "triage"));
    assertThat(editor.document().get()).endsWith("repair in storm\n");
    assertThat(tabs()).contains("Shed loads", "Shifters", "Links");
    Widgets.select(table("Links"), 0);
    assertThat(diagram.selection().map(Element::name)).contains("cable");
    assertThat(Widgets.column(table("Lines"), "State")).filteredOn("open"::equals).hasSize(3);

    Widgets.choose(table("Order"), 2);
    assertThat(Widgets.header(ResultsView.ID)).contains("after 2 repairs");
    assertThat(Widgets.column(table("Lines"), "State")).filteredOn("open"::equals).hasSize(1);
    Solution step = editor.results().currentAnswer().orElseThrow().results().get(2).solution();
    await("the step in the diagram", () -> diagram.solution().equals(Optional.of(step)));
  }

  @Test
  void saysWhyAQuestionCannotBeAskedAndListsALoopThatCannotHold() throws Throwable {
    FldcEditor editor =
        open(
            "generator a\nbus b\nload c\nline a-b_100^1 shift 30 angle 5\nline b-c_100^1 angle 5\nline c-a_0.01^1\n");
    Widgets.inDialog(
        "Solve in AC",
        () -> command("ac"),
        dialog -> assertThat(Widgets.words(dialog)).contains("no AC data"));
    Widgets.inDialog(
        "Order Repairs",
        () -> command("repair"),
        dialog -> assertThat(Widgets.words(dialog)).contains("nothing to repair"));
    solve(editor);
    assertThat(Widgets.column(table("Loop"), "Line"))
        .containsExactlyInAnyOrder("a-b", "b-c", "c-a");
  }

  /** Fills in the dialog of a command, and waits for the answer that it brings. */
  static void ask(FldcEditor editor, String command, String title, ThrowingConsumer<Shell> user)
      throws Throwable {
    Widgets.inDialog(
        title,
        () -> command(command),
        dialog -> {
          user.accept(dialog);
          Widgets.press(dialog, "Solve");
        });
    await(
        "the statement",
        () ->
            editor
                .results()
                .runs()
                .shown()
                .filter(it -> it.target().name().contains(command))
                .isPresent());
    solved(editor);
  }

  private static void export(ThrowingConsumer<Shell> user) throws Throwable {
    Widgets.inDialog(
        "Export Solved Case",
        () -> command("exportCase"),
        dialog -> {
          Journey.dismissNotesOf(dialog);
          user.accept(dialog);
        });
  }
}
