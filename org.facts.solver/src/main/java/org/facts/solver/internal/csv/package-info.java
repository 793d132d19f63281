/** CSV that spreadsheets open safely. */
@NullMarked
package org.facts.solver.internal.csv;

import org.jspecify.annotations.NullMarked;
