/** What both the tables and the diagram read from a solution. */
@NullMarked
package org.facts.report.internal.state;

import org.jspecify.annotations.NullMarked;
