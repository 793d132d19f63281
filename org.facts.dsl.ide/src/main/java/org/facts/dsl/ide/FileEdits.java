package org.facts.dsl.ide;

import java.nio.file.Path;
import java.util.List;

/** The edits of one file, in the order of its text. */
public record FileEdits(Path file, List<Edit> edits) {}
