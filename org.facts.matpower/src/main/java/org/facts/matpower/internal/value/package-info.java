/** MATLAB's immutable values, and the failures and limits of computing them. */
@NullMarked
package org.facts.matpower.internal.value;

import org.jspecify.annotations.NullMarked;
