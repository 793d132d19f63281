/**
 * The readers of the formats that come through PowSyBl. They are services of {@link
 * org.facts.solver.io.NetworkReader}, and load no class of PowSyBl until a file is opened.
 */
@NullMarked
package org.facts.powsybl;

import org.jspecify.annotations.NullMarked;
