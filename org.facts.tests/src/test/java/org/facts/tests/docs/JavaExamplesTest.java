package org.facts.tests.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.facts.testing.Prerequisites;
import org.facts.tests.docs.Page.Block;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The programs of the API's pages run, and the fragments under each "From Java" compile. */
class JavaExamplesTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final Pattern LIBRARY =
      Pattern.compile("org\\.facts\\.(solver|matpower)|jna-[\\d.]+jar|mfl-core|jspecify");
  private static final String AROUND_A_FRAGMENT =
      """
      import java.nio.file.*; import java.time.*; import java.util.*;
      import org.facts.dsl.*; import org.facts.matpower.*;
      import org.facts.report.*; import org.facts.report.diagram.*;
      import org.facts.solver.*; import org.facts.solver.planning.*;
      import org.facts.solver.scenario.*; import org.facts.solver.study.*;
      import org.facts.solver.security.*;
      class Fragment { void run(Network network) throws Exception {
      %s}}
      """;

  @TempDir Path folder;

  @Test
  void theProgramPrintsWhatThePageShowsWithOnlyTheLibraries() throws Exception {
    String libraries =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(CLASS_PATH)
            .filter(LIBRARY.asPredicate())
            .collect(Collectors.joining(File.pathSeparator));
    assertPrintsWhatThePageShows("docs/java-api.md", libraries);
  }

  @Test
  void theModelsProgramSavesOnlyWhatItChanged() throws Exception {
    assertPrintsWhatThePageShows("docs/emf.md", CLASS_PATH);
    String before = Files.readString(folder.resolve("examples/harbour.fldc"));
    assertThat(Files.readString(folder.resolve("harbour.fldc")))
        .isEqualToNormalizingNewlines(
            before.replace("west_130", "west_200")
                + "load \"Old School\" max 5\nline west-\"Old School\"_10\n");
  }

  private void assertPrintsWhatThePageShows(String page, String libraries) throws Exception {
    List<Block> blocks = Page.read(Prerequisites.root().resolve(page)).blocks();
    Block program = blocks.stream().filter(b -> b.code().contains("main(")).findAny().orElseThrow();
    Desk.in(folder).save("Program.java", program.code());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-Duser.language=en", "-cp", libraries, "Program.java")
            .directory(folder.toFile())
            .redirectError(folder.resolve("errors").toFile())
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .as(Files.readString(folder.resolve("errors")))
        .isEqualToNormalizingNewlines(blocks.get(blocks.indexOf(program) + 1).code());
    assertThat(process.waitFor()).isZero();
  }

  static List<Block> fragments() throws IOException {
    return Page.blocksIn("java").stream().filter(b -> b.heading().startsWith("From Java")).toList();
  }

  @ParameterizedTest
  @MethodSource("fragments")
  void compiles(Block fragment) throws IOException {
    Path source = folder.resolve("Fragment.java");
    Files.writeString(source, AROUND_A_FRAGMENT.formatted(fragment.code()));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, "-proc:none", "-cp", CLASS_PATH, source.toString());
    assertThat(status).as(errors.toString(UTF_8)).isZero();
  }
}
