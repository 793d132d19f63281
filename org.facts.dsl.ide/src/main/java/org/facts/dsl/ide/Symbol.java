package org.facts.dsl.ide;

import org.facts.dsl.Span;

/** A name in the text. Its kind is "bus", "line", "link" or "scenario". */
public record Symbol(Span span, String name, String kind) {}
