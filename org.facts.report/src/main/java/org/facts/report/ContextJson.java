package org.facts.report;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.facts.report.internal.text.Json;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.Status;
import org.facts.solver.ac.AcComparison;
import org.facts.solver.ac.AcLimit;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.planning.KeyMoves;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Recovery;
import org.facts.solver.planning.Step;
import org.facts.solver.security.Outage;
import org.facts.solver.security.SecurityComparison;

/** The JSON of a result's plan and context. */
final class ContextJson {
  private final Json json;
  private final Result result;
  private final Network network;

  ContextJson(Json json, Result result) {
    this.json = json;
    this.result = result;
    network = result.solution().network();
  }

  void write() throws IOException {
    if (result.plan().isPresent()) {
      plan(result.plan().get());
    }
    when(Context.InAc.class, it -> json.object("ac", it.comparison(), this::ac));
    when(Context.Secured.class, it -> json.object("secure", it.comparison(), this::secure));
    when(Context.FewMoves.class, it -> totals("all_devices", it.moves().allDevices()));
    when(Context.MostOfTheGain.class, it -> json.object("key_moves", it.moves(), this::keyMoves));
    when(Context.AfterRepairs.class, this::repair);
  }

  private <C extends Context> void when(Class<C> kind, Json.Fields<C> fields) throws IOException {
    Optional<C> context = result.context(kind);
    if (context.isPresent()) {
      fields.write(context.get());
    }
  }

  private void plan(Plan plan) throws IOException {
    PlanSummary summary = PlanSummary.of(plan);
    lines(summary.verb(), plan.best().lines());
    json.object(
        "plan",
        plan.best(),
        best -> {
          step(best, summary.totalGain(best));
          json.objects("steps", plan.steps(), step -> step(step, summary.gain(step)));
        });
  }

  private void step(Step step, OptionalDouble extra) throws IOException {
    json.count("count", step.count());
    lines("lines", step.lines());
    json.text("status", step.status().id());
    json.number("supply", step.supply());
    json.number("value", step.value());
    json.number("extra", extra);
    json.number("bound", step.bound());
    json.number("gap", step.gap());
    when(Context.FewMoves.class, it -> json.number("share", it.moves().share(step)));
  }

  private void keyMoves(KeyMoves key) throws IOException {
    lines("lines", key.lines());
    json.number("share", key.share());
  }

  private void ac(AcComparison all) throws IOException {
    json.number("losses", all.ac().losses());
    totals("at_rest", all.acAtRest());
    totals("dc", all.dc());
    totals("dc_at_rest", all.dcAtRest());
    json.objects(
        "limits",
        all.ac().limits(),
        limit -> {
          limit(limit.kind(), limit.index());
          json.number("worth", limit.worth());
          json.number("worth_of_one_percent", limit.worthOfOnePercent());
        });
    json.objects(
        "violations",
        all.ac().violations(),
        violation -> {
          limit(violation.kind(), violation.index());
          json.number("reached", violation.value());
          json.number("allowed", violation.limit());
        });
  }

  private void limit(AcLimit.Kind kind, int index) throws IOException {
    json.text("element", kind.element().name().toLowerCase(Locale.ROOT));
    json.text("name", kind.element().nameIn(network, index));
    json.text("limit", kind.id());
    json.text("unit", kind.unit());
  }

  private void secure(SecurityComparison all) throws IOException {
    totals("at_rest", all.atRest());
    totals("unsecured", all.unsecured());
    json.number("cost", all.cost());
    json.number("least_cost", all.leastCost());
    json.number("most_cost", all.mostCost());
    lines("checked", all.secure().checked());
    lines("bridges", all.secure().bridges());
    json.objects("outages", all.secure().outages(), this::outage);
  }

  private void outage(Outage outage) throws IOException {
    json.text("line", network.lines().get(outage.line()).name());
    json.flag("binds", outage.binds());
    lines("congested", outage.congested());
    lines("at_angle_limit", outage.atAngleLimit());
    json.objects(
        "settings",
        outage.settings(),
        setting -> {
          json.text("line", network.lines().get(setting.line()).name());
          json.number("susceptance", setting.susceptance());
          json.number("shift", setting.shift());
        });
  }

  private void repair(Context.AfterRepairs after) throws IOException {
    json.count("step", after.step());
    json.text("repaired", after.repaired().orElse(null));
    totals("at_rest", after.atRest().orElseThrow());
    if (after.step() == 0) {
      json.object("recovery", after.recovery(), this::recovery);
    }
  }

  private void recovery(Recovery recovery) throws IOException {
    json.texts("order", recovery.order());
    json.text("status", recovery.status().id());
    json.number("sum", recovery.sum());
    json.number("sum_at_rest", recovery.sumAtRest());
    json.number("bound", recovery.status() == Status.INFEASIBLE ? Double.NaN : recovery.bound());
    json.number("gap", recovery.gap());
    json.text("ending", recovery.ending().id());
    json.number("seconds", recovery.seconds());
    json.objects(
        "shed",
        recovery.shedBuses(),
        shed -> {
          json.text("bus", network.buses().get(shed.bus()).name());
          json.count("served_again", shed.servedAgain());
        });
  }

  /** The headline figures of a solution that the result is compared with. */
  private void totals(String name, Solution other) throws IOException {
    json.object(
        name,
        other,
        solution -> {
          json.text("status", solution.status().id());
          json.number("supply", solution.supply());
          json.number("value", solution.value());
          if (solution instanceof AcSolution ac) {
            json.number("losses", ac.losses());
          } else {
            json.number("bound", solution.bound());
            json.number("gap", solution.gap());
          }
        });
  }

  private void lines(String name, List<Integer> lines) throws IOException {
    json.texts(name, Display.lineNames(network, lines));
  }
}
