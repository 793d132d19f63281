/**
 * Linear and mixed-integer models, their results and their file formats. Nothing here knows of
 * grids or of any one engine.
 */
@NullMarked
package org.facts.solver.internal.lp;

import org.jspecify.annotations.NullMarked;
