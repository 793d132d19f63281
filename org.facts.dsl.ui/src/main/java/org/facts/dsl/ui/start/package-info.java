/** Opens what fldc ide was asked to open. */
@NullMarked
package org.facts.dsl.ui.start;

import org.jspecify.annotations.NullMarked;
