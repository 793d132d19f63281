/**
 * The AC problem as a nonlinear program, the search for its optima, and {@code AcVerifier}, which
 * knows neither.
 */
@NullMarked
package org.facts.solver.internal.ac;

import org.jspecify.annotations.NullMarked;
