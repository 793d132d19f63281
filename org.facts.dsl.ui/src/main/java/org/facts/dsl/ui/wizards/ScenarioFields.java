package org.facts.dsl.ui.wizards;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.facts.solver.scenario.Amount;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;

/** Asks for the stress factors and the devices of an imported case. */
final class ScenarioFields {
  private final Text generation;
  private final Text load;
  private final Text lines;
  private final Spinner share;
  private final Spinner seed;
  private final Spinner range;

  ScenarioFields(Form form) {
    form.heading("Stress");
    generation = form.text("&Generation factor:", "1", "multiplies every generation limit");
    load = form.text("&Load factor:", "1", "multiplies every demand");
    form.heading("FACTS devices");
    lines = form.text("&On the lines:", "", "with commas between: 6-8, 4-12#2");
    share = form.spinner("And at ran&dom on:", 0, 100, "% of the lines");
    seed = form.spinner("&Seed:", 1, Integer.MAX_VALUE, "the same seed draws the same lines");
    range = form.spinner("Their &range:", 30, 100, "% of the susceptance, either way");
  }

  /** Greys out what has no effect. */
  void refresh() {
    seed.setEnabled(share.getSelection() > 0);
    range.setEnabled(share.getSelection() > 0 || !lineNames().isEmpty());
  }

  /**
   * The changes, in the order in which {@code fldc convert} makes them.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  Scenario scenario() {
    Change.Congestion factors =
        new Change.Congestion(factor(generation, "generation"), factor(load, "load"));
    Scenario scenario =
        factors.generation() == 1 && factors.load() == 1 ? Scenario.NONE : Scenario.of(factors);
    if (share.getSelection() > 0) {
      Amount amount = new Amount.Percent(share.getSelection());
      scenario =
          scenario.then(
              new Change.RandomDevices(amount, range.getSelection(), seed.getSelection()));
    }
    return lineNames().isEmpty()
        ? scenario
        : scenario.then(new Change.Devices(lineNames(), range.getSelection()));
  }

  /** Blanks separate the names that are made of bus numbers. Any other name may hold blanks. */
  private List<String> lineNames() {
    return Stream.of(lines.getText().split("[,;]", -1))
        .flatMap(
            part ->
                part.matches("[-#/T\\d\\s]*")
                    ? Stream.of(part.replaceAll("\\s*([-#])\\s*", "$1").split("\\s+", -1))
                    : Stream.of(part.strip()))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  private static double factor(Text field, String of) {
    String text = field.getText().strip();
    if (!text.matches("\\d{1,15}\\.?\\d*|\\.\\d+")) {
      throw new IllegalArgumentException(
          "The " + of + " factor must be a number such as 2.75, with a decimal point.");
    }
    return Double.parseDouble(text);
  }
}
