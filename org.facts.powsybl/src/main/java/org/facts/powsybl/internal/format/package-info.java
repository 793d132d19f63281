/** Reads the formats that are one file each: UCTE-DEF, XIIDM, RAWX and IEEE CDF. */
@NullMarked
package org.facts.powsybl.internal.format;

import org.jspecify.annotations.NullMarked;
