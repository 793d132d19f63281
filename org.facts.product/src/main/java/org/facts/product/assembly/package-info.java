/** Build steps that put the workbench and the update site together from Maven's artifacts. */
@NullMarked
package org.facts.product.assembly;

import org.jspecify.annotations.NullMarked;
