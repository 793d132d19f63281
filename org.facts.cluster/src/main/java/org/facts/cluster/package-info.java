/** Makes the runs of a study on Apache Spark. Nothing else in FLDC depends on it. */
@NullMarked
package org.facts.cluster;

import org.jspecify.annotations.NullMarked;
