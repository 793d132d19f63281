/** Starts an assembled workbench. It needs nothing but the JDK. */
@NullMarked
package org.facts.product.launch;

import org.jspecify.annotations.NullMarked;
