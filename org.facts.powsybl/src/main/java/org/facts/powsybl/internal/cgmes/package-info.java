/**
 * Reads CGMES: finds the parts of a model and its boundary set, and checks them before PowSyBl
 * converts them.
 */
@NullMarked
package org.facts.powsybl.internal.cgmes;

import org.jspecify.annotations.NullMarked;
