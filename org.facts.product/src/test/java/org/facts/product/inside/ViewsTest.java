package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewSite;
import org.facts.dsl.ide.Element;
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
    Table lines = table(0);
    assertThat(Widgets.column(lines, 0)).containsExactly("g-l", "g-b", "b-l");
    lines.getColumn(4).notifyListeners(SWT.Selection, new Event());
    assertThat(Widgets.column(lines, 4)).containsExactly("100", "20", "10");
    lines.getColumn(4).notifyListeners(SWT.Selection, new Event());
    assertThat(Widgets.column(lines, 4)).containsExactly("10", "20", "100");
    Text filter = Widgets.in(ResultsView.ID, Text.class).get(0);
    filter.setText("Device");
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
    assertThat(Widgets.column(table(1), 6)).containsExactly("0", "0", "6.667");
    assertThat(Widgets.column(table(2), 0)).containsExactly("g-l", "g-b");
    assertThat(Widgets.column(table(2), 2).get(0)).isEqualTo("2.333");
    CLabel summary = Widgets.last(ResultsView.ID, CLabel.class);
    assertThat(summary.getText()).startsWith("supply 23.33 MW");
    replace(editor, "max 30", "max 3");
    assertThat(summary.getText()).startsWith("stale");
    page().closeEditor(editor, false);
    assertThat(table(1).getItemCount()).isZero();
  }

  @Test
  void exportsCsvAndHtml() throws Exception {
    FldcEditor editor = open(TRIANGLE);
    solve(editor);
    Preferences.STORE.setValue(Preferences.BROWSER, "true");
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

  @Test
  void runsAStudyAndOpensItsReport() throws Exception {
    Path opened = project.getLocation().toPath().resolve("opened.html");
    Path browser = project.getLocation().toPath().resolve("browser");
    Files.writeString(browser, "#!/bin/sh\nln -s \"$1\" '" + opened + "'\n");
    assertThat(browser.toFile().setExecutable(true)).isTrue();
    Preferences.STORE.setValue(Preferences.BROWSER, browser.toString());
    FldcEditor editor = open(TRIANGLE + "study outage each\n");
    Links.follow(editor, "Run study");
    await("the browser", () -> Files.exists(opened));
    assertThat(Files.readString(opened)).contains("<html", "g-b");
    assertThat(Files.readAllLines(opened.toRealPath().resolveSibling("results.csv"))).hasSize(4);
    await("the link", () -> Links.text(editor).endsWith("Open report | 3 runs"));
    settle();
    assertThat(project.getFolder("study-results").members()).hasSize(1);
  }

  /** Presses a button of the Results view, and types a name into the system's own file dialog. */
  private String export(String button, String name) throws Exception {
    Path file = project.getLocation().toPath().resolve(name);
    IViewSite site = page().showView(ResultsView.ID).getViewSite();
    IAction action =
        Arrays.stream(site.getActionBars().getToolBarManager().getItems())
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

  private static Table table(int tab) throws Exception {
    return Widgets.in(ResultsView.ID, Table.class).get(tab);
  }
}
