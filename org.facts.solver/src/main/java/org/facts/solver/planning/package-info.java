/**
 * Questions that choose lines: where to put devices, which to move, which lines to open, and in
 * which order to repair them. Start at {@link org.facts.solver.planning.Planner}. {@link
 * org.facts.solver.planning.ExactCover} builds the networks that show why such questions are hard.
 */
@NullMarked
package org.facts.solver.planning;

import org.jspecify.annotations.NullMarked;
