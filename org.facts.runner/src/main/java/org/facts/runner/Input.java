package org.facts.runner;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.facts.dsl.FldcFile;
import org.facts.report.Provenance;
import org.facts.report.Result;
import org.facts.solver.Network;
import org.facts.solver.ac.AcData;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.NetworkReader;
import org.facts.solver.io.NetworkReaders;
import org.facts.solver.io.ReadOptions;
import org.facts.solver.scenario.InvalidScenarioException;
import org.facts.solver.scenario.Scenario;

/**
 * A file of any kind that FLDC reads.
 *
 * @param file as the user named it
 * @param network before any scenario
 * @param text the file, if it is in the FLDC language
 * @param source the case in a foreign format that it is, or in which its chain of imports ends
 * @param notices the messages of reading it
 */
public record Input(
    Path file,
    Network network,
    Optional<FldcFile> text,
    Optional<NetworkFile> source,
    List<Diagnostic> notices) {
  /** Reads a file with what it imports. The exception has all its messages, not only the errors. */
  public static Input read(Path file, ReadOptions options) throws InvalidInputException {
    Optional<NetworkReader> reader = NetworkReaders.detect(file);
    if (reader.isEmpty()) {
      return of(FldcFile.read(file, options).requireValid());
    }
    List<Diagnostic> notices = new ArrayList<>();
    try {
      NetworkFile source = reader.get().open(file, options, notices::add);
      return new Input(
          file, source.network(), Optional.empty(), Optional.of(source), List.copyOf(notices));
    } catch (InvalidInputException e) {
      notices.addAll(e.diagnostics());
      throw new InvalidInputException(notices.stream().distinct().toList());
    }
  }

  /** A parsed text. Only one without errors may be solved. */
  public static Input of(FldcFile text) {
    return new Input(
        text.path(), text.network(), Optional.of(text), text.openedCase(), text.diagnostics());
  }

  /** The file and all that it imports or loads. No output may replace one of them. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>(List.of(file));
    files.addAll(declared(FldcFile::dependencies));
    source.ifPresent(found -> files.addAll(found.files()));
    return files.stream().distinct().toList();
  }

  /** Refuses an output that is one of these {@link #files}, under whatever name. */
  public static void protect(Collection<Path> inputs, Path output) throws IOException {
    for (Path input : inputs) {
      if (Files.isRegularFile(output) && Files.isSameFile(output, input)) {
        throw new FileSystemException(
            output.toString(),
            null,
            "this is an input, and is never replaced. Choose another name.");
      }
    }
  }

  /** One of the lists of a .fldc file, such as its scenarios. A foreign file declares nothing. */
  public <T> List<T> declared(Function<FldcFile, List<T>> list) {
    return text.map(list).orElse(List.of());
  }

  /**
   * The scenario of this name.
   *
   * @throws InvalidRequestException if there is none
   */
  public Scenario scenario(String name) {
    List<Scenario> scenarios = declared(FldcFile::scenarios);
    List<String> names = scenarios.stream().map(Scenario::name).toList();
    if (!names.contains(name)) {
      String others =
          names.isEmpty() ? ", nor any other." : ". It has " + String.join(", ", names) + ".";
      throw new InvalidRequestException(file + " has no scenario named " + name + others);
    }
    return scenarios.get(names.indexOf(name));
  }

  /**
   * Its network with a scenario applied, and then the factors.
   *
   * @throws InvalidScenarioException if the scenario does not fit
   */
  public Situation in(Scenario scenario, Factors factors) {
    String name = String.valueOf(file.getFileName());
    return new Situation(name, scenario, factors, factors.after(scenario).apply(network));
  }

  /**
   * The AC data of a situation's network.
   *
   * @throws InvalidInputException if those of the grid file are faulty
   * @throws InvalidRequestException if there are none
   */
  AcData ac(Situation situation) throws InvalidInputException {
    Optional<AcData> data = source.isPresent() ? source.get().ac() : Optional.empty();
    if (data.isEmpty()) {
      throw new InvalidRequestException(
          file
              + " has no AC data, such as resistances and voltage limits. Only a grid file has them:"
              + " solve that file, or import it, as in: import \"case.m\".");
    }
    return situation.factors().after(situation.scenario()).applyTo(data.get());
  }

  /** The places that the case gives its buses, by name. */
  public Map<String, NetworkFile.Position> positions() {
    return source.map(NetworkFile::positions).orElse(Map.of());
  }

  /**
   * The warnings that only answers can show, such as a limit of the case that one breaks. Each kind
   * comes once, for the most interesting result, and names the results where there are several.
   */
  public List<Diagnostic> warningsAbout(List<Result> results) {
    Map<String, Diagnostic> first = new LinkedHashMap<>();
    Map<String, List<String>> labels = new HashMap<>();
    for (Result result : results.stream().sorted(Report.INTEREST.reversed()).toList()) {
      for (Diagnostic warning :
          source.map(it -> it.warnings(result.solution())).orElse(List.of())) {
        first.putIfAbsent(warning.code(), warning);
        labels.computeIfAbsent(warning.code(), code -> new ArrayList<>()).add(result.label());
      }
    }
    return first.values().stream()
        .map(it -> results.size() == 1 ? it : naming(labels.getOrDefault(it.code(), List.of()), it))
        .toList();
  }

  /** All that a report says beside its results. */
  Provenance provenance(List<? extends Outcome> outcomes, List<Diagnostic> afterSolving) {
    Stream<Diagnostic> ofReading =
        notices.stream().filter(notice -> notice.severity() == Diagnostic.Severity.WARNING);
    Situation first = outcomes.get(0).situation();
    Provenance provenance =
        Provenance.of(first.file())
            .withFactors(first.factors().generation(), first.factors().load())
            .withWarnings(Stream.concat(ofReading, afterSolving.stream()).toList())
            .withPositions(positions());
    for (Outcome outcome : outcomes) {
      for (Situation situation : outcome.request().situations()) {
        provenance = provenance.withScenario(situation.scenario());
      }
    }
    return provenance;
  }

  /** Puts the first label before a warning, and names the others after it. */
  static Diagnostic naming(List<String> labels, Diagnostic warning) {
    List<String> others = labels.stream().distinct().skip(1).toList();
    String message =
        labels.get(0)
            + ": "
            + warning.message()
            + (others.isEmpty() ? "" : " This also concerns " + String.join(", ", others) + ".");
    return new Diagnostic(
        warning.file(),
        warning.line(),
        warning.column(),
        warning.severity(),
        message,
        warning.code());
  }
}
