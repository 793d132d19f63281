/** The algorithms that find answers and prove bounds, and the record of the best of each. */
@NullMarked
package org.facts.solver.internal.search;

import org.jspecify.annotations.NullMarked;
