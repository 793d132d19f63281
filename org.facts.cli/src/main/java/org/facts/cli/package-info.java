/** The {@code fldc} command: arguments in, and text for a terminal out. */
@NullMarked
package org.facts.cli;

import org.jspecify.annotations.NullMarked;
