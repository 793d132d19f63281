/** The user's settings, and their page. */
@NullMarked
package org.facts.dsl.ui.preferences;

import org.jspecify.annotations.NullMarked;
