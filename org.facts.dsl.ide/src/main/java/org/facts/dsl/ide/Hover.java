package org.facts.dsl.ide;

import org.facts.dsl.Span;

/** What a span means, in plain text with one statement on each line. */
public record Hover(Span span, String title, String text) {}
