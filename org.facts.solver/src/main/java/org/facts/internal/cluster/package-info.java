/** How the command reaches a cluster without depending on the module that holds Spark. */
@NullMarked
package org.facts.internal.cluster;

import org.jspecify.annotations.NullMarked;
