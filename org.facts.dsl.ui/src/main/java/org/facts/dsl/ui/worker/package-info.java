/**
 * Runs the engines in a child process, so that a native crash cannot take the workbench and its
 * unsaved work with it. Nothing here knows Eclipse.
 */
@NullMarked
package org.facts.dsl.ui.worker;

import org.jspecify.annotations.NullMarked;
