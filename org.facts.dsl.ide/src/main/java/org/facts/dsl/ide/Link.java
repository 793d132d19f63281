package org.facts.dsl.ide;

import org.facts.dsl.Span;

/** The way from a name to its declaration, or from a path to its file. */
public record Link(Span origin, Location target) {}
