/**
 * Evaluates a parsed case. What cannot be evaluated makes unknown all that it could have changed;
 * nothing outside the file is ever run.
 */
@NullMarked
package org.facts.matpower.internal.eval;

import org.jspecify.annotations.NullMarked;
