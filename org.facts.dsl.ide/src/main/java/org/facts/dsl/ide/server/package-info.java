/**
 * The language server: the editor services over the Language Server Protocol. One thread handles
 * all messages in their order and owns all state; solves run on a second.
 */
@NullMarked
package org.facts.dsl.ide.server;

import org.jspecify.annotations.NullMarked;
