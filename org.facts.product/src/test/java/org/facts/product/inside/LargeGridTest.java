package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.eclipse.swt.custom.StyledText;
import org.facts.dsl.ide.Element;
import org.facts.dsl.ui.Palette;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.views.NetworkView;
import org.junit.jupiter.api.Test;

class LargeGridTest extends Ide {
  static final String STRESS =
      "scenario stress {\n  congestion generation 2.375 load 2.75\n}\nsolve mpf in stress\n";

  @Test
  void solvesThePolishGridAndFindsAnyBusInTheDiagram() throws Exception {
    FldcEditor editor = open(Grids.converted("case2736sp") + STRESS);
    NetworkView view = (NetworkView) page().findView(NetworkView.ID);
    solve(editor);
    assertThat(supply(editor)).isCloseTo(41401.3358, within(1e-3));
    String last =
        editor.analysis().current().orElseThrow().network().orElseThrow().buses().get(2735).name();
    assertThat(resultAt(editor, " " + last + " max")).contains("°");
    assertThat(annotated(editor, ".congested")).isNotEmpty();
    assertThat(ViewsTest.table("Lines").getItemCount()).isEqualTo(3504);
    await("the bottlenecks", () -> view.solution().isPresent());
    caret(editor, " |" + last + " max");
    await("the bus", () -> view.locationOf(new Element(Element.Kind.BUS, last)).isPresent());
  }

  @Test
  void opensTheEuropeanGridAndColoursItWhereItIsScrolledTo() throws Exception {
    FldcEditor editor = open(Grids.converted("case13659pegase") + "// the end\n");
    StyledText text = editor.viewer().getTextWidget();
    assertThat(text.getLineCount()).isGreaterThan(34_000);
    assertThat(text.getStyleRanges()).hasSizeLessThan(5_000);
    text.setTopIndex(text.getLineCount());
    await("colours", () -> Palette.COMMENT.on(text).equals(EditingTest.colour(editor, "the end")));
  }
}
