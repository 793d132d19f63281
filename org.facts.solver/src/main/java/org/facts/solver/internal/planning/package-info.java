/**
 * The search for the best lines to equip, to open or to move: local search guided by the duals, one
 * model of all selections for the bound, and branch and bound on it. {@link
 * org.facts.solver.internal.planning.PlanSearch} has the order of the steps. {@link
 * org.facts.solver.internal.planning.RepairSearch} orders repairs with the same models.
 */
@NullMarked
package org.facts.solver.internal.planning;

import org.jspecify.annotations.NullMarked;
