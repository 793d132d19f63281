/**
 * Many solves of one network: the paper's three experiments, and single outages and trips. Start at
 * {@link org.facts.solver.study.StudyPlan}.
 */
@NullMarked
package org.facts.solver.study;

import org.jspecify.annotations.NullMarked;
