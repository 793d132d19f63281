package org.facts.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.facts.dsl.IssueCode;
import org.facts.runner.Input;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.GridModel;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkReaders;
import org.facts.solver.io.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --encoding} and {@code --model}, and with them the reading of a command's file. */
final class ReadingOptions {
  /** A text in a known format has fewer flaws in its syntax than this, as a rule. */
  private static final int PAGE_OF_ERRORS = 5;

  @Mixin private EncodingOption encoding = new EncodingOption();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      converter = ModelWords.class,
      completionCandidates = ModelWords.class,
      description =
          "How much of a grid file is taken, also by an import that names no model: basic (buses"
              + " and lines; the default for MATPOWER) or full (also DC lines, angle limits and"
              + " more; the default for other formats).")
  private @Nullable GridModel model;

  /** The words for the models. */
  static final class ModelWords implements ITypeConverter<GridModel>, Iterable<String> {
    @Override
    public GridModel convert(String word) throws Exception {
      return Values.oneOf(GridModel.values(), GridModel::word).convert(word);
    }

    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(GridModel.values()).map(GridModel::word).iterator();
    }
  }

  ReadOptions options() {
    return model == null ? encoding.options() : encoding.options().withModel(model);
  }

  /** Reads the file, and notes its warnings and notices on standard error. */
  Input read(Path file, Console console) throws InvalidInputException {
    Input input = readQuietly(file);
    if (model != null && input.source().isEmpty()) {
      throw new UsageException(
          "--model says how much of a grid file is taken, but "
              + file
              + " imports none. All that a .fldc file says counts: leave --model out.");
    }
    // What a .fldc file is merely informed of, such as a device on a bridge, is for 'check'.
    Set<String> forCheck = Set.of(IssueCode.DEVICE_ON_BRIDGE.id(), IssueCode.MORE_ISSUES.id());
    console.note(input.notices().stream().filter(it -> !forCheck.contains(it.code())).toList());
    return input;
  }

  Input readQuietly(Path file) throws InvalidInputException {
    Preload.await();
    try {
      return Input.read(file, options());
    } catch (InvalidInputException e) {
      throw orUnknownFormat(file, e);
    }
  }

  static boolean isNamedFldc(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".fldc");
  }

  /**
   * A file whose format neither its name nor its content tells is read on a guess. If that gives a
   * page of syntax errors, they are cut to the first, beside a message that lists the formats.
   */
  static InvalidInputException orUnknownFormat(Path file, InvalidInputException failure) {
    List<Diagnostic> syntax =
        failure.diagnostics().stream()
            .filter(
                it -> it.code().equals(IssueCode.SYNTAX.id()) && it.file().equals(file.toString()))
            .toList();
    boolean fromTheStart = !syntax.isEmpty() && syntax.get(0).line() == 1;
    if ((syntax.size() < PAGE_OF_ERRORS && !fromTheStart)
        || isNamedFldc(file)
        || NetworkReaders.detect(file).isPresent()) {
      return failure;
    }
    Diagnostic unknown =
        new Diagnostic(
            file.toString(),
            1,
            1,
            Diagnostic.Severity.ERROR,
            "Neither the name nor the content of this file tells its format. FLDC reads "
                + NetworkReaders.describe("a .fldc file")
                + ". If it is one of these, give it that extension.",
            "unknown-format");
    return new InvalidInputException(List.of(unknown, syntax.get(0)));
  }
}
