package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.facts.dsl.ui.editor.FldcEditor;
import org.junit.jupiter.api.Test;

class AssistanceTest extends Ide {
  private static final String TOWNS =
      """
      generator plant
      bus harbour
      load hospital max 5
      line plant-harbour_9^1 as feeder
      line harbour-hospital_9^1
      scenario storm {
        remove feeder
      }
      """;

  @Test
  void completesAKeyword() throws Exception {
    assertThat(complete("gener", "generator")).contains("}\ngenerator");
  }

  @Test
  void completesABusInTheMiddleOfALine() throws Exception {
    assertThat(complete("line plant-ho", "hospital")).contains("line plant-hospital");
  }

  @Test
  void completesALineName() throws Exception {
    assertThat(complete("scenario calm { remove fe", "feeder")).contains("calm { remove feeder");
  }

  @Test
  void completesAScenarioName() throws Exception {
    assertThat(complete("solve mff in ", "storm")).contains("solve mff in storm");
  }

  @Test
  void fillsInATemplateFieldByField() throws Exception {
    FldcEditor editor = open(TOWNS);
    int end = TOWNS.length();
    var template =
        editor.analysis().current().orElseThrow().complete(TOWNS, end).stream()
            .filter(proposal -> proposal.fields().size() > 1)
            .findFirst()
            .orElseThrow();
    editor.selectAndReveal(end, 0);
    Table list = offer(editor, ISourceViewer.CONTENTASSIST_PROPOSALS);
    Widgets.choose(list, row(list, template.label() + "  " + template.detail()));
    assertThat(editor.document().get()).isEqualTo(TOWNS + template.text());
    assertThat(LinkedModeModel.hasInstalledModel(editor.document())).isTrue();
    assertThat(editor.selection().of(editor.document().get()))
        .isEqualTo(template.fields().get(0).of(template.text()));
  }

  @Test
  void declaresAnUnknownBus() throws Exception {
    assertThat(fix("line plant-|mill_1^1", "declare")).contains("bus mill");
  }

  @Test
  void takesTheNearestName() throws Exception {
    assertThat(fix("line plant-|hospitl_1^1", "hospital")).contains("line plant-hospital_1^1");
  }

  @Test
  void swapsTheBounds() throws Exception {
    assertThat(fix("line plant-hospital_1^[|3,2]", "swap")).contains("[2,3]");
  }

  @Test
  void spellsALineOutUnderTheMouse() throws Exception {
    assertThat(hoverOver("20^[")).contains("20 MW", "FACTS", "Result: → 13.33 MW");
  }

  @Test
  void givesABusItsOwnResultWhereALineNamesIt() throws Exception {
    assertThat(hoverOver("l_10")).contains("Bus l", "sheds 6.667 MW").doesNotContain("→");
  }

  private String hoverOver(String part) throws Exception {
    FldcEditor editor = open(TRIANGLE);
    solve(editor);
    StyledText text = editor.viewer().getTextWidget();
    Widgets.focus(text);
    Point at = text.toDisplay(text.getLocationAtOffset(offset(editor, part)));
    Widgets.xdotool("mousemove", "" + (at.x + 3), "" + (at.y + 6));
    Widgets.xdotool("mousemove", "" + (at.x + 4), "" + (at.y + 7));
    await("the hover", () -> !hovers().isEmpty());
    String hover = hovers().get(0);
    Widgets.xdotool("mousemove", "0", "0");
    return hover;
  }

  private static List<String> hovers() {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && !shell.equals(Widgets.window()))
        .flatMap(shell -> Widgets.all(shell, StyledText.class).stream())
        .map(StyledText::getText)
        .toList();
  }

  /** Asks at once after typing, when the analysis is still that of the text before. */
  private String complete(String typed, String label) throws Exception {
    FldcEditor editor = open(TOWNS);
    editor.document().replace(TOWNS.length(), 0, typed);
    editor.selectAndReveal(editor.document().getLength(), 0);
    Table list = offer(editor, ISourceViewer.CONTENTASSIST_PROPOSALS);
    Widgets.choose(list, row(list, label));
    return editor.document().get();
  }

  private String fix(String marked, String label) throws Exception {
    FldcEditor editor = open(TOWNS);
    editor.document().replace(TOWNS.length(), 0, marked.replace("|", "") + "\n");
    caret(editor, marked);
    offer(editor, ISourceViewer.QUICK_ASSIST);
    await("the fix", () -> Widgets.popup().filter(list -> row(list, label) >= 0).isPresent());
    Table list = Widgets.popup().orElseThrow();
    Widgets.choose(list, row(list, label));
    analysed(editor);
    assertThat(annotated(editor, ".error")).isEmpty();
    return editor.document().get();
  }

  private static Table offer(FldcEditor editor, int operation) throws Exception {
    editor.viewer().doOperation(operation);
    await("the list", () -> Widgets.popup().isPresent());
    return Widgets.popup().orElseThrow();
  }

  private static int row(Table list, String label) {
    List<String> rows = Widgets.column(list, 0);
    return rows.indexOf(
        rows.stream()
            .filter(row -> row.toLowerCase(Locale.ROOT).contains(label.toLowerCase(Locale.ROOT)))
            .findFirst()
            .orElse(""));
  }
}
