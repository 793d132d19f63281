/** The wizards for new projects and files, and for importing and exporting a case. */
@NullMarked
package org.facts.dsl.ui.wizards;

import org.jspecify.annotations.NullMarked;
