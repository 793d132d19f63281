package org.facts.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facts.dsl.Texts.valid;
import static org.facts.dsl.language.FldcModels.name;
import static org.facts.dsl.language.FldcModels.quantity;

import java.io.IOException;
import java.util.List;
import org.facts.dsl.language.FldcModels;
import org.facts.dsl.language.fldc.BusDeclaration;
import org.facts.dsl.language.fldc.LineDeclaration;
import org.facts.dsl.language.fldc.LinkDeclaration;
import org.facts.dsl.language.fldc.Model;
import org.facts.dsl.language.fldc.Range;
import org.facts.dsl.language.fldc.RemoveClause;
import org.facts.solver.AngleLimit;
import org.facts.solver.Bus;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Shifter;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Links, phase shifters, angle limits, priorities, and the operator's questions. */
class FullModelTest {
  private static final String GRID =
      """
      base 100
      generator g max 80
      bus b generation 5 demand 9 priority 0.5
      load h max 15 priority 10

      line g-b_100^10 shift [-15,15] at -2 angle [-20,30] emergency 120
      line b-h_100^10 shift [3,5] angle 30
      line g-h_100^10
      link g-h_100
      link b-h_[-10,15] as north open

      scenario storm {
        close north
        priority b, h weight 3
        remove generation b
        remove g-h#2, g-b
      }
      solve mff moves 0
      solve mpf secure against g-h, g-b
      repair in storm limit 5 s
      """;

  @Test
  void readsTheEquipment() {
    FldcFile file = valid(GRID);
    Network network = file.network();
    assertThat(network.links())
        .containsExactly(
            new Link("g-h#2", 0, 2, -100, 100, false), new Link("north", 1, 2, -10, 15, true));
    assertThat(network.shifter(0)).contains(new Shifter(-15, 15));
    assertThat(network.lines()).map(line -> line.shift()).containsExactly(-2.0, 3.0, 0.0);
    assertThat(network.angleLimit(0)).contains(new AngleLimit(-20, 30));
    assertThat(network.angleLimit(1)).contains(AngleLimit.within(30));
    assertThat(network.emergencyCapacity(0)).isEqualTo(120);
    assertThat(List.of(0, 1, 2)).map(network::priority).containsExactly(1.0, 0.5, 10.0);
    assertThat(file.sourceMap().link(0).orElseThrow().of(GRID)).isEqualTo("link g-h_100");
  }

  @Test
  void readsTheQuestions() {
    FldcFile file = valid(GRID);
    assertThat(file.solves().get(0).moves()).hasValue(0);
    assertThat(file.solves().get(1).secure()).isTrue();
    assertThat(file.solves().get(1).against()).containsExactly(2, 0);
    assertThat(file.repairs())
        .singleElement()
        .satisfies(it -> assertThat(it.conditions().scenario().name()).isEqualTo("storm"));
  }

  @Test
  void aScenarioChangesTheEquipmentAndKeepsTheRest() {
    FldcFile file = valid(GRID);
    Scenario storm = file.scenarios().get(0);
    Network after = storm.apply(file.network());
    assertThat(after.links()).map(Link::open).containsExactly(true, false);
    assertThat(after.buses().get(1)).isEqualTo(new Bus("b", 0, 9));
    assertThat(List.of(0, 1, 2)).map(after::priority).containsExactly(1.0, 3.0, 3.0);
    assertThat(after.equipment().shifters()).isEqualTo(file.network().equipment().shifters());
    assertThat(storm.removed(file.network())).containsExactly("g-b", "g-h#2");
    assertThat(storm.effects(file.network()).get(3))
        .isEqualTo(new Scenario.Effect(List.of(0), List.of(), List.of(0)));
  }

  @Test
  void aRemovedBusTakesItsLinksAndADrawTakesNone() {
    FldcFile file =
        valid(GRID + "scenario a { remove bus g close all } scenario b { remove 100% }");
    assertThat(file.scenarios().get(1).apply(file.network()).links())
        .map(Link::open)
        .containsExactly(true, false);
    assertThat(file.scenarios().get(2).removed(file.network()))
        .containsExactly("g-b", "b-h", "g-h");
  }

  @Test
  void theTextIsInTheStandardLayout() {
    assertThat(Syntax.format(GRID.replace("[", " [ ").replace(",", " , "))).isEqualTo(GRID);
  }

  @ParameterizedTest
  @ValueSource(strings = {"link", "repair", "generation", "priority", "ac", "plants", "weight"})
  void aKeywordIsStillANameEvenFirstOnItsLine(String word) {
    String text =
        """
        generator g load
        @ line g-
        @ as
        @ shift -3
        scenario
        @ { remove
        @ close
        @ remove @, @ remove @ }
        study outage
        @ in
        @
        link g-@
        repair in
        @
        """
            .replace("@", word);
    FldcFile file = valid(text);
    assertThat(file.scenarios().get(0).changes())
        .containsExactly(
            new Change.RemoveLines(List.of(word)),
            new Change.CloseLines(List.of(word)),
            new Change.RemoveLines(List.of(word, word)),
            new Change.RemoveLines(List.of(word)));
    assertThat(file.network().links()).hasSize(1);
    assertThat(file.repairs()).hasSize(1);
  }

  @Test
  void anUnclosedScenarioDoesNotSwallowALink() {
    FldcFile file = Texts.parse("bus a bus b line ab\nscenario s { remove a-b\nlink a-b_5");
    assertThat(Texts.errors(file)).singleElement().asString().contains("never closed");
    assertThat(file.network().links()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          link gl_5                           |
          link gl_[-5,0]                      | unreachable-load
          link gl_5 open                      | unreachable-load
          bus b link gb link bl               |
          line gl shift [-5,5]                | device-on-bridge
          line gl^[1,2] angle 10              |
          line gl^[1,2] angle 80              | device-on-bridge
          line gl shift 80 angle 10           | unreachable-angle
          line gl shift [60,80] angle 10      |
          """)
  void remarksOnTheNetworkKnowTheEquipment(String statements, String code) {
    assertThat(valid("generator g load l " + statements).issues())
        .map(issue -> issue.code().id())
        .isEqualTo(code == null ? List.of() : List.of(code));
  }

  @Test
  void aModelRefersToLinksAndSavesTheEquipment() throws IOException {
    Model model = Models.load(GRID);
    assertThat(Models.saved(model)).isEqualTo(GRID);
    LinkDeclaration link = Models.all(model, LinkDeclaration.class).get(0);
    assertThat(Models.all(model, RemoveClause.class).get(1).getLines().get(0).getLine())
        .isSameAs(link);
    link.setLabel(name("south"));
    Models.all(model, BusDeclaration.class).get(1).getName().setValue("c");
    Range range = Models.FACTORY.createRange();
    range.setMin(quantity(-1));
    range.setMax(quantity(2));
    LineDeclaration line = Models.all(model, LineDeclaration.class).get(2);
    line.setShifter(range);
    line.setAt(quantity(-1));
    assertThat(Models.saved(model))
        .contains(
            "line g-h_100^10 shift [-1,2] at -1\n",
            "link g-h_100 as south\n",
            "link c-h_[-10,15] as north open\n",
            "priority c, h weight 3",
            "remove generation c",
            "remove south, g-c",
            "against g-h, g-c");
  }

  @Test
  void aModelCannotGiveALinkWhatOnlyALineHas() throws IOException {
    Model model = Models.load(GRID);
    Models.all(model, LinkDeclaration.class).get(0).setShift(quantity(3));
    assertThat(Models.errors(model)).containsExactly("syntax");
  }

  @Test
  void aNetworkGivesAModelOfItself() {
    Network network = valid(GRID).network();
    assertThat(FldcModels.compile(FldcModels.of(network)).network()).isEqualTo(network);
  }
}
