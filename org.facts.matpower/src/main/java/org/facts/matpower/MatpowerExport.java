package org.facts.matpower;

import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.facts.internal.text.AtomicFile;
import org.facts.matpower.internal.read.Label;
import org.facts.matpower.internal.write.CaseBinary;
import org.facts.matpower.internal.write.CaseText;
import org.facts.matpower.internal.write.CaseUpdate;
import org.facts.matpower.internal.write.Content;
import org.facts.matpower.internal.write.UpdatedCase;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;

/**
 * A network, or a solved one, as a MATPOWER case of format version 2 that is ready for a power
 * flow. Immutable.
 *
 * <pre>{@code
 * MatpowerCase source = MatpowerCase.read(Path.of("case30.m"), System.err::println);
 * Solution solution = ...;
 * MatpowerExport.of(solution).keeping(source).write(Path.of("solved.m"), System.err::println);
 * }</pre>
 */
public final class MatpowerExport {
  private static final Pattern FUNCTION_NAME = Pattern.compile("[A-Za-z]\\w{0,62}");

  /** MATLAB's and Octave's keywords among the likely names of a file. */
  private static final Set<String> RESERVED =
      Set.of(
          "case",
          "end",
          "if",
          "else",
          "for",
          "while",
          "switch",
          "try",
          "catch",
          "function",
          "global",
          "return",
          "do",
          "until");

  private final Content content;

  private MatpowerExport(Content content) {
    this.content = content;
  }

  /** The network's limits, with each device at its nominal value. */
  public static MatpowerExport of(Network network) {
    return new MatpowerExport(Content.of(network, null));
  }

  /**
   * The solution's reactances, shifts, dispatch, served load and angles. Of an {@link AcSolution}
   * also the voltages and the reactive power, so that a power flow of the case starts converged.
   *
   * @throws IllegalArgumentException if it has no answer, or is one of MF, which chooses no
   *     reactances
   */
  public static MatpowerExport of(Solution solution) {
    if (!solution.status().hasAnswer() || solution.problem() == Problem.MF) {
      throw new IllegalArgumentException("Only an answer to MPF, IM or MFF can be exported");
    }
    return new MatpowerExport(Content.of(solution.network(), solution));
  }

  /**
   * This export, written into the case from which its network was derived, so that all is kept that
   * FLDC does not model. Buses, lines and links are matched by name.
   */
  public MatpowerExport keeping(MatpowerCase original) {
    return new MatpowerExport(content.into(original.conversion()));
  }

  /**
   * This export with what the file from which its network was derived knows beside that. Of a
   * MATPOWER case all is kept, and of any other format the AC data and the names of the buses.
   *
   * @throws InvalidInputException if the AC data of another format are invalid
   */
  public MatpowerExport keeping(NetworkFile original) throws InvalidInputException {
    return original instanceof MatpowerCase source
        ? keeping(source)
        : new MatpowerExport(content.from(original));
  }

  /**
   * The text of a .m file.
   *
   * @param name of the file, without its extension
   * @param notices receives a sentence for each kind of thing that a case cannot say exactly
   */
  public String text(String name, Consumer<String> notices) {
    UpdatedCase updated = update(notices);
    String function = isCallable(name) ? name : "exported_case";
    List<String> help = new ArrayList<>();
    help.add(function.toUpperCase(Locale.ROOT) + "  " + summary());
    updated.notices().forEach(notice -> help.add("   " + notice));
    List<String> credits = content.source().data().help();
    if (credits.stream().anyMatch(line -> !line.isBlank())) {
      help.addAll(List.of("", "   The head of its source:", ""));
      help.addAll(credits);
    }
    return CaseText.of(updated, function, help);
  }

  /**
   * Writes a file atomically: a MAT-file if its name ends in .mat, and otherwise a .m file.
   *
   * @param notices as for {@link #text}
   * @param options {@link StandardCopyOption#REPLACE_EXISTING} to allow replacing the file
   */
  public void write(Path file, Consumer<String> notices, CopyOption... options) throws IOException {
    AtomicFile.Mode mode =
        List.of(options).contains(StandardCopyOption.REPLACE_EXISTING)
            ? AtomicFile.Mode.REPLACE
            : AtomicFile.Mode.CREATE;
    AtomicFile.check(file, mode);
    String name = String.valueOf(file.getFileName());
    if (name.toLowerCase(Locale.ROOT).endsWith(".mat")) {
      UpdatedCase updated = update(notices);
      AtomicFile.write(file, CaseBinary.of(updated.struct()), mode);
      if (updated.labels().values().stream().anyMatch(Label::declaresColumns)) {
        notices.accept(
            "A MAT-file has no comments. To keep the %column_names% lines, write a .m file.");
      }
      return;
    }
    String stem = name.replaceFirst("\\.m$", "");
    AtomicFile.write(file, text(stem, notices), mode);
    if (name.endsWith(".m") && !isCallable(stem)) {
      notices.accept(
          "MATLAB cannot call a file named "
              + name
              + ". Use a letter followed by letters, digits and _, and no keyword.");
    }
  }

  private UpdatedCase update(Consumer<String> notices) {
    UpdatedCase updated = CaseUpdate.apply(content);
    updated.notices().forEach(notices);
    return updated;
  }

  private static boolean isCallable(String name) {
    return FUNCTION_NAME.matcher(name).matches() && !RESERVED.contains(name);
  }

  private String summary() {
    Network network = content.network();
    Solution solution = content.solution();
    String title = network.name().isEmpty() ? "A network" : network.name();
    return solution == null
        ? title + ", exported by FLDC."
        : title
            + " as solved by FLDC: "
            + solution.problem().name()
            + (solution instanceof AcSolution ? " in AC" : "")
            + " supplies "
            + String.format(Locale.ROOT, "%.4f", solution.supply().orElseThrow())
            + " MW.";
  }
}
