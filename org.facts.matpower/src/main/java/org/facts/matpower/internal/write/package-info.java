/** Puts a network or a solution into the tables of a case, and writes them out. */
@NullMarked
package org.facts.matpower.internal.write;

import org.jspecify.annotations.NullMarked;
