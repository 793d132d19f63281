/** Background jobs that solve, and the latest run of each statement. */
@NullMarked
package org.facts.dsl.ui.solving;

import org.jspecify.annotations.NullMarked;
