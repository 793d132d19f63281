/** Finds the case in a .m or .mat file, checks it, and turns it into a network. */
@NullMarked
package org.facts.matpower.internal.read;

import org.jspecify.annotations.NullMarked;
