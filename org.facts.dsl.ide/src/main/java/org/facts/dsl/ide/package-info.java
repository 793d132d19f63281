/**
 * What an editor does with .fldc text, with no UI. {@link org.facts.dsl.ide.Analysis} answers
 * questions about one parsed text; {@link org.facts.dsl.ide.Highlighter} and {@link
 * org.facts.dsl.ide.Comments} need no parse. All accept any text, and offsets count its chars.
 */
@NullMarked
package org.facts.dsl.ide;

import org.jspecify.annotations.NullMarked;
