package org.facts.product.inside;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.testing.TestableObject;
import org.facts.dsl.ui.Perspective;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.start.OpenRequests;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * The application that starts the real IDE and runs JUnit on its UI thread. It runs the classes or
 * methods in the property {@code fldc.tests}, and leaves one file for each outcome in the folder
 * {@code fldc.outcomes}: its name, its status, and any stack trace.
 */
public final class Harness implements IApplication {
  private final Path outcomes = Path.of(System.getProperty("fldc.outcomes"));
  private int count;

  @Override
  public Object start(IApplicationContext context) throws Exception {
    TestableObject workbench = PlatformUI.getTestableObject();
    workbench.setTestHarness(
        () -> {
          workbench.testingStarting();
          workbench.runTest(this::runTests);
          // As the user quits: testingFinished would leave the workspace unsaved.
          Display.getDefault().asyncExec(() -> PlatformUI.getWorkbench().close());
        });
    Class<?> ide =
        Platform.getBundle("org.eclipse.ui.ide.application")
            .loadClass("org.eclipse.ui.internal.ide.application.IDEApplication");
    return ((IApplication) ide.getConstructor().newInstance()).start(context);
  }

  @Override
  public void stop() {}

  /** A workbench that is not ours neither starts in our perspective nor serves the launcher. */
  private static void adopt() {
    if (Platform.getBundle("org.facts.product") == null) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      Ide.page()
          .setPerspective(workbench.getPerspectiveRegistry().findPerspectiveWithId(Perspective.ID));
      new OpenRequests().earlyStartup();
    }
  }

  private void runTests() {
    adopt();
    Widgets.window().setBounds(Widgets.window().getDisplay().getBounds());
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(Plugin.class.getClassLoader());
    var selectors =
        Arrays.stream(System.getProperty("fldc.tests").split(","))
            .map(name -> Harness.class.getPackageName() + "." + name)
            .map(
                name ->
                    name.contains("#")
                        ? DiscoverySelectors.selectMethod(name)
                        : DiscoverySelectors.selectClass(name))
            .toList();
    var launcher = LauncherFactory.create();
    var plan =
        launcher.discover(LauncherDiscoveryRequestBuilder.request().selectors(selectors).build());
    // The tests must meet the plug-in as users do, without this loader on the thread.
    thread.setContextClassLoader(usual);
    launcher.execute(
        plan,
        new TestExecutionListener() {
          @Override
          public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (test.isTest() || result.getThrowable().isPresent()) {
              String parent = plan.getParent(test).map(TestIdentifier::getDisplayName).orElse("");
              record(parent + "." + test.getDisplayName(), result);
            }
          }
        });
    write("finished", "");
  }

  private void record(String name, TestExecutionResult result) {
    StringWriter trace = new StringWriter();
    result.getThrowable().ifPresent(error -> error.printStackTrace(new PrintWriter(trace)));
    write((1000 + count++) + ".outcome", name + "\n" + result.getStatus() + "\n" + trace);
  }

  private void write(String name, String text) {
    try {
      Files.writeString(outcomes.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
