/**
 * The most that can be supplied so that no single outage overloads a line. Start at {@link
 * org.facts.solver.security.Security}.
 */
@NullMarked
package org.facts.solver.security;

import org.jspecify.annotations.NullMarked;
