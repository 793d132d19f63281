package org.facts.dsl.ui.worker;

import java.io.File;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.facts.dsl.ide.StudyQuestion;
import org.facts.report.HtmlReport;
import org.facts.solver.study.StudyFolder;
import org.facts.solver.study.StudyPlan;
import org.facts.solver.study.StudyProgress;
import org.facts.solver.study.StudyResult;

/** Runs a study into a folder, or resumes it there, and writes its report under {@code title}. */
public record StudyTask(StudyQuestion question, Settings settings, File folder, String title)
    implements Task<StudyProgress, StudyTask.End> {

  /** How many rows the report has, which after a cancellation is fewer than planned. */
  public record End(int finished, int planned, File report) {}

  @Override
  public End run(Consumer<StudyProgress> progress, BooleanSupplier cancelled) throws IOException {
    StudyPlan plan =
        question.plan(settings.applyTo(StudyPlan.DEFAULT_OPTIONS).withCancellation(cancelled));
    try (StudyFolder opened = StudyFolder.open(folder.toPath(), plan)) {
      StudyResult result = opened.run(progress);
      opened.writeReport(HtmlReport.of(title, result));
      return new End(result.rows().size(), result.planned(), opened.report().toFile());
    }
  }
}
