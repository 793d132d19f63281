/**
 * Networks, the problems posed on them, and their verified solutions. Start at {@link
 * org.facts.solver.Network} and {@link org.facts.solver.Solver}.
 */
@NullMarked
package org.facts.solver;

import org.jspecify.annotations.NullMarked;
