/** The command Place Devices: its question, its steps, and the offer to write the ranges. */
@NullMarked
package org.facts.dsl.ui.placing;

import org.jspecify.annotations.NullMarked;
