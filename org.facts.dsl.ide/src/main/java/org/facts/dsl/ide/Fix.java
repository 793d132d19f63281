package org.facts.dsl.ide;

import java.util.List;

/** A way to mend a finding. */
public record Fix(String label, List<Edit> edits) {}
