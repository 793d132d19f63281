package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.facts.dsl.ide.OutlineNode;
import org.facts.dsl.ide.Proposal;
import org.facts.dsl.ide.Token;
import org.facts.dsl.ui.Icon;
import org.facts.dsl.ui.Palette;
import org.junit.jupiter.api.Test;

/** Icons and colours are found by the names of the services' kinds, which no compiler checks. */
class LooksTest {
  @Test
  void everyKindOfNodeAndProposalHasAnIcon() {
    assertThat(
            Stream.concat(Stream.of(OutlineNode.Kind.values()), Stream.of(Proposal.Kind.values())))
        .allSatisfy(kind -> assertThat(Icon.of(kind).image().getBounds().width).isEqualTo(16));
  }

  @Test
  void theHelpMenuOffersNoHelpSystemThatIsNotThere() {
    MenuItem[] menus = Widgets.window().getMenuBar().getItems();
    Menu help = menus[menus.length - 1].getMenu();
    help.notifyListeners(SWT.Show, new Event());
    List<String> labels =
        Stream.of(help.getItems()).map(it -> it.getText().replace("&", "")).toList();
    help.notifyListeners(SWT.Hide, new Event());
    assertThat(labels)
        .anyMatch(label -> label.startsWith("About"))
        .noneMatch(label -> label.matches("(Help Contents|Search|Cheat Sheets).*"));
  }

  @Test
  void everyKindOfTokenHasAColour() {
    assertThat(Token.Kind.values())
        .allSatisfy(
            kind -> assertThat(Palette.valueOf(kind.name()).on(Widgets.window())).isNotNull());
  }
}
