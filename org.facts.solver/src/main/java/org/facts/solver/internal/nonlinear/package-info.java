/** Smooth programs that need not be convex, and a barrier method that finds their local optima. */
@NullMarked
package org.facts.solver.internal.nonlinear;

import org.jspecify.annotations.NullMarked;
