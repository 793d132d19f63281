/** The editor, and the live analysis and results that its features and the views follow. */
@NullMarked
package org.facts.dsl.ui.editor;

import org.jspecify.annotations.NullMarked;
