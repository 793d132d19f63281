/** The pages of the reports, and the tables, charts and drawings on them. */
@NullMarked
package org.facts.report.internal.html;

import org.jspecify.annotations.NullMarked;
