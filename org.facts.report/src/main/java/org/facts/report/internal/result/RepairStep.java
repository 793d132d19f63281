package org.facts.report.internal.result;

import java.util.List;
import java.util.Optional;
import org.facts.report.Context;
import org.facts.report.Display;
import org.facts.report.internal.content.Card;

/** The grid after some of its repairs, beside the whole recovery. */
record RepairStep(Context.AfterRepairs after, RecoveryCards recovery) implements Question {
  @Override
  public String finding(String supply) {
    String repaired = Display.isolated(after.repaired().orElseThrow());
    return "Step " + after.step() + " repairs " + repaired + ". " + supply;
  }

  @Override
  public List<List<Card>> opening() {
    return recovery.opening();
  }

  @Override
  public List<List<Card>> details() {
    return recovery.details();
  }

  @Override
  public Optional<String> headingOfFlows() {
    return Optional.of("After " + Display.count(after.step(), "repair"));
  }
}
