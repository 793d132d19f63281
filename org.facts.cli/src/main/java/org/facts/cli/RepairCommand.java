package org.facts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.facts.dsl.FldcFile;
import org.facts.dsl.RepairRequest;
import org.facts.runner.Answer;
import org.facts.runner.Input;
import org.facts.runner.Request;
import org.facts.runner.Requests;
import org.facts.solver.Method;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fldc repair}. */
@Command(
    name = "repair",
    description = {
      "Order the repairs after a storm, so that the most is served on the way.",
      "The lines and links that --scenario removes are closed one at a time, with the",
      "devices set at each step. Without it, runs the file's repair statements.",
      "Ctrl-C prints the best order so far."
    })
final class RepairCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A .fldc file with a scenario that removes lines.")
  private Path file = Path.of("");

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "tight (the default), or fast, which does not branch to prove the answer.")
  private @Nullable Method method;

  @Mixin private ScenarioOptions scenarios = new ScenarioOptions();
  @Mixin private SolverOptions solver = new SolverOptions();
  @Mixin private AnswerOptions answers = new AnswerOptions();
  @Mixin private ReadingOptions reading = new ReadingOptions();

  @Override
  public Integer call() throws IOException, InvalidInputException {
    Input input = reading.read(file, console());
    Requests requests = scenarios.requests(input, solver.settings(method));
    Optional<Scenario> chosen = scenarios.scenario(input);
    List<RepairRequest> stated = input.declared(FldcFile::repairs);
    List<Request<Answer>> asked =
        chosen.isPresent()
            ? List.of(requests.repair(chosen.get()))
            : stated.stream().map(requests::repair).toList();
    if (asked.isEmpty()) {
      throw new UsageException(nothingToRepair(input));
    }
    return answers.run(input, asked, solver.sharedLimit(stated.isEmpty()), console());
  }

  private static String nothingToRepair(Input input) {
    List<String> names = input.declared(FldcFile::scenarios).stream().map(Scenario::name).toList();
    return names.isEmpty()
        ? "Say what is lost in a scenario of a .fldc file, which may import the grid, as in:"
            + " scenario storm { remove 1-2, 4-5 }."
        : "Name the damage with --scenario. "
            + input.file()
            + " has "
            + String.join(", ", names)
            + ".";
  }
}
