package org.facts.report.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.facts.report.Examples;
import org.facts.report.internal.content.Card;
import org.facts.solver.security.Setting;
import org.junit.jupiter.api.Test;

class SettingsTest {
  @Test
  void aLongTableEndsWithAWholeOccasionAndSaysWhatIsLeftOut() {
    Settings settings = new Settings(Examples.triangle());
    for (int step = 0; step < 25; step++) {
      Settings.Change change =
          new Settings.Change(step, new Setting(1, 1, 0), new Setting(1, 2, 0));
      settings.add(Collections.nCopies(step == 24 ? 1 : 900, change));
    }
    assertThat(settings.table().rows()).hasSize(22 * 900);
    Card card = settings.card("Settings", "What to set.", "step", settings.table()).get(0);
    assertThat(card.caption()).isEqualTo("What to set. Those of 3 more steps are in the JSON.");
  }
}
