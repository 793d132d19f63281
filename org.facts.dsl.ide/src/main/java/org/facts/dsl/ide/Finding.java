package org.facts.dsl.ide;

import org.facts.dsl.Span;
import org.facts.solver.io.Diagnostic.Severity;

/** An error, a warning or a note, on a line of the text that is counted from 1. */
public record Finding(Span span, int line, Severity severity, String code, String message) {}
