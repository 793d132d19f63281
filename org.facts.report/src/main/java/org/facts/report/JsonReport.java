package org.facts.report;

import java.io.IOException;
import java.util.List;
import org.facts.report.internal.text.Json;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.io.Diagnostic;

/** Results as one JSON object, for other programs. */
public final class JsonReport {
  private JsonReport() {}

  /** The object {@code {"results": [...], "warnings": []}} on one line, and a line feed. */
  public static String of(List<Result> results) {
    return of(Provenance.of(""), results);
  }

  /** As above, with the warnings of the run. */
  public static String of(Provenance provenance, List<Result> results) {
    return Json.of(
            json -> {
              json.objects("results", results, result -> result(json, result, results));
              warnings(json, provenance.warnings());
            })
        + "\n";
  }

  private static void result(Json json, Result result, List<Result> all) throws IOException {
    Solution solution = result.solution();
    Network network = solution.network();
    Summary summary = Summary.of(result, all);
    json.text("problem", solution.problem().id());
    json.text("status", solution.status().id());
    json.number("supply", solution.supply());
    json.number("bound", solution.bound());
    json.number("gap", solution.gap());
    json.text("solver", solution.engine().id());
    json.number("seconds", solution.seconds());
    json.number("value", solution.value());
    json.text("network", network.name().isEmpty() ? null : network.name());
    json.text("scenario", result.scenario().isEmpty() ? null : result.scenario());
    json.number("base", network.base());
    json.number("demand", network.demand());
    json.number("unserved", summary.unserved());
    json.number("gain", summary.gain());
    json.text("ending", solution.ending().id());
    new ContextJson(json, result).write();
    new StateJson(json, solution).write();
  }

  static void warnings(Json json, List<Diagnostic> warnings) throws IOException {
    json.objects(
        "warnings",
        warnings,
        warning -> {
          json.text("code", warning.code());
          json.text("message", warning.message());
        });
  }
}
