/** Reads PSS/E RAW files. Programs reach the reader through {@code NetworkReaders}. */
@NullMarked
package org.facts.psse;

import org.jspecify.annotations.NullMarked;
