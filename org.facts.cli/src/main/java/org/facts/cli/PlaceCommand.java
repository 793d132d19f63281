package org.facts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.facts.dsl.FldcFile;
import org.facts.dsl.PlaceRequest;
import org.facts.runner.Answer;
import org.facts.runner.Input;
import org.facts.runner.Request;
import org.facts.runner.Requests;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.planning.Placement;
import org.facts.solver.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code fldc place}. */
@Command(
    name = "place",
    description = {
      "Choose the lines on which new FACTS devices raise the supply most.",
      "Without --devices, runs the file's place statements. With several scenarios,",
      "as in --scenario calm,storm, the mean supply counts.",
      "Ctrl-C prints the best answer so far."
    })
final class PlaceCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "${bundle:formats}")
  private Path file = Path.of("");

  @Option(
      names = "--devices",
      paramLabel = "K",
      converter = Values.Positive.class,
      description = "The most devices to place, beside those that are there.")
  private @Nullable Integer devices;

  @Option(
      names = "--range",
      paramLabel = "PERCENT",
      converter = Range.class,
      description = "How far a device moves its line's susceptance, either way (30%%).")
  private double range = 0.3;

  @Option(
      names = "--candidates",
      paramLabel = "LINES",
      description = "The lines to choose from, such as a-b,c-d#2,tie (every fixed line).")
  private List<String> candidates = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "tight (the default), or fast, which does not branch to prove the answer.")
  private @Nullable Method method;

  @Mixin private ScenarioOptions scenarios = new ScenarioOptions();
  @Mixin private SolverOptions solver = new SolverOptions();
  @Mixin private AnswerOptions answers = new AnswerOptions();
  @Mixin private ReadingOptions reading = new ReadingOptions();
  @Spec private @Nullable CommandSpec self;

  /** A percentage strictly between 0 and 100, as a fraction. */
  static final class Range implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double percent;
      try {
        percent = new Values.Percent().convert(text);
      } catch (TypeConversionException e) {
        percent = 0;
      }
      if (percent / 100 == 0 || percent >= 100) {
        throw new TypeConversionException(
            "'" + text + "' is not a percentage above 0% and below 100%, such as 30%.");
      }
      return percent / 100;
    }
  }

  @Override
  public Integer call() throws IOException, InvalidInputException {
    Input input = reading.read(file, console());
    Requests requests = scenarios.requests(input, solver.settings(method));
    List<Request<Answer>> asked = asked(input, requests, chosenScenarios(input));
    return answers.run(input, asked, solver.sharedLimit(devices != null), console());
  }

  /** Every value of --scenario counts here, where other commands take the last. */
  private List<Scenario> chosenScenarios(Input input) {
    List<String> given =
        Objects.requireNonNull(self).findOption("--scenario").originalStringValues();
    Set<String> known =
        input.declared(FldcFile::scenarios).stream()
            .map(Scenario::name)
            .collect(Collectors.toSet());
    return LineList.split(given, known).stream().distinct().map(input::scenario).toList();
  }

  private List<Request<Answer>> asked(Input input, Requests requests, List<Scenario> chosen) {
    if (devices != null) {
      int most = devices;
      List<Scenario> used = chosen.isEmpty() ? List.of(Scenario.NONE) : chosen;
      return List.of(requests.place(networks -> placement(networks, most), used));
    }
    List<PlaceRequest> stated = input.declared(FldcFile::placements);
    if (stated.isEmpty() || isGiven("--range") || isGiven("--candidates")) {
      throw new UsageException(
          "Say how many devices to place, as in --devices 3"
              + (stated.isEmpty() ? ", or add a place statement to the file." : "."));
    }
    return stated.stream()
        .map(each -> requests.place(each, chosen.isEmpty() ? each.scenarios() : chosen))
        .toList();
  }

  private Placement placement(List<Network> networks, int most) {
    if (candidates.isEmpty()) {
      return Placement.anywhere(networks, most, range);
    }
    List<Integer> lines = LineList.of(candidates, "--candidates", networks.get(0));
    try {
      return new Placement(networks, lines, most, range);
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage() + ". Leave it out of --candidates.");
    }
  }
}
