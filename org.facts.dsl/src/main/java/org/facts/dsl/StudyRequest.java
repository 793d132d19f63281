package org.facts.dsl;

import java.util.Optional;
import org.facts.solver.Problem;
import org.facts.solver.study.Study;

/**
 * A {@code study} statement.
 *
 * @param name unique in its file; any text, so not always fit to name a folder
 * @param study its kind, with the defaults for the settings that it leaves out
 * @param problem what each run solves, where the statement says so
 * @param conditions the scenario that it starts from, and the options of each run
 * @param span the whole statement
 */
public record StudyRequest(
    String name, Study study, Optional<Problem> problem, Conditions conditions, Span span) {}
