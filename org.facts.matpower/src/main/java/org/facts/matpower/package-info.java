/**
 * MATPOWER cases in and out: {@link org.facts.matpower.MatpowerCase} reads one, and {@link
 * org.facts.matpower.MatpowerExport} writes one.
 */
@NullMarked
package org.facts.matpower;

import org.jspecify.annotations.NullMarked;
