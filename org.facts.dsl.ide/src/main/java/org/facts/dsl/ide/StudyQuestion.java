package org.facts.dsl.ide;

import java.util.Optional;
import org.facts.dsl.Conditions;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.study.Study;
import org.facts.solver.study.StudyPlan;

/** All that a study depends on, but for the preferences. The network has its scenario applied. */
public record StudyQuestion(
    Network network, Study study, Optional<Problem> problem, Conditions conditions) {
  /**
   * The plan, in which the statement's settings win over these.
   *
   * @throws IllegalArgumentException with a message for the user, if no study solves its problem
   */
  public StudyPlan plan(SolveOptions defaults) {
    return new StudyPlan(network, study, problem.orElse(Problem.MFF), conditions.over(defaults));
  }
}
