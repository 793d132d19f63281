/**
 * Validates the EMF model of each statement and compiles it to a network, scenarios and studies.
 */
@NullMarked
package org.facts.dsl.internal.compile;

import org.jspecify.annotations.NullMarked;
