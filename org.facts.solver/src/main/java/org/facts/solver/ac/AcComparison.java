package org.facts.solver.ac;

import java.io.Serializable;
import org.facts.solver.Solution;

/**
 * The answers to one problem in DC and in AC. For MPF, each answer is also the one at rest.
 *
 * @param dcAtRest MPF
 * @param dc the DC answer to the problem
 * @param acAtRest the AC answer with the devices at rest
 * @param ac the AC answer to the problem, whose value is never less than that at rest
 */
public record AcComparison(Solution dcAtRest, Solution dc, AcSolution acAtRest, AcSolution ac)
    implements Serializable {}
