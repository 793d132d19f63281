package org.facts.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The editing services on links, phase shifters, angle limits, priorities and questions. */
class EquipmentTest {
  private static final String GRID =
      """
      generator g
      generator wind max 40
      load l max 30 priority 10
      line g-l_20^1 shift [-5,5] at 1 angle 30 emergency 25
      line g-l_9^1 as old
      link wind-l_[-10,15]
      link g-l_5 as north open
      """;

  private static List<String> proposals(String marked) {
    Sample sample = Sample.of(GRID + marked);
    return sample.analysis().complete(sample.text(), sample.caret()).stream()
        .filter(proposal -> proposal.kind() != Proposal.Kind.TEMPLATE)
        .map(Proposal::label)
        .toList();
  }

  private static Hover hover(String marked) {
    Sample sample = Sample.of(marked);
    return sample.analysis().hover(sample.caret()).orElseThrow();
  }

  /** The last line of the text after each quick fix of its only error. */
  private static List<String> fixed(String statement) {
    Analysis analysis = Sample.of(GRID + statement).analysis();
    assertThat(analysis.findings()).hasSize(1);
    return analysis.fixes(analysis.findings().get(0)).stream()
        .map(fix -> Edit.apply(analysis.text(), fix.edits()).substring(GRID.length()))
        .toList();
  }

  @Test
  void offersLinksOnlyWhereTheyCanStand() {
    assertThat(proposals("scenario s { close |"))
        .containsExactly("all", "north", "g-l", "old", "wind-l");
    assertThat(proposals("scenario s { facts |")).containsExactly("g-l", "old");
    assertThat(proposals("solve mff secure against old, g-|")).containsExactly("g-l", "old");
    assertThat(proposals("study trip t { links |")).containsExactly("wind-l", "north");
  }

  @Test
  void offersBusesForPlantsAndPriorities() {
    assertThat(proposals("scenario s { remove generation g, |")).containsExactly("g", "wind");
    assertThat(proposals("scenario s { priority |")).containsExactly("g", "wind", "l");
    assertThat(proposals("scenario s { priority l |")).containsExactly("weight");
    assertThat(proposals("link wind-|")).containsExactly("g", "l");
  }

  @Test
  void offersOnlyWhatCombines() {
    assertThat(proposals("solve mpf |")).contains("ac", "secure", "switch").doesNotContain("moves");
    assertThat(proposals("solve mff secure |"))
        .containsExactly("against", "gap", "in", "limit", "method");
    assertThat(proposals("import \"a.m\" model |")).containsExactly("full", "basic");
  }

  @Test
  void spellsTheEquipmentOut() {
    assertThat(hover(GRID.replace("_20", "_2|0")).text())
        .contains(
            "After another line's outage it carries up to 25 MW.",
            "A phase shifter sets its shift from -5° to 5°, and rests at 1°.",
            "The angle across it stays within -30° to 30°.");
    Hover link = hover(GRID + "scenario s { remove wind|-l }");
    assertThat(link.title()).isEqualTo("Link wind-l in s");
    assertThat(link.text())
        .contains("up to 15 MW that way, and up to 10 MW back.", "It is opened here");
    assertThat(hover(GRID.replace("load l", "load |l")).text())
        .contains("with priority 10", "It has 2 links: wind-l, north.");
  }

  @Test
  void renamesLinksAndTheBusesInChanges() throws RenameException {
    String scenario = "scenario s { remove wind-l remove generation wind priority wind weight 2 }";
    assertThat(Sample.of(GRID.replace("link wind", "li|nk wind") + scenario).renamed("cable"))
        .contains("link wind-l_[-10,15] as cable\n", "remove cable remove");
    assertThat(Sample.of(GRID.replace("wind max", "wi|nd max") + scenario).renamed("close"))
        .contains("link \"close\"-l_", "generation \"close\" priority \"close\" weight");
    assertThatThrownBy(() -> Sample.of(GRID.replace("as old", "as o|ld")).renamed("north"))
        .hasMessageContaining("already has a link of that name");
  }

  @Test
  void findsTheUsesOfALinkAndListsIt() {
    Sample sample = Sample.of(GRID + "scenario s { close nor|th }");
    assertThat(sample.of(sample.analysis().references(sample.caret())))
        .containsExactly("north", "north");
    assertThat(sample.analysis().locate(new Element(Element.Kind.LINE, "north"))).isPresent();
    assertThat(sample.analysis().outline().get(2).children())
        .extracting(OutlineNode::label, OutlineNode::detail)
        .containsExactly(
            tuple("wind-l", "DC link, -10 to 15 MW"), tuple("north", "DC link, -5 to 5 MW, open"));
  }

  @Test
  void coloursRangesByWhatTheyLimitAndLinkByTheirPlace() {
    String text = "line a-b shift [-1,2] angle [-3,4] as\nlink\nlink a-b_[-5,6]";
    assertThat(Highlighter.tokens(text, 0, text.length()))
        .extracting(token -> token.span().of(text), Token::kind)
        .containsSubsequence(
            tuple("[-1,2]", Token.Kind.DEVICE),
            tuple("[-3,4]", Token.Kind.NUMBER),
            tuple("link", Token.Kind.NAME),
            tuple("link", Token.Kind.KEYWORD),
            tuple("[-5,6]", Token.Kind.CAPACITY));
  }

  @Test
  void mendsMistakes() {
    assertThat(fixed("line g-l shift [1,2] at 3"))
        .containsExactly("line g-l shift [1,2] at 2", "line g-l shift [1,2]");
    assertThat(fixed("line g-l_9 emergency 8"))
        .containsExactly("line g-l_9 emergency 9", "line g-l_9");
    assertThat(fixed("solve mff moves 2 secure gap 0")).containsExactly("solve mff moves 2 gap 0");
    assertThat(fixed("solve mff secure against north, old"))
        .containsExactly("solve mff secure against old");
    assertThat(fixed("line wind-g^2 shift [-1,1] as x")).containsExactly("line wind-g^2 as x");
  }

  @Test
  void eachQuestionIsATargetWithItsOwnName() {
    String questions =
        "scenario s { remove old } solve mff moves 2 solve mpf secure against old in s repair in s";
    assertThat(Target.solves(Sample.of(GRID + questions).analysis()))
        .extracting(Target::name)
        .containsExactly("mff moves 2", "mpf secure in s", "repair in s");
  }
}
