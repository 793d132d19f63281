/**
 * Questions that change the network: where to put devices, and which lines to open. Start at {@link
 * org.facts.solver.planning.Planner}. {@link org.facts.solver.planning.ExactCover} builds the
 * networks that show why such questions are hard.
 */
@NullMarked
package org.facts.solver.planning;

import org.jspecify.annotations.NullMarked;
