package org.facts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.facts.dsl.Conditions;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Span;
import org.facts.dsl.StudyRequest;
import org.facts.report.Display;
import org.facts.report.StudyJson;
import org.facts.runner.Input;
import org.facts.runner.RunStudy;
import org.facts.runner.Runner;
import org.facts.runner.SolverSettings;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.scenario.Scenario;
import org.facts.solver.study.Study;
import org.facts.solver.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fldc study}. */
@Command(
    name = "study",
    customSynopsis = "fldc study [OPTIONS] [STUDY] FILE -o DIR",
    description = {
      "Run many solves, and write results.csv and report.html.",
      "After Ctrl-C or a kill, the same command resumes. STUDY is the name of one of",
      "the file's studies, or a kind. Without it, all of the file's studies run.",
      "",
      "  congestion  every pair of a generation factor and a load factor",
      "  damage      growing random loss of lines",
      "  devices     device share and range, by MIP alone, 3-IM and both",
      "  outage      each line out in turn, ranked by lost supply",
      "  trip        the same for each plant and each link"
    })
final class StudyCommand extends Subcommand {
  private static final List<Study> KINDS = Study.defaults();
  private static final String KIND_NAMES = "congestion, damage, devices, outage or trip";
  private static final Pattern UNFIT_FOR_FOLDER = Pattern.compile("[^\\p{L}\\p{N}_-]+");

  @Parameters(paramLabel = "FILE", arity = "1..2", description = "${bundle:formats}")
  private List<String> words = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder to write. Several studies each get a folder in it.")
  private Path folder = Path.of("");

  @Option(names = "--json", description = "Print one JSON object in place of the text.")
  private boolean json;

  @Mixin private ClusterOption cluster = new ClusterOption();
  @Mixin private StudyOptions parameters = new StudyOptions();
  @Mixin private ProblemOptions problems = new ProblemOptions();
  @Mixin private ScenarioOptions scenarios = new ScenarioOptions();
  @Mixin private SolverOptions solver = new SolverOptions();
  @Mixin private Output output = new Output();
  @Mixin private ReadingOptions reading = new ReadingOptions();

  @Override
  public Integer call() throws IOException, InvalidInputException {
    String last = words.get(words.size() - 1);
    if (words.size() == 1 && KINDS.stream().anyMatch(kind -> kind.kind().equals(last))) {
      throw new UsageException("Name a file too: fldc study " + last + " FILE -o DIR.");
    }
    cluster.check(isGiven("--threads"));
    Input input = reading.read(Path.of(last), console());
    List<StudyRequest> statements = statements(input);
    checkParameters(statements);
    List<RunStudy> studies = new ArrayList<>();
    for (StudyRequest each : statements) {
      Path place = statements.size() == 1 ? folder : folder.resolve(folderName(each.name()));
      studies.add(request(input, each).into(place, output.isForced()));
    }
    try (ProgressLine progress = new ProgressLine(console());
        ClusterOption connection = cluster) {
      Runner runner = new Runner(SolverSettings.NONE, progress);
      // Connecting comes first, so that a cluster that is down leaves the folders as they are.
      connection.connect(progress).ifPresent(runner::makeRunsOn);
      List<RunStudy.Studied> outcomes = new ArrayList<>();
      if (progress.isCancelled()) {
        console().note("Interrupted before the first run.");
      } else {
        outcomes = run(runner, studies, input, progress);
      }
      if (json) {
        console().print(json(statements, outcomes, input));
      }
      boolean answered = outcomes.stream().allMatch(outcome -> outcome.status().hasAnswer());
      return answered && !progress.isCancelled() ? ExitStatus.OK : ExitStatus.NO_ANSWER;
    }
  }

  /** After Ctrl-C, the studies that had not begun have no outcome. */
  private List<RunStudy.Studied> run(
      Runner runner, List<RunStudy> studies, Input input, ProgressLine progress)
      throws IOException {
    List<RunStudy.Studied> outcomes = new ArrayList<>();
    try {
      for (RunStudy study : studies) {
        reserve(runner, study, input);
      }
      for (int i = 0; i < studies.size() && (i == 0 || !progress.isCancelled()); i++) {
        printText(i == 0 ? "" : "\n");
        announce(studies.get(i));
        outcomes.add(runner.run(studies.get(i)));
        present(outcomes.get(i), input, progress);
      }
      return outcomes;
    } finally {
      runner.release();
    }
  }

  private static String json(
      List<StudyRequest> statements, List<RunStudy.Studied> outcomes, Input input) {
    List<StudyJson.Entry> entries = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      entries.add(outcomes.get(i).jsonEntry(statements.get(i).name()));
    }
    return StudyJson.of(
        entries,
        outcomes.stream()
            .flatMap(it -> it.provenance(input).warnings().stream())
            .distinct()
            .toList());
  }

  private void printText(String text) throws IOException {
    if (!json) {
      console().print(text);
    }
  }

  private List<StudyRequest> statements(Input input) {
    List<StudyRequest> declared = input.declared(FldcFile::studies);
    if (words.size() == 1) {
      if (declared.isEmpty()) {
        throw new UsageException(
            input.file() + " declares no study. Name a kind before it: " + KIND_NAMES + ".");
      }
      return declared;
    }
    String word = words.get(0);
    List<StudyRequest> named = declared.stream().filter(s -> s.name().equals(word)).toList();
    List<StudyRequest> found =
        named.isEmpty()
            ? declared.stream().filter(s -> s.study().kind().equals(word)).toList()
            : named;
    if (found.size() > 1) {
      throw new UsageException(
          input.file() + " has several " + word + " studies. Name one of " + names(found) + ".");
    }
    return found.isEmpty() ? List.of(undeclared(word, declared)) : found;
  }

  private static StudyRequest undeclared(String word, List<StudyRequest> declared) {
    Conditions none =
        new Conditions(Scenario.NONE, Optional.empty(), OptionalDouble.empty(), Optional.empty());
    for (Study kind : KINDS) {
      if (kind.kind().equals(word)) {
        return new StudyRequest(word, kind, Optional.empty(), none, new Span(0, 0));
      }
    }
    throw new UsageException(
        "There is no study '"
            + word
            + "'. Choose "
            + KIND_NAMES
            + (declared.isEmpty() ? "." : ", or one of the file's: " + names(declared) + "."));
  }

  private void checkParameters(List<StudyRequest> statements) {
    List<String> kinds = statements.stream().map(each -> each.study().kind()).distinct().toList();
    List<String> taken =
        statements.stream().flatMap(each -> StudyOptions.namesFor(each.study()).stream()).toList();
    for (Study other : KINDS) {
      for (String option : StudyOptions.namesFor(other)) {
        if (isGiven(option) && !taken.contains(option)) {
          throw new UsageException(
              option
                  + " is for the "
                  + other.kind()
                  + " study, not for "
                  + String.join(" or ", kinds)
                  + ".");
        }
      }
    }
  }

  /** What a statement asks, with the options in place of what it says itself. */
  private RunStudy request(Input input, StudyRequest stated) {
    Study study;
    try {
      study = stated.study().accept(parameters);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    Optional<Problem> problem = problems.problem().or(stated::problem);
    return scenarios
        .requests(input, solver.settings(problems.method()))
        .study(
            new StudyRequest(stated.name(), study, problem, stated.conditions(), stated.span()),
            scenarios.scenario(input).orElse(stated.conditions().scenario()));
  }

  private void announce(RunStudy request) throws IOException {
    Network network = request.situation().network();
    String title = request.study().kind() + " study of " + Words.title(request.situation());
    for (String line : Words.heading(title, Words.size(network))) {
      printText(Display.name(line) + "\n");
    }
    if (request.lacksDevices()) {
      console().note("With no device, MFF equals MPF. A scenario adds some: facts 30% range 30%.");
    }
  }

  private void present(RunStudy.Studied outcome, Input input, ProgressLine progress)
      throws IOException {
    progress.show("Writing the report");
    Path page = outcome.writeReport(input);
    progress.show("");
    StudyResult result = outcome.result();
    printText(StudySummary.of(result));
    result.rows().stream()
        .flatMap(row -> row.failure().stream())
        .distinct()
        .limit(3)
        .forEach(failure -> console().note("A solve failed: " + failure));
    console().note(outcome.warnings(input));
    console().note("Wrote " + page.resolveSibling("results.csv") + " and " + page);
    if (!result.isComplete()) {
      console().note("Interrupted. The same command, without --force, makes the remaining runs.");
    }
  }

  private static String names(List<StudyRequest> requests) {
    return requests.stream().map(StudyRequest::name).collect(Collectors.joining(", "));
  }

  /** A study's name may be any text, such as "../x", but its folder stays inside DIR. */
  private static String folderName(String name) {
    return UNFIT_FOR_FOLDER
        .matcher(name)
        .replaceAll(
            match ->
                URLEncoder.encode(match.group(), UTF_8).replace(".", "%2E").replace("*", "%2A"));
  }

  /** Guessing an encoding changes the names, by which a folder knows its network. */
  private static void reserve(Runner runner, RunStudy study, Input input) throws IOException {
    try {
      runner.reserve(study);
    } catch (IOException e) {
      if (input.notices().stream().noneMatch(notice -> notice.code().equals("guessed-encoding"))) {
        throw e;
      }
      String advice = " If its rows have garbled names, --encoding windows-1252 resumes it.";
      throw new IOException(e.getMessage() + advice, e);
    }
  }
}
