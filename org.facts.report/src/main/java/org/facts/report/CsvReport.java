package org.facts.report;

import static org.facts.internal.text.Csv.number;
import static org.facts.internal.text.Csv.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.facts.solver.AngleLimit;
import org.facts.solver.Bus;
import org.facts.solver.BusState;
import org.facts.solver.Line;
import org.facts.solver.LineState;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Shifter;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcLimit;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Step;
import org.facts.solver.security.Outage;
import org.facts.solver.security.SecureSolution;
import org.facts.solver.security.Setting;

/** Results as tables for spreadsheets. Every row starts with its problem and its scenario. */
public final class CsvReport {
  private CsvReport() {}

  /** One row for each result. */
  public static String summary(List<Result> results) {
    return new CsvTable<>(results, result -> List.of(result.solution()))
        .columns(
            "status,supply,bound,gap,demand,unserved,gain,solver,seconds",
            (result, solution) -> total(solution, Summary.of(result, results)))
        .columnsFor(
            result -> network(result).hasPriorities(),
            "value",
            (result, solution) -> List.of(number(solution.value())))
        .inAc("losses", (ac, same) -> ac.losses().orElse(Double.NaN))
        .columnsFor(
            result -> result.context().flatMap(Context::atRest).isPresent(),
            "supply_at_rest",
            (result, solution) -> List.of(supplyAtRest(result)))
        .columnsFor(
            result -> result.repairs() > 0, "step,repaired", (result, solution) -> repair(result))
        .text();
  }

  /** One row for each bus of each result that has an answer. */
  public static String buses(List<Result> results) {
    CsvTable<Integer> table =
        CsvTable.indexed(results, Solution::buses)
            .columns("name,angle,generation,load,max_generation,demand,unserved", CsvReport::bus)
            .columnsFor(
                result -> network(result).hasPriorities(),
                "priority",
                (result, bus) -> List.of(number(network(result).priority(bus))));
    return withAc(table, AcField.OF_BUSES);
  }

  /** One row for each line of each result that has an answer. */
  public static String lines(List<Result> results) {
    CsvTable<Integer> table =
        CsvTable.indexed(results, Solution::lines)
            .columns(
                "name,from,to,flow,susceptance,capacity,loading,shift,open,congested,"
                    + "min_susceptance,max_susceptance,nominal_susceptance,moved",
                CsvReport::line)
            .columnsFor(
                result -> !network(result).equipment().isEmpty(),
                "min_shift,max_shift,nominal_shift,min_angle,max_angle,emergency_capacity",
                CsvReport::lineEquipment);
    return withAc(table, AcField.OF_LINES);
  }

  /** One row for each link of each result that has an answer. */
  public static String links(List<Result> results) {
    CsvTable<Integer> table =
        CsvTable.indexed(results, Solution::linkFlows)
            .columns("name,from,to,flow,min,max,open", CsvReport::link);
    return withAc(table, AcField.OF_LINKS);
  }

  /** One row for each bottleneck of each result. */
  public static String bottlenecks(List<Result> results) {
    return new CsvTable<>(results, result -> NamedBottleneck.of(result.solution()))
        .columns(
            "line,limit,worth",
            (result, it) -> List.of(text(it.name()), it.limit(), number(it.worth())))
        .text();
  }

  /** One row for each device of each result, the largest change first. */
  public static String devices(List<Result> results) {
    return new CsvTable<>(results, result -> DeviceSetting.of(result.solution()))
        .columns("line,nominal_susceptance,susceptance,change,reactance,worth", CsvReport::device)
        .text();
  }

  /** One row for each limit that holds a result in AC back. */
  public static String acLimits(List<Result> results) {
    return new CsvTable<AcLimit>(
            results, result -> result.solution() instanceof AcSolution ac ? ac.limits() : List.of())
        .columns("element,name,limit,unit,worth,worth_of_one_percent", CsvReport::acLimit)
        .text();
  }

  /**
   * One row for each setting to switch to after an outage of a secure result, and one for each
   * outage that binds without any.
   */
  public static String outages(List<Result> results) {
    return new CsvTable<>(results, CsvReport::switches)
        .columns("outage,binds,line,susceptance,shift", CsvReport::afterOutage)
        .text();
  }

  /** One row for each step of each result's plan. */
  public static String steps(List<Result> results) {
    return new CsvTable<Step>(results, result -> result.plan().map(Plan::steps).orElse(List.of()))
        .columns("count,change,status,supply,value,extra,bound,gap", CsvReport::step)
        .text();
  }

  private static String withAc(CsvTable<Integer> table, List<AcField> fields) {
    fields.forEach(field -> table.inAc(field.name(), field::of));
    return table.text();
  }

  private static Network network(Result result) {
    return result.solution().network();
  }

  private static List<String> total(Solution solution, Summary summary) {
    return List.of(
        solution.status().id(),
        number(solution.supply()),
        number(solution.bound()),
        number(solution.gap()),
        number(solution.network().demand()),
        number(summary.unserved()),
        number(summary.gain()),
        solution.engine().id(),
        number(solution.seconds()));
  }

  private static String supplyAtRest(Result result) {
    return result.context().flatMap(Context::atRest).map(it -> number(it.supply())).orElse("");
  }

  private static List<String> repair(Result result) {
    return result
        .context(Context.AfterRepairs.class)
        .map(it -> List.of(String.valueOf(it.step()), text(it.repaired().orElse(""))))
        .orElse(List.of("", ""));
  }

  private static List<String> bus(Result result, int index) {
    Bus bus = network(result).buses().get(index);
    BusState state = result.solution().buses().get(index);
    return List.of(
        text(bus.name()),
        number(state.angle()),
        number(state.generation()),
        number(state.load()),
        number(bus.generation()),
        number(bus.demand()),
        number(result.solution().unserved(index)));
  }

  private static List<String> line(Result result, int index) {
    Solution solution = result.solution();
    List<Bus> buses = solution.network().buses();
    Line line = solution.network().lines().get(index);
    LineState state = solution.lines().get(index);
    return List.of(
        text(line.name()),
        text(buses.get(line.from()).name()),
        text(buses.get(line.to()).name()),
        number(state.flow()),
        number(state.susceptance()),
        number(line.capacity()),
        number(solution.loading(index)),
        number(solution.shift(index)),
        String.valueOf(line.open()),
        String.valueOf(solution.isCongested(index)),
        number(line.susceptance().min()),
        number(line.susceptance().max()),
        number(line.susceptance().nominal()),
        String.valueOf(solution.isMoved(index)));
  }

  private static List<String> lineEquipment(Result result, int index) {
    Network network = network(result);
    Optional<Shifter> shifter = network.shifter(index);
    Optional<AngleLimit> limit = network.angleLimit(index);
    return List.of(
        shifter.map(it -> number(it.min())).orElse(""),
        shifter.map(it -> number(it.max())).orElse(""),
        number(network.lines().get(index).shift()),
        limit.map(it -> number(it.min())).orElse(""),
        limit.map(it -> number(it.max())).orElse(""),
        number(network.emergencyCapacity(index)));
  }

  private static List<String> link(Result result, int index) {
    List<Bus> buses = network(result).buses();
    Link link = network(result).links().get(index);
    return List.of(
        text(link.name()),
        text(buses.get(link.from()).name()),
        text(buses.get(link.to()).name()),
        number(result.solution().linkFlows().get(index)),
        number(link.min()),
        number(link.max()),
        String.valueOf(link.open()));
  }

  private static List<String> device(Result result, DeviceSetting device) {
    return List.of(
        text(network(result).lines().get(device.line()).name()),
        number(device.nominal()),
        number(device.setting()),
        number(device.change()),
        number(device.reactanceIn(result.solution())),
        number(device.worth()));
  }

  private static List<String> acLimit(Result result, AcLimit limit) {
    AcLimit.Element element = limit.kind().element();
    return List.of(
        element.name().toLowerCase(Locale.ROOT),
        text(element.nameIn(network(result), limit.index())),
        limit.kind().id(),
        limit.kind().unit(),
        number(limit.worth()),
        number(limit.worthOfOnePercent()));
  }

  private record Switch(Outage outage, Optional<Setting> setting) {}

  private static List<Switch> switches(Result result) {
    List<Switch> rows = new ArrayList<>();
    if (result.solution() instanceof SecureSolution secure) {
      for (Outage outage : secure.outages()) {
        outage.settings().forEach(setting -> rows.add(new Switch(outage, Optional.of(setting))));
        if (outage.settings().isEmpty()) {
          rows.add(new Switch(outage, Optional.empty()));
        }
      }
    }
    return rows;
  }

  private static List<String> afterOutage(Result result, Switch row) {
    List<Line> lines = network(result).lines();
    return List.of(
        text(lines.get(row.outage().line()).name()),
        String.valueOf(row.outage().binds()),
        row.setting().map(it -> text(lines.get(it.line()).name())).orElse(""),
        row.setting().map(it -> number(it.susceptance())).orElse(""),
        row.setting().map(it -> number(it.shift())).orElse(""));
  }

  private static List<String> step(Result result, Step step) {
    PlanSummary summary = PlanSummary.of(result.plan().orElseThrow());
    return List.of(
        String.valueOf(step.count()),
        text(summary.change(step)),
        step.status().id(),
        number(step.supply()),
        number(step.value()),
        number(summary.gain(step)),
        number(step.bound()),
        number(step.gap()));
  }
}
