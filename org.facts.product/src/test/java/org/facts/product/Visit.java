package org.facts.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.facts.product.assembly.Folders;
import org.facts.testing.Prerequisites;

/**
 * A first use of {@code fldc-ide}, seen from outside: it opens a file that imports a UCTE grid,
 * takes a second from another call, runs a study on a keystroke, and leaves no process behind when
 * it is killed.
 *
 * @param start the command, before its arguments
 * @param home an empty folder to be the user's home
 */
record Visit(List<String> start, Path home) {
  private static final String PAIR = "generator g\nload l max 7\nline g-l_4^1\nline g-l_5^1\n";

  void play() throws Exception {
    Path grids = Files.createDirectories(home.resolve("my grids"));
    Path ucte =
        Files.copy(
            Prerequisites.root().resolve("examples/border.uct"), grids.resolve("border.uct"));
    Path first =
        Files.writeString(grids.resolve("first.fldc"), "import \"border.uct\"\nsolve mff\n");
    Path second = Files.writeString(grids.resolve("second one.fldc"), "study outage o\n" + PAIR);
    Path workspace = home.resolve(".local/share/fldc/workspace");
    Path settings = workspace.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings");
    Files.writeString(
        Files.createDirectories(settings).resolve("org.facts.dsl.ui.prefs"), "browser=true\n");
    Programs.succeed(new ProcessBuilder("chmod", "-R", "a+rwX", home.toString()));

    String xdotool = Prerequisites.program("xdotool").toString();
    try (Screen screen = new Screen()) {
      Path output = home.resolve("output.txt");
      Process launcher = open(screen, first).redirectOutput(output.toFile()).start();
      try {
        Path project = workspace.resolve("my grids");
        await(output, () -> Files.exists(project.resolve("model-gen/my grids/first/mff.lp")));
        assertThat(Programs.succeed(open(screen, second))).contains("already running");
        List<String> keys =
            List.of(
                xdotool, "search", "--onlyvisible", "--name", "second", "windowfocus", "--sync");
        await(output, () -> Programs.run(screen.process(keys)).status() == 0);
        Path results = project.resolve("study-results");
        // Nothing outside shows when the editor has the keyboard, so the key may have to be
        // repeated.
        for (int tries = 0; tries < 1000 && !Files.exists(results); tries++) {
          if (tries % 100 == 5) {
            Programs.succeed(screen.process(List.of(xdotool, "key", "ctrl+r")));
          }
          Thread.sleep(200);
        }
        await(output, () -> Files.exists(results) && named(results, "report.html").size() == 1);
        assertThat(named(results, "results.csv").get(0))
            .content()
            .hasLineCount(3)
            .contains("optimal");
        assertThat(workspace.resolve(".metadata/.log")).doesNotExist();
        assertThat(Folders.files(grids)).containsExactly(ucte, first, second);

        List<ProcessHandle> family = launcher.descendants().toList();
        assertThat(family).hasSizeGreaterThan(1);
        launcher.children().forEach(ProcessHandle::destroyForcibly);
        await(output, () -> family.stream().noneMatch(it -> it.info().command().isPresent()));
        assertThat(launcher.waitFor()).isEqualTo(4);
      } finally {
        launcher.descendants().forEach(ProcessHandle::destroyForcibly);
        launcher.destroyForcibly();
      }
    }
  }

  private ProcessBuilder open(Screen screen, Path file) {
    List<String> command = new ArrayList<>(start);
    command.add(file.toString());
    ProcessBuilder builder = screen.process(command).directory(home.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
    builder.environment().put("HOME", home.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }

  private static List<Path> named(Path folder, String name) throws Exception {
    try (var all = Files.find(folder, 2, (path, any) -> path.endsWith(name))) {
      return all.toList();
    } catch (UncheckedIOException e) {
      // A temporary file went away during the search.
      return List.of();
    }
  }

  private static void await(Path output, Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      assertThat(tries).as(Files.readString(output)).isLessThan(1000);
      Thread.sleep(200);
    }
  }
}
