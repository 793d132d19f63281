package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.facts.dsl.ide.Element;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.solving.StudyDisplay;
import org.facts.dsl.ui.views.NetworkView;
import org.junit.jupiter.api.Test;

class StudyViewTest extends Ide {
  private static final String STUDY = TRIANGLE + "study outage each\n";

  @Test
  void showsTheRankingAndTheChartAndLeavesTheReportForLater() throws Exception {
    Path opened = browser();
    FldcEditor editor = open(STUDY);
    Table runs = run(editor);
    assertThat(Widgets.header(StudyDisplay.ID))
        .startsWith("grid.fldc · outage study · complete · ");
    assertThat(Widgets.row(runs, 2)).startsWith("3", "g-l", "3.33", "20.00");
    Canvas chart = Widgets.last(StudyDisplay.ID, Canvas.class);
    await("the chart's bars", () -> isColourful(chart));
    assertThat(opened).doesNotExist();

    Links.follow(editor, "Open report");
    await("the browser", () -> Files.exists(opened));
    assertThat(Files.readString(opened)).contains("<html", "g-b");
    assertThat(Files.readAllLines(opened.toRealPath().resolveSibling("results.csv"))).hasSize(4);
    settle();
    assertThat(project.getFolder("study-results").members()).hasSize(1);
  }

  @Test
  void aDoubleClickPutsARunOnTheLinesWhileTheStudyIsCurrent() throws Throwable {
    FldcEditor editor = open(STUDY);
    Table runs = run(editor);
    Widgets.select(runs, 2);
    assertThat(((NetworkView) page().findView(NetworkView.ID)).selection().map(Element::name))
        .contains("g-l");
    Widgets.choose(runs, 2);
    solved(editor);
    assertThat(supply(editor)).isCloseTo(20, within(1e-6));
    assertThat(resultAt(editor, "line g-l")).isEqualTo("out of service");

    replace(editor, "max 30", "max 3");
    assertThat(Widgets.header(StudyDisplay.ID)).contains("\nstale: ");
    Widgets.inDialog(
        "Show a Run",
        () -> Widgets.choose(runs, 0),
        dialog ->
            assertThat(Widgets.all(dialog, Label.class))
                .anyMatch(it -> it.getText().contains("Run the study again")));
  }

  @Test
  void aTripStudyLeadsToItsLink() throws Exception {
    FldcEditor editor =
        open(TRIANGLE + "generator h max 1\nlink h-l_5 as cable\nstudy trip each\n");
    Table runs = run(editor);
    int row =
        IntStream.range(0, 3)
            .filter(it -> Widgets.row(runs, it).toString().contains("cable"))
            .findAny()
            .orElseThrow();
    Widgets.choose(runs, row);
    solved(editor);
    assertThat(resultAt(editor, "link h-l")).isEqualTo("out of service");
    Widgets.select(runs, row);
    assertThat(((NetworkView) page().findView(NetworkView.ID)).selection())
        .contains(new Element(Element.Kind.LINE, "cable"));
  }

  private static Table run(FldcEditor editor) throws Exception {
    page().hideView(page().findView(StudyDisplay.ID));
    Links.follow(editor, "Run study");
    await("the view", () -> page().isPartVisible(page().findView(StudyDisplay.ID)));
    Table runs = Widgets.last(StudyDisplay.ID, Table.class);
    await("the ranking", () -> runs.getItemCount() == 3);
    return runs;
  }

  private static boolean isColourful(Canvas chart) {
    ImageData pixels = Widgets.pixels(chart.getDisplay().map(chart, null, chart.getClientArea()));
    return IntStream.range(0, pixels.height)
            .mapToObj(y -> pixels.palette.getRGB(pixels.getPixel(pixels.width / 2, y)))
            .filter(colour -> colour.getHSB()[1] > 0.5)
            .count()
        > 10;
  }
}
