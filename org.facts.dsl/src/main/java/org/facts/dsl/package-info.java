/**
 * The .fldc language. {@link org.facts.dsl.FldcFile} reads it, {@link org.facts.dsl.FldcWriter}
 * writes it, and {@link org.facts.dsl.Syntax} formats and colours it.
 */
@NullMarked
package org.facts.dsl;

import org.jspecify.annotations.NullMarked;
