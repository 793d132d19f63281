/** What the tests of every module share. */
@NullMarked
package org.facts.testing;

import org.jspecify.annotations.NullMarked;
