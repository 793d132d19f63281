/** What helps to write: colours, completion, quick fixes, hovers, links, outline and commands. */
@NullMarked
package org.facts.dsl.ui.editor.assist;

import org.jspecify.annotations.NullMarked;
