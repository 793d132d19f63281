package org.facts.dsl.ui.solving;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.StudyQuestion;
import org.facts.dsl.ui.Background;
import org.facts.dsl.ui.Engines;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.WorkspaceFiles;
import org.facts.dsl.ui.preferences.Preferences;
import org.facts.dsl.ui.worker.Settings;
import org.facts.dsl.ui.worker.StudyTask;
import org.facts.dsl.ui.worker.TaskFailedException;
import org.facts.report.Display;
import org.facts.solver.study.StudyProgress;

/**
 * Runs a study and opens its report. Its folder's name ends in a digest of its input, so the same
 * study resumes and a changed one never overwrites earlier results.
 */
final class StudyJob extends RunJob {
  private static final String FOLDER = "study-results";

  private final StudyTask task;
  private final Optional<IFolder> results;
  private int counted = -1;

  private StudyJob(Path file, Target target, StudyQuestion question) {
    super("Running", file, target, question);
    Settings settings = Preferences.settings();
    String title = String.valueOf(file.getFileName());
    results = WorkspaceFiles.at(file).map(found -> found.getProject().getFolder(FOLDER));
    // Unlike a record's hash code, that of its text is the same in every process.
    String digest = HexFormat.of().toHexDigits((question + " " + settings).hashCode());
    Path folder =
        results
            .map(found -> found.getLocation().toPath())
            .orElse(file.resolveSibling(FOLDER))
            .resolve(title.replaceFirst("\\.fldc$", "") + "-" + target.fileName() + "-" + digest);
    task = new StudyTask(question, settings, folder.toFile(), title);
  }

  static Optional<StudyJob> of(Analysis analysis, Target target) {
    return target
        .statement()
        .flatMap(analysis::study)
        .map(question -> new StudyJob(analysis.file(), target, question));
  }

  @Override
  Run execute(IProgressMonitor monitor) throws TaskFailedException {
    report("starting…", monitor);
    StudyTask.End end =
        Engines.workers().run(task, progress -> advance(progress, monitor), monitor::isCanceled);
    // This job's own rule does not let it change the workspace.
    results.ifPresent(folder -> Background.run("Refreshing " + FOLDER, () -> refresh(folder)));
    String text = Display.count(end.planned(), "run");
    if (end.finished() == end.planned()) {
      Reports.open(end.report().toPath());
    } else {
      text = "stopped after " + end.finished() + " of " + text + "; run it again to resume";
    }
    return new Run.Reported(task.question(), text, end.report().toPath());
  }

  private void advance(StudyProgress progress, IProgressMonitor monitor) {
    if (counted < 0) {
      monitor.beginTask("", progress.planned());
      counted = 0;
    }
    monitor.worked(progress.finished() - counted);
    counted = progress.finished();
    String text = progress.finished() + " of " + Display.count(progress.planned(), "run");
    if (progress.secondsLeft().isPresent()) {
      text += " · " + Display.seconds(Math.ceil(progress.secondsLeft().getAsDouble())) + " left";
    }
    report(text, monitor);
  }

  private static void refresh(IFolder folder) {
    try {
      folder.refreshLocal(IResource.DEPTH_INFINITE, null);
    } catch (CoreException e) {
      Plugin.log("Could not refresh " + folder.getFullPath(), e);
    }
  }
}
