/**
 * From a model's numbers to an answer in the user's units, and the verifier that every answer must
 * pass.
 */
@NullMarked
package org.facts.solver.internal.answer;

import org.jspecify.annotations.NullMarked;
