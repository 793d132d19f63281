package org.facts.cli;

import java.util.List;
import java.util.Optional;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.SwitchingComparison;

/**
 * The outcome of one placement or switching.
 *
 * @param title the network, its scenarios and any factors, in words
 * @param question what was asked, in words
 * @param answers one for each scenario, and then those of the comparison
 */
record PlanAnswer(
    String title,
    String question,
    Plan plan,
    List<Answer> answers,
    Optional<SwitchingComparison> comparison) {}
