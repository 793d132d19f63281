/**
 * Makes a network of the equipment in a utility's file, by rules that are the same for every
 * format. A reader describes the equipment to a {@link org.facts.internal.equipment.GridBuilder}.
 */
@NullMarked
package org.facts.internal.equipment;

import org.jspecify.annotations.NullMarked;
