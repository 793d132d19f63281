/** Benchmarks, each run by {@code ./benchmark NAME}. */
@NullMarked
package org.facts.tests.bench;

import org.jspecify.annotations.NullMarked;
