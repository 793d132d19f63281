package org.facts.matpower;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.GridModel;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkReader;
import org.facts.solver.io.ReadOptions;

/** The service through which .m and .mat files are imported. */
public final class MatpowerReader implements NetworkReader {
  /** How a MATLAB program starts, and no .fldc text does: with a comment or an assignment. */
  private static final Pattern MATLAB_START =
      Pattern.compile("\\s*+(?:[%#]|(?:clear|define_constants)\\b[^\\n;]*+;|[\\w.,\\[\\] \\t]++=)");

  private static final Pattern CASE_STATEMENT =
      Pattern.compile("(?i)(?:baseMVA|\\.bus|\\bmpc)[ \\t]*+=|loadcase[ \\t]*+\\(");

  @Override
  public boolean accepts(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return fileExtensions().stream().anyMatch(extension -> name.endsWith("." + extension));
  }

  @Override
  public boolean recognises(Path file, String head) {
    return (head.startsWith("MATLAB ") && head.startsWith(" MAT-file", "MATLAB 5.0".length()))
        || (MATLAB_START.matcher(head).lookingAt() && CASE_STATEMENT.matcher(head).find());
  }

  @Override
  public GridModel defaultModel() {
    return GridModel.BASIC;
  }

  @Override
  public String formatName() {
    return "MATPOWER case";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("m", "mat");
  }

  @Override
  public MatpowerCase open(Path file, ReadOptions options, Consumer<Diagnostic> notices)
      throws InvalidInputException {
    return MatpowerCase.read(file, options, notices);
  }

  @Override
  public Network read(Path file, Consumer<Diagnostic> notices) throws InvalidInputException {
    return MatpowerCase.read(file, notices).network();
  }
}
