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
import org.facts.dsl.Span;
import org.facts.dsl.StudyRequest;
import org.facts.report.Display;
import org.facts.report.HtmlReport;
import org.facts.solver.Line;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.scenario.Scenario;
import org.facts.solver.study.Row;
import org.facts.solver.study.Study;
import org.facts.solver.study.StudyFolder;
import org.facts.solver.study.StudyPlan;
import org.facts.solver.study.StudyProgress;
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
      "  outage      each line out in turn, ranked by lost supply"
    })
final class StudyCommand extends Subcommand {
  private static final List<Study> KINDS = Study.defaults();
  private static final String KIND_NAMES = "congestion, damage, devices or outage";
  private static final Pattern UNFIT_FOR_FOLDER = Pattern.compile("[^\\p{L}\\p{N}_-]+");

  @Parameters(paramLabel = "FILE", arity = "1..2", description = "A .fldc, .m or .mat file.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder to write. Several studies each get a folder in it.")
  private Path folder = Path.of("");

  @Mixin private StudyOptions parameters = new StudyOptions();
  @Mixin private ProblemOptions problems = new ProblemOptions();
  @Mixin private ScenarioOptions scenarios = new ScenarioOptions();
  @Mixin private SolverOptions solver = new SolverOptions();
  @Mixin private Output output = new Output();

  private record Job(String source, StudyPlan plan, StudyFolder folder) {}

  @Override
  public Integer call() throws IOException, InvalidInputException {
    String last = words.get(words.size() - 1);
    if (words.size() == 1 && KINDS.stream().anyMatch(kind -> kind.kind().equals(last))) {
      throw new UsageException("Name a file too: fldc study " + last + " FILE -o DIR.");
    }
    Input input = Input.read(Path.of(last), console());
    List<StudyRequest> requests = requests(input);
    checkParameters(requests);
    Interruption interruption = console().catchInterrupt();
    List<StudyPlan> plans = requests.stream().map(each -> plan(input, each, interruption)).toList();
    List<Job> jobs = new ArrayList<>();
    try {
      // Every folder is opened first, so that a refusal does not come after hours of work.
      for (int i = 0; i < plans.size(); i++) {
        StudyRequest request = requests.get(i);
        Path place = plans.size() == 1 ? folder : folder.resolve(folderName(request.name()));
        StudyPlan plan = plans.get(i);
        jobs.add(
            new Job(
                scenarios.describe(input, scenario(input, request)),
                plan,
                output.isForced()
                    ? StudyFolder.replace(place, plan)
                    : StudyFolder.open(place, plan)));
      }
      boolean answered = true;
      for (int i = 0; i < jobs.size() && (i == 0 || !interruption.getAsBoolean()); i++) {
        console().print(i == 0 ? "" : "\n");
        answered &= run(jobs.get(i), interruption);
      }
      return answered && !interruption.getAsBoolean() ? ExitStatus.OK : ExitStatus.NO_ANSWER;
    } finally {
      for (Job job : jobs) {
        job.folder().close();
      }
    }
  }

  private List<StudyRequest> requests(Input input) {
    List<StudyRequest> declared = input.studies();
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

  private void checkParameters(List<StudyRequest> requests) {
    List<String> kinds = requests.stream().map(each -> each.study().kind()).distinct().toList();
    for (Study other : KINDS) {
      for (String option : StudyOptions.namesFor(other.kind())) {
        if (isGiven(option)
            && kinds.stream().noneMatch(kind -> StudyOptions.namesFor(kind).contains(option))) {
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

  private StudyPlan plan(Input input, StudyRequest request, Interruption interruption) {
    SolveOptions stated = request.conditions().over(StudyPlan.DEFAULT_OPTIONS);
    try {
      return new StudyPlan(
          scenarios.apply(input, scenario(input, request)),
          parameters.override(request.study()),
          problems.problem().or(request::problem).orElse(Problem.MFF),
          solver.override(problems.override(stated)).withCancellation(interruption));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private Scenario scenario(Input input, StudyRequest request) {
    return scenarios.scenario(input).orElse(request.conditions().scenario());
  }

  /** Whether every run has a verdict, and any has an answer. */
  private boolean run(Job job, Interruption interruption) throws IOException {
    StudyPlan plan = job.plan();
    String title = plan.study().kind() + " study of " + job.source();
    for (String line : Words.heading(title, Words.size(plan.network()))) {
      console().print(Display.name(line) + "\n");
    }
    if (plan.problem() != Problem.MPF
        && !(plan.study() instanceof Study.Devices)
        && plan.network().lines().stream().noneMatch(Line::isDevice)) {
      console().note("With no device, MFF equals MPF. A scenario adds some: facts 30% range 30%.");
    }
    StudyResult result;
    try (StatusLine status = new StatusLine(console(), interruption)) {
      result = job.folder().run(progress -> show(progress, status));
      status.show(() -> "Writing the report");
      job.folder().writeReport(page(job, result));
    }
    console().print(StudySummary.of(result));
    result.rows().stream()
        .flatMap(row -> row.failure().stream())
        .distinct()
        .limit(3)
        .forEach(failure -> console().note("A solve failed: " + failure));
    console().note("Wrote " + job.folder().results() + " and " + job.folder().report());
    if (!result.isComplete()) {
      console().note("Interrupted. The same command, without --force, makes the remaining runs.");
    }
    List<Status> statuses = result.rows().stream().map(Row::status).toList();
    return !statuses.contains(Status.UNKNOWN)
        && (statuses.isEmpty() || statuses.stream().anyMatch(Status::hasAnswer));
  }

  /** The diagram shows the flows of the unchanged network, unless Ctrl-C stops their solve. */
  private static String page(Job job, StudyResult result) {
    Solution flows = Solver.solve(result.network(), Problem.MPF, job.plan().options());
    return flows.status().hasAnswer()
        ? HtmlReport.of(job.source(), result, flows)
        : HtmlReport.of(job.source(), result);
  }

  private void show(StudyProgress progress, StatusLine status) {
    if (progress.resumed() > 0 && progress.finished() == progress.resumed()) {
      console()
          .note(
              "Resuming: " + progress.resumed() + " of " + progress.planned() + " runs are done.");
    }
    long at = System.nanoTime();
    status.show(() -> StudySummary.bar(progress, (System.nanoTime() - at) / 1e9));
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
}
