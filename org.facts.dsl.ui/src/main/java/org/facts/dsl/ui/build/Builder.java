package org.facts.dsl.ui.build;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.facts.dsl.Span;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.Finding;
import org.facts.dsl.ide.Target;
import org.facts.dsl.ui.Engines;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.WorkspaceFiles;
import org.facts.dsl.ui.preferences.Preferences;
import org.facts.dsl.ui.solving.LatestRuns;
import org.facts.dsl.ui.solving.Solves;
import org.facts.dsl.ui.worker.TaskFailedException;
import org.facts.internal.text.TextFile;
import org.facts.internal.text.TextPosition;
import org.facts.runner.Answer;
import org.facts.runner.Compile;
import org.facts.runner.Request;
import org.facts.runner.Solve;
import org.facts.runner.SolverSettings;
import org.facts.solver.ModelFormat;
import org.facts.solver.io.Diagnostic.Severity;
import org.facts.solver.io.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Validates, compiles and solves each file that has changed, or whose imports have. It compares
 * stamps and does not read the delta, because an import may lie outside the workspace.
 */
public final class Builder extends IncrementalProjectBuilder {
  static final String ID = Plugin.ID + ".builder";

  private final Map<IFile, Built> built = new HashMap<>();

  @Override
  public @Nullable ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    // A build that the user starts then holds no lock. An automatic one holds the workspace anyway.
    return null;
  }

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    List<IFile> sources = Sources.in(getProject());
    for (IFile file : Set.copyOf(built.keySet())) {
      if (!file.exists()) {
        LatestRuns.retain(built.remove(file).inputs().get(0).file(), Set.of());
      }
    }
    List<IFile> changed =
        sources.stream().filter(file -> kind == FULL_BUILD || !isUpToDate(file)).toList();
    SubMonitor progress = SubMonitor.convert(monitor, changed.size());
    for (IFile file : changed) {
      progress.subTask(file.getName());
      built.remove(file);
      try {
        built.put(file, build(file, progress.split(1)));
      } catch (CoreException e) {
        // With no lock held, the user may have deleted the file or its project meanwhile.
        if (file.exists()) {
          throw e;
        }
      }
    }
    ModelFolder.of(getProject())
        .retain(
            built.values().stream()
                .flatMap(result -> result.models().stream())
                .collect(Collectors.toSet()));
    return importedProjects();
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    built.clear();
    getProject().deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
    ModelFolder.of(getProject()).retain(Set.of());
  }

  private boolean isUpToDate(IFile file) {
    Built last = built.get(file);
    return last != null
        && last.modification() == file.getModificationStamp()
        && last.format() == Preferences.modelFormat()
        && last.inputs().stream().noneMatch(Stamp::isOutdated)
        && last.models().stream().allMatch(IFile::exists);
  }

  private Built build(IFile file, IProgressMonitor monitor) throws CoreException {
    long modification = file.getModificationStamp();
    ModelFormat format = Preferences.modelFormat();
    Stamp own = Stamp.of(Sources.path(file));
    Analysis analysis;
    try {
      analysis = Analysis.of(own.file(), TextFile.read(own.file()));
    } catch (InvalidInputException e) {
      Markers.replace(
          file,
          e.diagnostics().stream()
              .map(it -> new Finding(new Span(0, 0), 1, it.severity(), it.code(), it.message()))
              .toList());
      return new Built(modification, List.of(own), format, Set.of());
    }
    List<Stamp> inputs =
        Stream.concat(Stream.of(own), analysis.imports().stream().map(Stamp::of)).toList();
    Markers.replace(file, analysis.findings());
    // With unsaved edits, the user may be solving a statement that the file lacks.
    if (!hasUnsavedEdits(file)) {
      Solves.forgetWhatIsGone(analysis);
    }
    Set<IFile> models = compile(file, analysis, format, monitor);
    if (file.getModificationStamp() == modification) {
      Solves.solveIfSmall(analysis);
    }
    return new Built(modification, inputs, format, models);
  }

  private static boolean hasUnsavedEdits(IFile file) {
    IFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getFileBuffer(file.getFullPath(), LocationKind.IFILE);
    return buffer != null && buffer.isDirty();
  }

  private Set<IFile> compile(
      IFile file, Analysis analysis, ModelFormat format, IProgressMonitor monitor)
      throws CoreException {
    ModelFolder folder = ModelFolder.of(getProject());
    Set<IFile> models = new HashSet<>();
    for (Target target : Target.solves(analysis)) {
      Request<Answer> request =
          target.statement().flatMap(any -> target.solve(analysis)).orElse(null);
      // The iterative method is a series of LPs, and MFF's model must not go under its name.
      if (request == null || (request instanceof Solve solve && solve.problem().isHeuristic())) {
        continue;
      }
      try {
        Compile compile = new Compile(request, format);
        String text =
            Engines.workers().run(compile, SolverSettings.NONE, monitor::isCanceled).text();
        IFile model = folder.fileFor(file, target, format, models);
        folder.write(model, text);
        models.add(model);
      } catch (TaskFailedException e) {
        if (monitor.isCanceled()) {
          // Or else the file would count as built, and stay without its model.
          throw new OperationCanceledException();
        }
        int line = TextPosition.START.advance(analysis.text(), target.span().start()).line();
        String message = "No model was written. " + e.getMessage();
        Markers.add(file, new Finding(target.span(), line, Severity.INFO, "no-model", message));
      }
    }
    return models;
  }

  /** The workspace calls this builder for changes in these too. */
  private IProject[] importedProjects() {
    return built.values().stream()
        .flatMap(result -> result.inputs().stream().skip(1))
        .distinct()
        .flatMap(it -> WorkspaceFiles.all(it.file()))
        .map(IFile::getProject)
        .distinct()
        .toArray(IProject[]::new);
  }

  /** What a file was built from, itself first, and into. */
  private record Built(
      long modification, List<Stamp> inputs, ModelFormat format, Set<IFile> models) {}
}
