package org.facts.cli;

import java.util.List;
import java.util.Objects;
import org.facts.solver.scenario.Amount;
import org.facts.solver.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The parameters of each kind of study. As a visitor, it puts them in place of a study's own. */
final class StudyOptions implements Study.Visitor<Study> {
  @Option(
      names = "--generation-factors",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "LIST",
      converter = Values.Factor.class,
      description = "congestion: the generation factors (1.5,2,2.5,3).")
  private @Nullable List<Double> generation;

  @Option(
      names = "--load-factors",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "LIST",
      converter = Values.Factor.class,
      description = "congestion: the load factors (1.5,2,3,4).")
  private @Nullable List<Double> load;

  @Option(
      names = "--remove",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "LIST",
      converter = Values.Lines.class,
      description = "damage: counts or shares of lines to remove (0%%,5%%,...,30%%).")
  private @Nullable List<Amount> removed;

  @Option(
      names = "--samples",
      paramLabel = "N",
      converter = Values.Positive.class,
      description = "damage: the draws at each level (5).")
  private @Nullable Integer samples;

  @Option(
      names = "--facts",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "LIST",
      converter = Values.Percent.class,
      description = "devices: percent of the lines with one (10,30,60,90).")
  private @Nullable List<Double> shares;

  @Option(
      names = "--range",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "LIST",
      converter = Values.Percent.class,
      description = "devices: percent that each can move (10,40,70).")
  private @Nullable List<Double> ranges;

  @Option(names = "--seed", paramLabel = "N", description = "damage, devices: the seed (1).")
  private @Nullable Long seed;

  @Option(
      names = "--lines",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "LIST",
      description = "outage: the lines to take out (every closed one).")
  private @Nullable List<String> lines;

  @Option(
      names = "--plants",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "LIST",
      description = "trip: the buses whose generation trips (all, unless --links is given).")
  private @Nullable List<String> plants;

  @Option(
      names = "--links",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "LIST",
      description = "trip: the links that trip (every closed one, unless --plants is given).")
  private @Nullable List<String> links;

  /** The options that a study of this kind takes. */
  static List<String> namesFor(Study kind) {
    return kind.accept(
        new Study.Visitor<>() {
          @Override
          public List<String> congestion(Study.Congestion study) {
            return List.of("--generation-factors", "--load-factors");
          }

          @Override
          public List<String> damage(Study.Damage study) {
            return List.of("--remove", "--samples", "--seed");
          }

          @Override
          public List<String> devices(Study.Devices study) {
            return List.of("--facts", "--range", "--seed");
          }

          @Override
          public List<String> outage(Study.Outage study) {
            return List.of("--lines");
          }

          @Override
          public List<String> trip(Study.Trip study) {
            return List.of("--plants", "--links");
          }
        });
  }

  @Override
  public Study congestion(Study.Congestion own) {
    return new Study.Congestion(or(generation, own.generation()), or(load, own.load()));
  }

  @Override
  public Study damage(Study.Damage own) {
    return new Study.Damage(
        or(removed, own.removed()), or(samples, own.samples()), or(seed, own.seed()));
  }

  @Override
  public Study devices(Study.Devices own) {
    return new Study.Devices(
        or(shares, own.shares()), or(ranges, own.ranges()), or(seed, own.seed()));
  }

  @Override
  public Study outage(Study.Outage own) {
    return new Study.Outage(or(lines, own.lines()));
  }

  @Override
  public Study trip(Study.Trip own) {
    return new Study.Trip(or(plants, own.plants()), or(links, own.links()));
  }

  private static <T> T or(@Nullable T given, T own) {
    return Objects.requireNonNullElse(given, own);
  }
}
