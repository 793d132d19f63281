/**
 * HiGHS and lp_solve behind {@link org.facts.solver.internal.lp.Session}, through their C
 * interfaces.
 */
@NullMarked
package org.facts.solver.internal.engine;

import org.jspecify.annotations.NullMarked;
