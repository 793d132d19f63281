/** The commands that write a statement for the user and run it: AC, secure, moves and repairs. */
@NullMarked
package org.facts.dsl.ui.asking;

import org.jspecify.annotations.NullMarked;
