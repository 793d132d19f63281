/**
 * Secure solves. The intact network is an ordinary circuit, and the state after an outage is
 * written beside it with distribution factors, for those limits and devices that turn out to
 * matter. {@link org.facts.solver.internal.security.SecureSolve} is the way in.
 */
@NullMarked
package org.facts.solver.internal.security;

import org.jspecify.annotations.NullMarked;
