package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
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
  void everyKindOfTokenHasAColour() {
    assertThat(Token.Kind.values())
        .allSatisfy(
            kind -> assertThat(Palette.valueOf(kind.name()).on(Widgets.window())).isNotNull());
  }
}
