/**
 * Inequalities that every real solution obeys and the hull LP's solution does not. They are what
 * tightens the bound on large networks.
 */
@NullMarked
package org.facts.solver.internal.cuts;

import org.jspecify.annotations.NullMarked;
