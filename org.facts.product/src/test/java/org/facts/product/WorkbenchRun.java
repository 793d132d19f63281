package org.facts.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.facts.product.assembly.Bundle;
import org.facts.product.assembly.Folders;
import org.facts.product.launch.Installation;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.TestAbortedException;

/**
 * Runs tests of the package {@code inside} in a real workbench, and reports each as a test here.
 *
 * @param workbench an installation with the plug-in
 * @param folder emptied, then left with the workspace and the output, to look into a failure
 * @param environment variables to add
 */
record WorkbenchRun(Path workbench, Path folder, Map<String, String> environment) {
  static final Path MODULE = Prerequisites.root().resolve("org.facts.product");
  static final Path WORKBENCH = MODULE.resolve("target/workbench");

  private static final String TEST_LIBRARIES =
      "(junit-|opentest4j-|apiguardian-|assertj-|byte-buddy-|org.facts.testing).*";

  /** A run in the workbench of this build. */
  static WorkbenchRun named(String name) {
    return new WorkbenchRun(WORKBENCH, MODULE.resolve("target/runs").resolve(name), Map.of());
  }

  /** The names of all the test classes that belong inside. */
  static String allTests() throws IOException {
    return String.join(
        ",",
        Folders.files(MODULE.resolve("src/test/java/org/facts/product/inside")).stream()
            .map(file -> file.getFileName().toString().replace(".java", ""))
            .filter(name -> name.endsWith("Test"))
            .toList());
  }

  /** Takes simple class names, each perhaps with {@code #method}, joined by commas. */
  List<DynamicTest> run(String tests) throws IOException, InterruptedException {
    Path outcomes = folder.resolve("outcomes");
    Path output = folder.resolve("output.txt");
    Path workspace = folder.resolve("work space");
    try (Screen screen = new Screen()) {
      Folders.delete(folder);
      Files.createDirectories(outcomes);
      Bundle fragment = fragment();
      List<String> command =
          new Installation(workbench)
              .command(
                  workspace,
                  List.of(fragment.infoLine(fragment.path().toUri().toString())),
                  List.of(
                      "-Declipse.application=org.facts.product.tests.application",
                      "-Dfldc.tests=" + tests,
                      "-Dfldc.outcomes=" + outcomes,
                      "-Dfldc.requests=" + Files.createDirectories(folder.resolve("requests")),
                      "-Dfldc.root=" + Prerequisites.root()));
      ProcessBuilder builder = screen.process(command).redirectOutput(output.toFile());
      builder.environment().putAll(environment);
      Process process = builder.start();
      process.waitFor(15, TimeUnit.MINUTES);
      process.destroyForcibly().waitFor();
    } catch (TestAbortedException missing) {
      // Thrown from a test factory, it would count as no test at all and not as a skipped one.
      return List.of(
          dynamicTest("in the workbench", () -> Assumptions.abort(missing.getMessage())));
    }
    List<DynamicTest> results = new ArrayList<>();
    for (Path file : Folders.files(outcomes)) {
      if (file.toString().endsWith(".outcome")) {
        results.add(replay(Files.readString(file).split("\n", 3)));
      }
    }
    int ran = results.size();
    Path log = workspace.resolve(".metadata/.log");
    results.add(
        dynamicTest(
            "the workbench ran to the end and its error log is empty",
            () -> {
              assertThat(Files.exists(log) ? Files.readString(log) : "").isEmpty();
              assertThat(outcomes.resolve("finished")).as(Files.readString(output)).exists();
              assertThat(ran).isPositive();
            }));
    return results;
  }

  private static DynamicTest replay(String[] outcome) {
    return dynamicTest(
        outcome[0],
        () -> {
          String report = outcome[0] + ": " + outcome[2];
          Assumptions.assumeFalse(outcome[1].equals("ABORTED"), report);
          Assertions.assertEquals("SUCCESSFUL", outcome[1], report);
        });
  }

  private Bundle fragment() throws IOException {
    List<Path> libraries = new ArrayList<>();
    for (Path entry : Folders.entries(System.getProperty("java.class.path"))) {
      Path named = Files.isDirectory(entry) ? entry.getParent().getParent() : entry;
      if (named.getFileName().toString().matches(TEST_LIBRARIES)) {
        libraries.add(entry);
      }
    }
    Bundle fragment = Bundle.embed(MODULE.resolve("src/test/fragment"), libraries, "1.0.0", folder);
    Folders.copy(MODULE.resolve("target/test-classes"), fragment.path());
    return fragment;
  }
}
