/**
 * What the readers of network files have in common: located messages, and the interface by which
 * one format imports another.
 */
@NullMarked
package org.facts.solver.io;

import org.jspecify.annotations.NullMarked;
