/** What is drawn into the text: problems, folds, results and the Solve links. */
@NullMarked
package org.facts.dsl.ui.editor.marks;

import org.jspecify.annotations.NullMarked;
