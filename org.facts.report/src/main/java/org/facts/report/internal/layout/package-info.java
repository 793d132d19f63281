/**
 * Places the vertices of a graph in the plane, the same way on every machine. Lengths are in units
 * of a typical edge.
 */
@NullMarked
package org.facts.report.internal.layout;

import org.jspecify.annotations.NullMarked;
