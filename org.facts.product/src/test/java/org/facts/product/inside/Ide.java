package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.facts.dsl.ide.Hint;
import org.facts.dsl.ui.Background;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.build.Nature;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.preferences.Preferences;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * Gives each test a new FLDC project and the means to drive the workbench. All on the UI thread.
 */
abstract class Ide {
  /** MPF is 16.67 with the device at 1. Set to 4, it lets 23.33 through, with g-l congested. */
  static final String TRIANGLE =
      """
      generator g
      bus b
      load l max 30
      line g-l_10^1
      line g-b_20^[1,4] nominal 1
      line b-l_20^2
      solve mff
      """;

  private static final long PATIENCE_NANOS = Long.getLong("fldc.patience", 120) * 1_000_000_000L;
  private static int projects;

  IProject project;

  @BeforeEach
  void createProject() throws Exception {
    Preferences.STORE.setValue(Preferences.SOLVE_SMALL, false);
    project = ResourcesPlugin.getWorkspace().getRoot().getProject("Grid & Co " + ++projects);
    project.create(null);
    project.open(null);
    Nature.addTo(project);
  }

  @AfterEach
  void tidyUp() throws Exception {
    page().closeAllEditors(false);
    Job.getJobManager().cancel(Background.class);
    settle();
    for (IProject each : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      each.delete(true, true, null);
    }
    for (String key :
        List.of(
            Preferences.ENGINE,
            Preferences.TIME_LIMIT,
            Preferences.GAP,
            Preferences.SMALL_LINES,
            Preferences.MODEL_FORMAT,
            Preferences.BROWSER)) {
      Preferences.STORE.setToDefault(key);
    }
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Keeps the workbench going until the condition holds. */
  static void await(String what, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        Widgets.photograph(Path.of(System.getProperty("fldc.outcomes"), what + ".png"));
        throw new AssertionError("Waited in vain for " + what);
      }
      if (!Display.getCurrent().readAndDispatch()) {
        Thread.sleep(5);
      }
    }
  }

  /** Keeps the workbench going for a while. */
  static void pause(int millis) throws Exception {
    long end = System.nanoTime() + millis * 1_000_000L;
    await("time to pass", () -> System.nanoTime() > end);
  }

  /** Waits until the builder and the plug-in have nothing left to do. */
  static void settle() throws Exception {
    Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
    await("the jobs to end", () -> isIdle() && !Display.getCurrent().readAndDispatch() && isIdle());
  }

  private static boolean isIdle() {
    return Job.getJobManager().find(Background.class).length == 0
        && Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0;
  }

  IFile save(String name, String text) throws Exception {
    IFile file = project.getFile(name);
    ByteArrayInputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    if (file.exists()) {
      file.setContents(bytes, true, false, null);
    } else {
      file.create(bytes, true, null);
    }
    return file;
  }

  /** Makes a script the browser, and gives the link that it makes to each page that is opened. */
  Path browser() throws IOException {
    Path opened = project.getLocation().toPath().resolve("opened.html");
    Path browser = opened.resolveSibling("browser");
    Files.writeString(browser, "#!/bin/sh\nln -s \"$1\" '" + opened + "'\n");
    assertThat(browser.toFile().setExecutable(true)).isTrue();
    Preferences.STORE.setValue(Preferences.BROWSER, browser.toString());
    return opened;
  }

  static String example(String name) throws IOException {
    return Files.readString(Prerequisites.root().resolve("examples").resolve(name));
  }

  static String read(IFile file) throws IOException {
    return Files.readString(file.getLocation().toPath());
  }

  FldcEditor open(String text) throws Exception {
    return open(save("grid.fldc", text));
  }

  static FldcEditor open(IFile file) throws Exception {
    FldcEditor editor = (FldcEditor) IDE.openEditor(page(), file);
    analysed(editor);
    return editor;
  }

  static void analysed(FldcEditor editor) throws Exception {
    await("the analysis", () -> !editor.results().isEdited());
  }

  static void solve(FldcEditor editor) throws Exception {
    command("solve");
    solved(editor);
  }

  static void solved(FldcEditor editor) throws Exception {
    await("an answer", () -> editor.results().currentAnswer().isPresent());
  }

  static double supply(FldcEditor editor) {
    return editor.results().currentAnswer().orElseThrow().solution().supply().orElseThrow();
  }

  static void command(String name) throws Exception {
    page()
        .getWorkbenchWindow()
        .getService(IHandlerService.class)
        .executeCommand(Plugin.ID + "." + name, null);
  }

  static int offset(FldcEditor editor, String text) {
    assertThat(editor.document().get()).contains(text);
    return editor.document().get().indexOf(text);
  }

  /** Puts the caret where {@code marked} has its bar. */
  static void caret(FldcEditor editor, String marked) {
    editor.selectAndReveal(offset(editor, marked.replace("|", "")) + marked.indexOf('|'), 0);
  }

  static void replace(FldcEditor editor, String old, String text) throws Exception {
    editor.document().replace(offset(editor, old), old.length(), text);
  }

  /** The text of the line on which the selection starts. */
  static String selectedLine(FldcEditor editor) throws Exception {
    var line = editor.document().getLineInformationOfOffset(editor.selection().start());
    return editor.document().get(line.getOffset(), line.getLength());
  }

  /** What is drawn at the end of the line that has this text. */
  static String resultAt(FldcEditor editor, String text) throws Exception {
    int line = editor.document().getLineOfOffset(offset(editor, text));
    List<Hint> hints = editor.marks().orElseThrow().lineResults().on(line);
    return String.join(" ", hints.stream().map(Hint::text).toList());
  }

  /** The text under each annotation whose type ends so. */
  static List<String> annotated(FldcEditor editor, String type) {
    IAnnotationModel model = editor.viewer().getAnnotationModel();
    List<String> texts = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position at = model.getPosition(annotation);
              if (annotation.getType().endsWith(type)) {
                texts.add(editor.document().get().substring(at.offset, at.offset + at.length));
              }
            });
    return texts;
  }
}
