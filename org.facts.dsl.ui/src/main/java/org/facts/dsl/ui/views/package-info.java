/** The views Results, Network and References, which follow the active editor. */
@NullMarked
package org.facts.dsl.ui.views;

import org.jspecify.annotations.NullMarked;
