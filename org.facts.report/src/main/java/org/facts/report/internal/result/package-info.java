/** The page of a solve: what it says about each kind of result. */
@NullMarked
package org.facts.report.internal.result;

import org.jspecify.annotations.NullMarked;
