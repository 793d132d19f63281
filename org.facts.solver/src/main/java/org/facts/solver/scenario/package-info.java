/** What-if changes to a network: damage, congestion and new devices, named or drawn at random. */
@NullMarked
package org.facts.solver.scenario;

import org.jspecify.annotations.NullMarked;
