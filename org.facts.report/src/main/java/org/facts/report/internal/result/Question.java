package org.facts.report.internal.result;

import java.util.List;
import java.util.Optional;
import org.facts.report.Context;
import org.facts.report.Result;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Tile;

/** What a tab says about the question that was asked, beyond the supply and the flows. */
interface Question {
  /** A plain solve adds nothing. */
  Question PLAIN = new Question() {};

  static Question of(Result result) {
    Context context = result.context().orElse(null);
    if (context instanceof Context.InAc inAc) {
      return new AcCards(inAc.comparison());
    }
    if (context instanceof Context.Secured secured) {
      return new SecurityCards(secured.comparison());
    }
    if (context instanceof Context.AfterRepairs after) {
      RecoveryCards recovery = new RecoveryCards(after.recovery());
      return after.step() == 0 ? recovery : new RepairStep(after, recovery);
    }
    return result.plan().<Question>map(plan -> new PlanCards(plan, result)).orElse(PLAIN);
  }

  /** The whole finding. It takes the sentences about the supply. */
  default String finding(String supply) {
    return supply;
  }

  /** What the status means. It takes the explanation of the solution's own status. */
  default String explanation(String ofSolution) {
    return ofSolution;
  }

  /** What the reader must not miss. */
  default List<String> notices() {
    return List.of();
  }

  /** The headline figures, given those of the solution. */
  default List<Tile> tiles(List<Tile> ofSolution) {
    return ofSolution;
  }

  /** The rows of cards that come first. */
  default List<List<Card>> opening() {
    return List.of();
  }

  /** The rows of cards that follow the diagram. */
  default List<List<Card>> details() {
    return List.of();
  }

  /** What the caption of the diagram starts with. */
  default String introduction() {
    return "";
  }

  /** A heading for the flows and settings, if the tab is about several solutions. */
  default Optional<String> headingOfFlows() {
    return Optional.empty();
  }
}
