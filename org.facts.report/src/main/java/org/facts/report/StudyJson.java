package org.facts.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.facts.report.internal.text.Json;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Status;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.study.Row;
import org.facts.solver.study.Run;
import org.facts.solver.study.StudyResult;

/** Studies as one JSON object, for other programs. A row's fields are the columns of its CSV. */
public final class StudyJson {
  private final Json json;
  private final StudyResult result;
  private final Network network;
  private final Map<String, Line> lines;

  /**
   * One study.
   *
   * @param scenario its name; empty for none
   * @param status of the study as a whole
   * @param seconds the wall-clock time since it was last started or resumed
   */
  public record Entry(
      String name,
      String scenario,
      Problem problem,
      Status status,
      double seconds,
      StudyResult result) {}

  private StudyJson(Json json, StudyResult result) {
    this.json = json;
    this.result = result;
    network = result.network();
    lines = network.lines().stream().collect(Collectors.toMap(Line::name, line -> line));
  }

  /** The object {@code {"studies": [...], "warnings": [...]}} on one line, and a line feed. */
  public static String of(List<Entry> studies, List<Diagnostic> warnings) {
    return Json.of(
            json -> {
              json.objects("studies", studies, it -> new StudyJson(json, it.result()).study(it));
              JsonReport.warnings(json, warnings);
            })
        + "\n";
  }

  private void study(Entry entry) throws IOException {
    json.text("name", entry.name());
    json.text("kind", result.study().kind());
    json.text("network", network.name().isEmpty() ? null : network.name());
    json.text("scenario", entry.scenario().isEmpty() ? null : entry.scenario());
    json.text("problem", entry.problem().id());
    json.text("status", entry.status().id());
    json.flag("complete", result.isComplete());
    json.count("planned", result.planned());
    json.number("seconds", entry.seconds());
    json.objectOrNull("baseline", result.baseline(), this::row);
    json.objects("rows", result.rows(), this::row);
    json.objects("levels", StudyFindings.of(result).levels(), this::level);
  }

  private void row(Row row) throws IOException {
    parameters(row.run());
    json.number("mpf", row.mpf());
    json.number("mff", row.mff());
    json.number("mpf_value", row.mpfValue());
    json.number("mff_value", row.mffValue());
    json.number("bound", row.bound());
    json.text("status", row.status().id());
    json.number("lost", result.lost(row));
    json.number("gain", row.gain());
    json.number("gap", row.gap());
    for (Row.Trial trial : row.trials()) {
      json.number(trial.approach().id(), trial.supply());
      json.number(trial.approach().id() + "_bound", trial.bound());
      json.number(trial.approach().id() + "_seconds", trial.seconds());
    }
    json.number("seconds", row.seconds());
    json.text("failure", row.failure().orElse(null));
  }

  /** A seed is a string, since many readers of JSON would round its 64 bits. */
  private void parameters(Run run) throws IOException {
    if (run instanceof Run.Congestion congestion) {
      json.number("generation", congestion.generation());
      json.number("load", congestion.load());
    } else if (run instanceof Run.Damage damage) {
      json.count("removed", damage.removed());
      json.count("sample", damage.sample());
      json.text("seed", Long.toString(damage.seed()));
    } else if (run instanceof Run.Devices devices) {
      json.number("share", devices.share());
      json.number("range", devices.range());
      json.text("seed", Long.toString(devices.seed()));
    } else if (run instanceof Run.Outage outage) {
      Line line = Objects.requireNonNull(lines.get(outage.removed()));
      json.text("removed", line.name());
      json.text("from", network.buses().get(line.from()).name());
      json.text("to", network.buses().get(line.to()).name());
    } else if (run instanceof Run.Trip trip) {
      json.text("kind", trip.kind().id());
      json.text("tripped", trip.name());
    }
  }

  private void level(DamageLevel level) throws IOException {
    json.count("removed", level.removed());
    json.count("samples", level.samples());
    json.object("mean", level.mean(), this::estimate);
    json.objects(
        "percentiles",
        List.copyOf(level.percentiles().entrySet()),
        percentile -> {
          json.count("percent", percentile.getKey());
          estimate(percentile.getValue());
        });
  }

  private void estimate(DamageLevel.Estimate estimate) throws IOException {
    json.number("supply", estimate.value());
    json.number("low", estimate.low());
    json.number("high", estimate.high());
    json.count("samples_needed", estimate.samplesNeeded());
  }
}
