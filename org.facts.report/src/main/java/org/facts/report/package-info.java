/**
 * Results for people and for other programs: summaries, JSON, CSV, SVG and HTML. Each report is a
 * pure function that returns text, to be stored as UTF-8.
 */
@NullMarked
package org.facts.report;

import org.jspecify.annotations.NullMarked;
