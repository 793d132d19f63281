/** What the language and the command line must agree on when they accept or refuse a request. */
@NullMarked
package org.facts.internal.request;

import org.jspecify.annotations.NullMarked;
