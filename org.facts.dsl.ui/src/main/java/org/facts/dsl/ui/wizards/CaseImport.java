package org.facts.dsl.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.facts.dsl.FldcWriter;
import org.facts.dsl.Syntax;
import org.facts.dsl.ui.build.Nature;
import org.facts.dsl.ui.build.Sources;
import org.facts.internal.convert.CommentedNetwork;
import org.facts.solver.io.ReadOptions;
import org.facts.solver.scenario.Scenario;

/** What the import wizard was asked to do. */
record CaseImport(CaseSource source, Scenario scenario, Way way, IFile target) {
  /** What the new file is. */
  enum Way {
    /** It imports the case where that is. */
    IMPORT,
    /** It imports a copy beside it. */
    IMPORT_COPY,
    /** It holds the whole network. */
    CONVERT
  }

  /** Writes nothing unless the case can be read and the scenario fits it. */
  void run(IProgressMonitor monitor) throws CoreException {
    monitor.beginTask("Reading " + source.path().getFileName(), IProgressMonitor.UNKNOWN);
    // A converted file repeats the notices in its header, and an import shows them on its line.
    CaseSource.Read read = source.read(scenario);
    Map<IFile, byte[]> files =
        way == Way.IMPORT_COPY ? copies(read.grid().source().files()) : new LinkedHashMap<>();
    IProject project = target.getProject();
    boolean isNew = !project.exists();
    new ContainerGenerator(target.getParent().getFullPath()).generateContainer(null);
    if (isNew) {
      Nature.addTo(project);
    }
    files.put(target, text(read).getBytes(StandardCharsets.UTF_8));
    for (Map.Entry<IFile, byte[]> file : files.entrySet()) {
      new ContainerGenerator(file.getKey().getParent().getFullPath()).generateContainer(null);
      file.getKey().create(new ByteArrayInputStream(file.getValue()), false, null);
    }
  }

  /** The copies that are still needed. One that is there already must be the same. */
  private Map<IFile, byte[]> copies(List<Path> originals) throws CoreException {
    Map<IFile, byte[]> copies = new LinkedHashMap<>();
    for (Path original : originals.stream().filter(Files::isRegularFile).toList()) {
      IFile copy = target.getParent().getFile(IPath.fromPath(placeOfCopy(original)));
      try {
        if (copy.getLocation() == null || !Files.exists(Sources.path(copy))) {
          copies.put(copy, Files.readAllBytes(original));
        } else if (Files.mismatch(original, Sources.path(copy)) >= 0) {
          throw new CoreException(
              Status.error(
                  "Another "
                      + copy.getName()
                      + " is in that folder. Choose another folder, or make no copy."));
        }
      } catch (IOException e) {
        throw new CoreException(Status.error(original + " cannot be copied: " + e.getMessage(), e));
      }
    }
    return copies;
  }

  /** The copies lie to each other as the originals do, so that a model's folder stays a folder. */
  private Path placeOfCopy(Path original) {
    Path around = source.path().resolveSibling("");
    return original.startsWith(around) ? around.relativize(original) : original.getFileName();
  }

  private String text(CaseSource.Read read) {
    CommentedNetwork grid = read.grid();
    if (way == Way.CONVERT) {
      return new FldcWriter()
          .rounded()
          .withHeader(grid.header())
          .withBusComments(grid::busComment)
          .withLineComments(grid::lineComment)
          .withLinkComments(grid::linkComment)
          .write(grid.network());
    }
    Path path = way == Way.IMPORT_COPY ? source.path().getFileName() : pathFromTarget();
    String written = String.valueOf(path).replace(File.separatorChar, '/');
    ReadOptions options = source.options();
    String imported =
        quoted(written.isEmpty() ? "." : written)
            + options.encoding().map(it -> " encoding \"" + it.name() + "\"").orElse("")
            + options
                .model()
                .filter(it -> it != read.reader().defaultModel())
                .map(it -> " model " + it.word())
                .orElse("");
    return ImportingFile.text(imported, grid.source().network(), scenario);
  }

  /** A path needs its quotes even where it is one word, as the name of a folder may be. */
  private static String quoted(String path) {
    String spelled = Syntax.spell(path);
    return spelled.startsWith("\"") ? spelled : '"' + spelled + '"';
  }

  /** A relative path where both files would move together, and otherwise an absolute one. */
  private Path pathFromTarget() {
    Path folder = Sources.path(target.getParent());
    Path project = Sources.path(target.getProject());
    Path path = source.path();
    return path.startsWith(folder) || (path.startsWith(project) && folder.startsWith(project))
        ? folder.relativize(path)
        : path;
  }
}
