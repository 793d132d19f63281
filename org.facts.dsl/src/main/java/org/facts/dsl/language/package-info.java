/**
 * The Xtext grammar, from which the build generates the lexer, the parser and the EMF model, and
 * the set-up that lets EMF load a .fldc file as a resource.
 */
@NullMarked
package org.facts.dsl.language;

import org.jspecify.annotations.NullMarked;
