package org.facts.matpower;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.facts.matpower.internal.value.Matrix;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.GridModel;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.ReadOptions;
import org.facts.testing.Prerequisites;

/**
 * A small case, and ways to read it.
 *
 * <pre>
 *   (200 MW) 1 ---- 2 (90 MW of load)
 *             \    /
 *               3 (50 MW of load, 30 MW of generation)
 * </pre>
 */
final class Cases {
  /** Has 17 lines, so what a test appends starts at line 18. */
  static final String TRIANGLE =
      """
      function mpc = triangle
      mpc.version = '2';
      mpc.baseMVA = 100;
      mpc.bus = [
        1 3 0 0 0 0 1 1 0 230 1 1.1 0.9;
        2 1 90 30 0 0 1 1 0 230 1 1.1 0.9;
        3 2 50 10 0 0 1 1 0 230 1 1.1 0.9;
      ];
      mpc.gen = [
        1 110 0 80 -80 1 100 1 200 0;
        3 30 0 20 -20 1 100 1 30 0;
      ];
      mpc.branch = [
        1 2 0.01 0.1 0 40 0 0 0 0 1 -360 360;
        1 3 0.01 0.25 0 60 0 0 0 0 1 -360 360;
        2 3 0.01 0.125 0 0 0 0 2 0 1 -360 360;
      ];
      """;

  final List<Diagnostic> notices = new ArrayList<>();
  private final Path folder;
  private final ReadOptions options;

  Cases(Path folder) {
    this.folder = folder;
    this.options = ReadOptions.defaults();
  }

  Cases(Path folder, GridModel model) {
    this.folder = folder;
    this.options = ReadOptions.defaults().withModel(model);
  }

  MatpowerCase read(String name, byte[] content) throws IOException, InvalidInputException {
    notices.clear();
    return MatpowerCase.read(Files.write(folder.resolve(name), content), options, notices::add);
  }

  MatpowerCase read(String text) throws IOException, InvalidInputException {
    return read("case.m", text.getBytes(UTF_8));
  }

  /** One of the cases in the resource folder {@code faults}. */
  MatpowerCase sample(String name) throws URISyntaxException, InvalidInputException {
    notices.clear();
    return MatpowerCase.read(
        Path.of(Objects.requireNonNull(Cases.class.getResource("/faults/" + name)).toURI()),
        options,
        notices::add);
  }

  /** A column of one of a case's tables. */
  static double[] column(MatpowerCase read, String field, int column) {
    return ((Matrix) Objects.requireNonNull(read.conversion().given().fields().get(field)))
        .column(column);
  }

  static Solution mpf(Network network) {
    return Solver.solve(network, Problem.MPF, SolveOptions.defaults());
  }

  List<Diagnostic> warnings() {
    return notices.stream().filter(d -> d.severity() == Diagnostic.Severity.WARNING).toList();
  }

  Network network(String text) throws IOException, InvalidInputException {
    return read(text).network();
  }

  List<Diagnostic> errors(String name, byte[] content) throws IOException {
    try {
      read(name, content);
    } catch (InvalidInputException e) {
      return e.diagnostics().stream()
          .filter(d -> d.severity() == Diagnostic.Severity.ERROR)
          .toList();
    }
    throw new AssertionError("The case was accepted");
  }

  /** The first error. */
  Diagnostic error(String text) throws IOException {
    return errors("case.m", text.getBytes(UTF_8)).get(0);
  }

  List<String> noticeCodes() {
    return notices.stream().map(Diagnostic::code).toList();
  }

  /** What Octave prints for a script that it runs in a folder. */
  static String octave(Path folder, String script) throws Exception {
    Files.writeString(folder.resolve("script.m"), script);
    Path log = folder.resolve("errors.log");
    Process process =
        new ProcessBuilder(
                Prerequisites.program("octave-cli").toString(),
                "--norc",
                "--no-history",
                "--quiet",
                "script.m")
            .directory(folder.toFile())
            .redirectError(log.toFile())
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(Files.readString(log)).isZero();
    return output;
  }
}
