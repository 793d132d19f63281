/** Runs the generated parser one statement at a time, explains syntax errors, and formats. */
@NullMarked
package org.facts.dsl.internal.syntax;

import org.jspecify.annotations.NullMarked;
