package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.part.ViewPart;
import org.facts.dsl.ide.Element;
import org.facts.dsl.ui.editor.Editors;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.preferences.Preferences;
import org.facts.dsl.ui.views.NetworkView;
import org.facts.dsl.ui.views.ResultsView;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.Test;

class ViewsTest extends Ide {
  private static final Element DEVICE = new Element(Element.Kind.LINE, "g-b");
  private static final Element LOAD = new Element(Element.Kind.BUS, "l");

  @Test
  void sortsAndFiltersTheLinesAndJumpsToTheirSource() throws Exception {
    FldcEditor editor = open(TRIANGLE.replace("b-l_20", "b-l_100"));
    solve(editor);
    Table lines = table("Lines");
    assertThat(Widgets.column(lines, 0)).containsExactly("g-l", "g-b", "b-l");
    lines.getColumn(4).notifyListeners(SWT.Selection, new Event());
    assertThat(Widgets.column(lines, 4)).containsExactly("100.00", "20.00", "10.00");
    lines.getColumn(4).notifyListeners(SWT.Selection, new Event());
    assertThat(Widgets.column(lines, 4)).containsExactly("10.00", "20.00", "100.00");
    Text filter = Widgets.in(ResultsView.ID, Text.class).get(0);
    filter.setText("Moved");
    assertThat(Widgets.column(lines, 0)).containsExactly("g-b");
    Widgets.choose(lines, 0);
    await("the jump", () -> selectedLine(editor).startsWith("line g-b"));
    filter.setText("");
    Widgets.click(lines, new Point(20, lines.getHeaderHeight() + lines.getItemHeight() / 2));
    filter.setText("nothing has this name");
    assertThat(lines.getItemCount()).isZero();
    filter.setText("");
  }

  @Test
  void listsBusesAndBottlenecksAndSaysWhenTheyAreStale() throws Exception {
    FldcEditor editor = open(TRIANGLE);
    solve(editor);
    assertThat(Widgets.column(table("Buses"), "Unserved")).containsExactly("6.67", "0.00", "0.00");
    assertThat(Widgets.row(table("Bottlenecks"), 0)).startsWith("1", "g-l", "10.00", "2.33");
    assertThat(Widgets.column(table("Ranges"), "Line")).containsExactly("g-b");
    assertThat(Widgets.header(ResultsView.ID)).contains("\nsupply 23.33 MW");
    replace(editor, "max 30", "max 3");
    assertThat(Widgets.header(ResultsView.ID)).contains("\nstale");
    page().closeEditor(editor, false);
    assertThat(tabs()).isEmpty();
  }

  @Test
  void listsTheDevicesWithTheirChangeReactanceAndWorth() throws Exception {
    solve(open(TRIANGLE.replace("[1,4]", "[1,3]")));
    assertThat(Widgets.row(table("Devices"), 0))
        .startsWith("g-b", "1.00", "3.00", "1.00", "3.00", "200.00", "0.3333", "1.60");
    assertThat(table("Devices").getItemCount()).isOne();
  }

  @Test
  void aRowOfEachTableSelectsItsElementInTheDiagram() throws Exception {
    NetworkView view = (NetworkView) page().showView(NetworkView.ID);
    solve(open(TRIANGLE));
    await("the flows", () -> view.solution().isPresent());
    for (String tab : List.of("Lines", "Buses", "Bottlenecks", "Devices")) {
      Table table = table(tab);
      int last = table.getItemCount() - 1;
      Widgets.select(table, last);
      assertThat(view.selection().orElseThrow().name()).isIn(Widgets.row(table, last));
    }
  }

  @Test
  void saysWhatAnAnswerIsOfAndThatFullLinesAreNoBottleneckWhereAllIsServed() throws Exception {
    solve(
        open(
            "generator g\nload l max 4\nline g-l_10^1\nscenario peak {\n  congestion load 2.5\n}\nsolve mpf in peak\n"));
    assertThat(Widgets.header(ResultsView.ID))
        .matches(
            "grid.fldc · MPF in peak · load ×2.5 · optimal · .* s\nsupply 10 MW of 10 .*"
                + "With all load served, the full line is no bottleneck.");
  }

  @Test
  void showsTheWarningsOfTheCaseWithTheAnswerAndNoNumberInFull() throws Throwable {
    save("case.m", Grids.rated118() + "mpc.storage = [1 2 3];\n");
    solve(
        open(
            "import \"case.m\"\nscenario s {\n  congestion generation 2 load 2\n  facts 30% range 30% seed 1\n}\nsolve im in s\n"));
    assertThat(Widgets.header(ResultsView.ID)).contains("storage");
    Widgets.inDialog(
        "Warnings",
        () -> Widgets.last(ResultsView.ID, Link.class).notifyListeners(SWT.Selection, new Event()),
        dialog ->
            assertThat(Widgets.all(dialog, Label.class))
                .anyMatch(it -> it.getText().contains("storage")));
    for (String tab : tabs()) {
      Table table = table(tab);
      assertThat(
              IntStream.range(0, table.getItemCount())
                  .boxed()
                  .flatMap(row -> Widgets.row(table, row).stream()))
          .isNotEmpty()
          .noneMatch(cell -> cell.matches(".*[1-9]\\d{5}.*"));
    }
  }

  @Test
  void aDoubleClickOnAnImportedLineOpensTheCaseAndKeepsTheResults() throws Exception {
    save("case.m", Grids.rated118());
    FldcEditor editor = open("import \"case.m\"\nsolve mpf\n");
    solve(editor);
    String header = Widgets.header(ResultsView.ID);
    Widgets.choose(table("Lines"), Widgets.column(table("Lines"), 0).indexOf("1-2"));
    await("the case", () -> !editor.equals(page().getActiveEditor()));
    FldcEditor view = (FldcEditor) page().getActiveEditor();
    await("the line", () -> selectedLine(view).startsWith("line 1-2"));
    assertThat(Widgets.header(ResultsView.ID)).isEqualTo(header);
    caret(view, "line 2-3|_");
    NetworkView diagram = (NetworkView) page().findView(NetworkView.ID);
    await("the selection", () -> diagram.selection().map(Element::name).equals(Optional.of("2-3")));
  }

  @Test
  void namesTheGridThatItShowsWhileACaseIsInFront() throws Exception {
    FldcEditor editor = open(TRIANGLE);
    List<ViewPart> views =
        List.of(
            (ViewPart) page().showView(ResultsView.ID), (ViewPart) page().showView(NetworkView.ID));
    Editors.open(page(), save("case.m", Grids.rated118()).getLocation().toPath());
    assertThat(views)
        .extracting(ViewPart::getContentDescription)
        .containsOnly("Showing grid.fldc, not the file in front");
    page().activate(editor);
    assertThat(views).extracting(ViewPart::getContentDescription).containsOnly("");
  }

  @Test
  void exportsCsvAndHtml() throws Exception {
    FldcEditor editor = open(TRIANGLE);
    solve(editor);
    Preferences.STORE.setValue(Preferences.BROWSER, "true");
    table("Devices");
    assertThat(export("CSV", "devices.csv").lines())
        .hasSize(2)
        .anyMatch(row -> row.startsWith("mff,,g-b,1,4,3,0.25,1.111"));
    table("Lines");
    assertThat(export("CSV", "lines.csv").lines()).hasSize(4).anyMatch(row -> row.contains("g-b"));
    assertThat(export("HTML", "report.html")).contains("<html", "<svg", "23.33");
  }

  @Test
  void theDiagramFollowsTheEditorAndItsResults() throws Exception {
    NetworkView view = (NetworkView) page().showView(NetworkView.ID);
    FldcEditor editor = open(TRIANGLE);
    await("the diagram", () -> view.locationOf(DEVICE).isPresent());
    solve(editor);
    await("the flows", () -> view.solution().isPresent());
    replace(editor, "bus b", "bus b\nbus c\nline c-b_1^1");
    await("the new bus", () -> view.locationOf(new Element(Element.Kind.BUS, "c")).isPresent());
    assertThat(view.solution()).isEmpty();
    open(save("other.fldc", "generator x\nload y\nline x-y_1^1\n"));
    await("the other file", () -> view.locationOf(new Element(Element.Kind.BUS, "x")).isPresent());
    assertThat(view.locationOf(DEVICE)).isEmpty();
  }

  @Test
  void selectsBothWaysAndZooms() throws Exception {
    NetworkView view = (NetworkView) page().showView(NetworkView.ID);
    FldcEditor editor = open(TRIANGLE);
    await("the diagram", () -> view.locationOf(DEVICE).isPresent());
    caret(editor, "load |l");
    await("the marked bus", () -> view.selection().equals(Optional.of(LOAD)));
    Canvas canvas = Widgets.last(NetworkView.ID, Canvas.class);
    pause(200);
    Widgets.click(canvas, view.locationOf(DEVICE).orElseThrow());
    await("the selected line", () -> selectedLine(editor).startsWith("line g-b"));
    Point before = view.locationOf(LOAD).orElseThrow();
    Widgets.xdotool("click", "4");
    await("the zoom", () -> !view.locationOf(LOAD).orElseThrow().equals(before));
  }

  /** Presses a button of the Results view, and types a name into the system's own file dialog. */
  private String export(String button, String name) throws Exception {
    Path file = project.getLocation().toPath().resolve(name);
    IViewSite site = page().showView(ResultsView.ID).getViewSite();
    IAction action =
        Arrays.stream(site.getActionBars().getToolBarManager().getItems())
            .filter(ActionContributionItem.class::isInstance)
            .map(item -> ((ActionContributionItem) item).getAction())
            .filter(it -> it.getText().contains(button))
            .findAny()
            .orElseThrow();
    List<String> typing = new ArrayList<>(List.of(Prerequisites.program("xdotool").toString()));
    typing.addAll(List.of("search", "--sync", "--onlyvisible", "--name", "^Export Results$"));
    typing.addAll(List.of("windowfocus", "--sync", "sleep", "1", "key", "--window", "0", "ctrl+a"));
    typing.addAll(List.of("type", "--window", "0", file + "\r"));
    new ProcessBuilder(typing).inheritIO().start();
    action.run();
    await("the export", () -> Files.exists(file));
    return Files.readString(file);
  }

  /** Turns to a tab of the Results view, as a click does. */
  static Table table(String title) throws Exception {
    assertThat(tabs()).contains(title);
    CTabFolder folder = Widgets.last(ResultsView.ID, CTabFolder.class);
    folder.setSelection(tabs().indexOf(title));
    folder.notifyListeners(SWT.Selection, new Event());
    return tableOnTop();
  }

  static Table tableOnTop() throws Exception {
    return (Table) Widgets.last(ResultsView.ID, CTabFolder.class).getSelection().getControl();
  }

  /** The titles of its tabs, without their counts. */
  static List<String> tabs() throws Exception {
    return Arrays.stream(Widgets.last(ResultsView.ID, CTabFolder.class).getItems())
        .map(tab -> tab.getText().replaceFirst(" \\(.*", ""))
        .toList();
  }
}
