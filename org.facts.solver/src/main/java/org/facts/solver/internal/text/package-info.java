/** Files as people have them: decoding input, writing output safely, and spelling numbers. */
@NullMarked
package org.facts.solver.internal.text;

import org.jspecify.annotations.NullMarked;
