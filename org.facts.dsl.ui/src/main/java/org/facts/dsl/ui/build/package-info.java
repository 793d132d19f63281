/** The project nature and its builder: problem markers, and models under model-gen. */
@NullMarked
package org.facts.dsl.ui.build;

import org.jspecify.annotations.NullMarked;
