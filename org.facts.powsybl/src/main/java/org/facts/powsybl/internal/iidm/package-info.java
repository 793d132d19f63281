/** Describes a network of PowSyBl's own model, IIDM, to the builder that all formats share. */
@NullMarked
package org.facts.powsybl.internal.iidm;

import org.jspecify.annotations.NullMarked;
