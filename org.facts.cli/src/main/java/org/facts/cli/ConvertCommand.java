package org.facts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.facts.dsl.FldcWriter;
import org.facts.internal.convert.CommentedNetwork;
import org.facts.matpower.MatpowerReader;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkReader;
import org.facts.solver.io.NetworkReaders;
import org.facts.solver.scenario.Amount;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fldc convert}. */
@Command(
    name = "convert",
    description = "Write a grid file as a .fldc file, with devices if you like.")
final class ConvertCommand extends Subcommand {
  @Parameters(paramLabel = "CASE", description = "${bundle:cases}")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write here, not to standard output.")
  private @Nullable Path out;

  @Option(
      names = "--facts",
      paramLabel = "PERCENT",
      converter = Values.Percent.class,
      description = "Put devices on this share of the closed lines, drawn at random.")
  private @Nullable Double share;

  @Option(
      names = "--facts-on",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "LINES",
      description = "Put devices on these lines, named by their buses: 6-8,4-12#2.")
  private List<String> lines = new ArrayList<>();

  @Option(
      names = "--range",
      paramLabel = "PERCENT",
      converter = Values.Percent.class,
      description = "How far a device can move its line's susceptance, either way (30%%).")
  private double range = 30;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the draw (1).")
  private long seed = 1;

  @Mixin private FactorOptions factors = new FactorOptions();
  @Mixin private Output output = new Output();
  @Mixin private ReadingOptions reading = new ReadingOptions();

  @Override
  public Integer call() throws IOException, InvalidInputException {
    Optional<NetworkReader> reader = NetworkReaders.detect(file);
    if ((reader.isEmpty() && ReadingOptions.isNamedFldc(file))
        || (out != null && NetworkReaders.find(out).isPresent())) {
      throw new UsageException(
          "'convert' turns a case into .fldc. To write a case, use 'fldc export'.");
    }
    Scenario scenario = scenario();
    output.check(out, List.of(file));
    List<Diagnostic> notices = new ArrayList<>();
    CommentedNetwork converted;
    try {
      // What tells no format, such as a pipe, is taken for a MATPOWER case.
      converted =
          CommentedNetwork.read(
              reader.orElseGet(MatpowerReader::new),
              file,
              reading.options(),
              scenario,
              notices::add);
    } catch (InvalidInputException e) {
      throw ReadingOptions.orUnknownFormat(file, e);
    }
    output.check(out, converted.source().files());
    console().note(notices);
    FldcWriter writer =
        new FldcWriter()
            .rounded()
            .withHeader(converted.header())
            .withBusComments(converted::busComment)
            .withLineComments(converted::lineComment)
            .withLinkComments(converted::linkComment);
    output.write(out, writer.write(converted.network()), console());
    if (out != null && !Output.isStandardOutput(out)) {
      console().note("Wrote " + out + ": " + Words.size(converted.network()));
    }
    return ExitStatus.OK;
  }

  private Scenario scenario() {
    if (isGiven("--seed") && share == null) {
      throw new UsageException("--seed needs a share of lines to draw, such as --facts 30%.");
    }
    if (isGiven("--range") && share == null && lines.isEmpty()) {
      throw new UsageException("--range needs devices: add --facts or --facts-on.");
    }
    Scenario scenario = factors.factors().after(Scenario.NONE);
    if (share != null) {
      scenario = scenario.then(new Change.RandomDevices(new Amount.Percent(share), range, seed));
    }
    if (!lines.isEmpty()) {
      scenario =
          scenario.then(new Change.Devices(lines.stream().map(String::strip).toList(), range));
    }
    return scenario;
  }
}
