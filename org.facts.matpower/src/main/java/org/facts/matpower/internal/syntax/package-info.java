/** Parses the MATLAB in which cases are written. */
@NullMarked
package org.facts.matpower.internal.syntax;

import org.jspecify.annotations.NullMarked;
