/**
 * The problems of a network as linear models. A line has a flow F and a drop Δ, which is its angle
 * difference less its shift; its power law is Δ = xF, with the reactance x = 1 / susceptance.
 */
@NullMarked
package org.facts.solver.internal.formulation;

import org.jspecify.annotations.NullMarked;
