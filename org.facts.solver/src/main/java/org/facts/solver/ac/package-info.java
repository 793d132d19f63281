/**
 * The greatest supply under the full AC equations. Start at {@link org.facts.solver.ac.AcSolver},
 * which takes a network and the {@link org.facts.solver.ac.AcData} of its source.
 */
@NullMarked
package org.facts.solver.ac;

import org.jspecify.annotations.NullMarked;
