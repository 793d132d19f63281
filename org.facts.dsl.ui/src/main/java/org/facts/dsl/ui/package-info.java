/**
 * The Eclipse plug-in's identity, and the icons, colours and UI thread that all of its parts share.
 */
@NullMarked
package org.facts.dsl.ui;

import org.jspecify.annotations.NullMarked;
