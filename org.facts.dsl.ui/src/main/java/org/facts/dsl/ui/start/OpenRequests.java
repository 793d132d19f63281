package org.facts.dsl.ui.start;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.facts.dsl.ui.Background;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.Ui;
import org.facts.dsl.ui.build.Sources;
import org.facts.dsl.ui.editor.Editors;
import org.facts.dsl.ui.wizards.ImportCaseWizard;
import org.facts.solver.io.NetworkReader;
import org.facts.solver.io.NetworkReaders;

/**
 * Serves the launcher, which leaves each path to open as a file in the folder that the system
 * property {@code fldc.requests} names. That reaches a workbench that is already running, too.
 */
public final class OpenRequests implements IStartup {
  private static final int POLL_MILLIS = 400;

  @Override
  public void earlyStartup() {
    String folder = System.getProperty("fldc.requests");
    if (folder != null) {
      onPage(MainWindow::prepare);
      TimerTask poll =
          new TimerTask() {
            @Override
            public void run() {
              take(Path.of(folder));
            }
          };
      new Timer("FLDC open requests", true).schedule(poll, 0, POLL_MILLIS);
    }
  }

  private static void take(Path folder) {
    if (!PlatformUI.isWorkbenchRunning() || !Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*.path")) {
      for (Path request : requests) {
        String path = Files.readString(request);
        Files.delete(request);
        Background.run("Opening " + path, () -> serve(path));
      }
    } catch (IOException e) {
      Plugin.log("Could not read the requests in " + folder, e);
    }
  }

  private static void serve(String request) {
    try {
      // As one operation, so that the builder starts on a complete project.
      ResourcesPlugin.getWorkspace().run(monitor -> open(request), null);
    } catch (CoreException e) {
      Ui.refuse("Open", request + " cannot be opened: " + e.getMessage());
    }
  }

  private static void open(String request) throws CoreException {
    if (request.isEmpty()) {
      IFile example = Projects.examples();
      onPage(
          page -> {
            if (page.getEditorReferences().length == 0 && example.exists()) {
              show(page, example);
            }
          });
      return;
    }
    Path path = Path.of(request);
    Optional<IResource> included = Projects.include(path);
    Optional<IFile> source =
        included.orElse(null) instanceof IContainer folder
            ? Projects.firstSource(folder)
            : Optional.empty();
    if (source.isPresent()) {
      onPage(page -> show(page, source.get()));
    } else if (isCase(path)) {
      Optional<IResource> beside = included.filter(IFile.class::isInstance).or(() -> project(path));
      onPage(
          page -> {
            included.ifPresent(resource -> select(page, resource));
            ImportCaseWizard.open(
                page.getWorkbenchWindow(), path, new StructuredSelection(beside.stream().toList()));
          });
    } else {
      onPage(
          page ->
              included.ifPresentOrElse(
                  resource -> show(page, resource), () -> Editors.open(page, path)));
    }
  }

  /**
   * A folder of zips may hold several models, so one counts only if it has the loose files of one.
   */
  private static boolean isCase(Path path) {
    File[] members = path.toFile().listFiles(File::isFile);
    Optional<String> format = format(path);
    return format.isPresent()
        && (members == null
            || Stream.of(members)
                .map(File::toPath)
                .anyMatch(
                    file -> NetworkReaders.find(file).isEmpty() && format(file).equals(format)));
  }

  private static Optional<String> format(Path path) {
    return NetworkReaders.detect(path).map(NetworkReader::formatName);
  }

  /** The project of a folder, or of a file that the explorer hides because of its name. */
  private static Optional<IProject> project(Path path) {
    Path folder = Files.isDirectory(path) ? path : path.resolveSibling("");
    return Stream.of(
            ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(folder.toUri()))
        .map(IResource::getProject)
        .filter(Objects::nonNull)
        .findFirst();
  }

  private static void show(IWorkbenchPage page, IResource resource) {
    select(page, resource);
    if (resource instanceof IFile file) {
      Editors.open(page, Sources.path(file));
    }
  }

  private static void select(IWorkbenchPage page, IResource resource) {
    if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
      explorer.selectReveal(new StructuredSelection(resource));
    }
  }

  private static void onPage(Consumer<IWorkbenchPage> action) {
    Ui.later(
        () -> {
          IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
          window.getShell().forceActive();
          action.accept(window.getActivePage());
        });
  }
}
