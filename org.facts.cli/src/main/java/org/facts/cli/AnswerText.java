package org.facts.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.facts.runner.Answer;
import org.facts.runner.Move;
import org.facts.runner.Place;
import org.facts.runner.Repair;
import org.facts.runner.Secure;
import org.facts.runner.Solve;
import org.facts.runner.SolveInAc;
import org.facts.runner.Switch;

/** The text output of answers: the plain solves together, then the rest. */
final class AnswerText {
  private AnswerText() {}

  /** Unless {@code all} is asked for, the details are cut to fit a screen. */
  static String of(List<Answer> answers, boolean all) {
    List<Answer> solves = new ArrayList<>();
    List<String> parts = new ArrayList<>();
    Answer.Visitor<Optional<String>> ownPart =
        new Answer.Visitor<>() {
          @Override
          public Optional<String> solved(Solve.Solved answer) {
            return Optional.empty();
          }

          @Override
          public Optional<String> solvedInAc(SolveInAc.SolvedInAc answer) {
            return Optional.of(new AcText(answer).text(all));
          }

          @Override
          public Optional<String> secured(Secure.Secured answer) {
            return Optional.of(new SecureText(answer).text(all));
          }

          @Override
          public Optional<String> moved(Move.Moved answer) {
            return Optional.of(PlanText.of(answer).text(all));
          }

          @Override
          public Optional<String> repaired(Repair.Repaired answer) {
            return Optional.of(new RepairText(answer).text(all));
          }

          @Override
          public Optional<String> placed(Place.Placed answer) {
            return Optional.of(PlanText.of(answer).text(all));
          }

          @Override
          public Optional<String> switched(Switch.Switched answer) {
            return Optional.of(PlanText.of(answer).text(all));
          }
        };
    for (Answer answer : answers) {
      answer.accept(ownPart).ifPresentOrElse(parts::add, () -> solves.add(answer));
    }
    if (!solves.isEmpty()) {
      parts.add(0, all ? SolveSummary.full(solves) : SolveSummary.brief(solves));
    }
    return String.join("\n", parts);
  }
}
