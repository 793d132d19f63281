package org.facts.matpower.internal.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facts.internal.text.TextFile;
import org.facts.internal.text.TextPosition;
import org.facts.matpower.internal.eval.Interpreter;
import org.facts.matpower.internal.eval.OtherFiles;
import org.facts.matpower.internal.eval.Workspace;
import org.facts.matpower.internal.read.Sources.Source;
import org.facts.matpower.internal.syntax.Program;
import org.facts.matpower.internal.value.Budget;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Struct;
import org.facts.matpower.internal.value.Value;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.ReadOptions;

/**
 * Evaluates a case's file, and those beside it that it names, each once and all on one budget. A
 * fault in another file makes only what is taken from that file unknown.
 */
final class CaseFolder implements OtherFiles {
  private static final int MAX_CHAIN = 16;
  private static final int MAX_FILES = 100;

  /** What asking the file system for a name costs, in steps of the evaluator. */
  private static final int LOOK_UP = 200;

  private final Path first;
  private final ReadOptions options;
  private final Sources sources;
  private final Messages messages;
  private final Budget budget = new Budget();
  private final List<Path> chain = new ArrayList<>();
  private final Map<String, Optional<Path>> lookedUp = new HashMap<>();
  private final Set<Path> missing = new LinkedHashSet<>();
  private final Map<Path, Workspace> evaluated = new LinkedHashMap<>();
  private final Map<Path, Failure> failed = new HashMap<>();
  private final List<Diagnostic> doubtfulEncodings = new ArrayList<>();
  private int bytesRead;

  CaseFolder(Path first, ReadOptions options, Sources sources, Messages messages) {
    this.first = first;
    this.options = options;
    this.sources = sources;
    this.messages = messages;
  }

  /**
   * Evaluates the case's own file. The result also says where the loaded files set their fields.
   */
  Workspace open() {
    return evaluate(first, 0).after(evaluated.values());
  }

  /** The files that were read, and the first few that were looked for in vain. */
  List<Path> filesTried() {
    return Stream.concat(sources.files().stream(), missing.stream().limit(MAX_FILES)).toList();
  }

  /** A warning for each file whose encoding is a guess. */
  List<Diagnostic> doubtfulEncodings() {
    return doubtfulEncodings;
  }

  @Override
  public Struct loadCase(String name, int at) {
    if (!isPlain(name)) {
      throw Failure.unevaluable(
          at,
          "FLDC loads only cases in the folder of this file. Copy "
              + Failure.quote(name)
              + " here, and name it without a folder.",
          "missing-file");
    }
    Optional<Path> file =
        name.matches("(?is).*\\.(m|mat)")
            ? beside(name)
            : beside(name + ".mat").or(() -> beside(name + ".m"));
    if (file.isEmpty()) {
      throw Failure.unevaluable(
          at,
          "There is no case "
              + Failure.quote(name)
              + " beside this file, and FLDC does not search MATLAB's path. Copy the case here.",
          "missing-file");
    }
    Workspace workspace = once(file.get(), at);
    budget.steps(workspace.variables().size());
    Struct loaded = CaseFinder.loaded(workspace, messages, budget);
    loaded
        .fields()
        .keySet()
        .forEach(field -> workspace.assignedAt().putIfAbsent(field, workspace.at()));
    return loaded;
  }

  @Override
  public Optional<List<Value>> call(String function, int at) {
    return beside(function + ".m").map(file -> once(file, at).results(function, at));
  }

  @Override
  public Optional<Struct> load(String name, int at) {
    return beside(isMatFile(name) ? name : name + ".mat")
        .map(file -> Struct.of(once(file, at).variables()));
  }

  private static boolean isMatFile(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".mat");
  }

  private static boolean isPlain(String name) {
    return name.matches("[^/\\\\:\\p{Cc}]{1,255}");
  }

  private Optional<Path> beside(String name) {
    return isPlain(name) ? lookedUp.computeIfAbsent(name, this::lookUp) : Optional.empty();
  }

  private Optional<Path> lookUp(String name) {
    budget.steps(LOOK_UP);
    try {
      Path file = first.resolveSibling(name);
      if (Files.isRegularFile(file)) {
        return Optional.of(file);
      }
      missing.add(file);
      return Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private Workspace once(Path file, int at) {
    Workspace workspace = evaluated.get(file);
    if (workspace != null) {
      return workspace;
    }
    if (failed.containsKey(file)) {
      throw failed.get(file);
    }
    requireNoCycle(file, at);
    if (chain.size() == MAX_CHAIN) {
      throw Failure.limit(at, "is the last of " + MAX_CHAIN + " in a chain and loads another");
    }
    if (sources.all().size() == MAX_FILES) {
      throw Failure.limit(at, "makes a case of more than " + MAX_FILES + " files");
    }
    try {
      workspace = evaluate(file, at);
    } catch (Failure failure) {
      failed.put(file, failure.contained());
      throw failure.contained();
    }
    budget.begin(at);
    evaluated.put(file, workspace);
    return workspace;
  }

  private void requireNoCycle(Path file, int at) {
    budget.steps(LOOK_UP);
    List<Path> cycle = chain.stream().dropWhile(earlier -> !isSame(earlier, file)).toList();
    if (!cycle.isEmpty()) {
      String names =
          Stream.concat(cycle.stream(), Stream.of(file))
              .map(link -> Failure.quote(String.valueOf(link.getFileName())))
              .collect(Collectors.joining(" loads "));
      throw Failure.unevaluable(
          at, "The cases form a cycle: " + names + ". One must hold the tables.", "load-cycle");
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  private Workspace evaluate(Path file, int at) {
    Source source;
    try {
      byte[] bytes = bytes(file, at);
      if (isMatFile(file.toString()) || MatFileFrame.hasHeader(bytes)) {
        return MatVariables.read(bytes, sources.add(file, "", TextPosition.START).start(), budget);
      }
      source =
          sources.add(file, TextFile.decode(file.toString(), bytes, options), TextPosition.START);
      TextFile.encodingWarning(file.toString(), bytes, options).ifPresent(doubtfulEncodings::add);
    } catch (InvalidInputException e) {
      Diagnostic error = e.diagnostics().get(0);
      source = sources.add(file, "", new TextPosition(0, error.line(), error.column()));
      throw Failure.fatal(source.start(), error.message(), error.code());
    }
    chain.add(file);
    try {
      return Interpreter.run(Program.parse(source.text(), source.start(), budget), budget, this);
    } finally {
      chain.remove(chain.size() - 1);
    }
  }

  private byte[] bytes(Path file, int at) throws InvalidInputException {
    byte[] bytes = TextFile.bytes(file, TextFile.MAX_BYTES);
    if (bytes.length == 0) {
      throw new InvalidInputException(file.toString(), 1, 1, "The file is empty.", "empty-file");
    }
    bytesRead += bytes.length;
    if (bytesRead > TextFile.MAX_BYTES) {
      throw Failure.limit(at, "makes a case of more than " + (TextFile.MAX_BYTES >> 20) + " MB");
    }
    return bytes;
  }
}
