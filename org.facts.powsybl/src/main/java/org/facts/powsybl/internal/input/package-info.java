/**
 * What stands between a user's file and PowSyBl: the limits on archives and XML, and the messages
 * for what fails. PowSyBl is handed streams, and never a path.
 */
@NullMarked
package org.facts.powsybl.internal.input;

import org.jspecify.annotations.NullMarked;
