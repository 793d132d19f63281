package org.facts.matpower.internal.write;

import static org.facts.matpower.internal.read.Columns.BUS_I;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.ISOLATED;
import static org.facts.matpower.internal.read.Columns.PG;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.facts.internal.text.Numbers;
import org.facts.matpower.internal.read.Conversion;
import org.facts.matpower.internal.read.DcLines;
import org.facts.matpower.internal.read.Label;
import org.facts.matpower.internal.value.Struct;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;
import org.jspecify.annotations.Nullable;

/**
 * Writes a network into a copy of the case that it came from, touching only what differs. Buses,
 * lines and links are matched by name; those that the case lacks are added.
 */
public final class CaseUpdate {
  private static final Pattern BUS_NUMBER = Pattern.compile("[1-9][0-9]{0,6}");

  private final Content content;
  private final Conversion source;
  private final Network network;
  private final @Nullable Solution solution;
  private final Draft draft;
  private final List<double[]> busRows = new ArrayList<>();

  private CaseUpdate(Content content) {
    this.content = content;
    this.source = content.source();
    this.network = content.network();
    this.solution = content.solution();
    this.draft = new Draft(source, network.base());
  }

  /** The finished case. */
  public static UpdatedCase apply(Content content) {
    return new CaseUpdate(content).write();
  }

  private UpdatedCase write() {
    UnmodelledExport.apply(draft, source);
    buses();
    List<Line> lines = new BranchUpdate(content, draft, busRows).write();
    Islands islands = new Islands(draft, network.withLines(lines), busRows);
    if (source.network().buses().isEmpty()
        && solution == null
        && draft.generators.stream().allMatch(gen -> gen[PG] == 0)) {
      islands.dispatchEvenly();
    }
    if (solution != null
        || !network.equals(source.network())
        || !source.additions().replacedTables().isEmpty()) {
      islands.prepare(solution);
    }
    new DcLineUpdate(content, draft, busRows).write();
    for (int bus : network.equipment().priorities().keySet()) {
      draft.note(
          "A case has no priorities, so they are left out at buses",
          network.buses().get(bus).name());
    }
    Struct struct = CaseStruct.of(draft);
    Map<String, Label> labels = new HashMap<>(source.data().labels());
    if (source.given().label(DcLines.FIELD).equals(Label.NONE) && !network.links().isEmpty()) {
      labels.put(DcLines.FIELD, new Label(List.of("\t" + DcLines.HEADINGS.replace(' ', '\t'))));
    }
    return new UpdatedCase(struct, draft.remarks, labels, draft.notices());
  }

  private void buses() {
    List<Bus> before = source.network().buses();
    Map<String, Integer> unmatched = indexed(before.stream().map(Bus::name).toList());
    Set<String> numbers =
        draft.buses.stream()
            .map(row -> Numbers.exact(row[BUS_I]))
            .collect(Collectors.toCollection(HashSet::new));
    Set<String> names = network.buses().stream().map(Bus::name).collect(Collectors.toSet());
    int free = 0;
    for (Bus bus : network.buses()) {
      Integer old = unmatched.remove(bus.name());
      if (old != null) {
        inject(draft.buses.get(source.busRow(old)), before.get(old));
        continue;
      }
      String number = BUS_NUMBER.matcher(bus.name()).matches() ? bus.name() : "";
      while (number.isEmpty() || !numbers.add(number)) {
        number = Integer.toString(++free);
        number = names.contains(number) ? "" : number;
      }
      String label =
          number.equals(bus.name()) ? content.busLabels().getOrDefault(number, number) : bus.name();
      double[] row = draft.addBus(Integer.parseInt(number), label);
      inject(
          row,
          content
              .ac()
              .map(ac -> AcRows.fill(draft, row, bus, ac.of(bus)))
              .orElse(new Bus(bus.name(), 0, 0)));
    }
    unmatched.values().forEach(old -> draft.buses.get(source.busRow(old))[BUS_TYPE] = ISOLATED);
  }

  /** Writes the network's next bus into a row, which so far reads as {@code before}. */
  private void inject(double[] row, Bus before) {
    int index = busRows.size();
    busRows.add(row);
    Bus bus = network.buses().get(index);
    Injections injections = new Injections(draft, row);
    if (bus.generation() != before.generation()) {
      injections.limitGeneration(bus.generation());
    }
    double demand =
        solution == null ? bus.demand() : clamped(solution.buses().get(index).load(), bus.demand());
    if (demand != before.demand()) {
      injections.limitDemand(demand);
    }
    if (solution != null) {
      injections.serveLoads();
      if (!injections.dispatch(
          clamped(solution.buses().get(index).generation(), bus.generation()))) {
        draft.note(
            "Generators run below their Pmin, which FLDC does not model, at buses", bus.name());
      }
    }
    if (solution instanceof AcSolution point) {
      AcPoint.write(draft, row, bus, point.data().of(bus), point.acBuses().get(index));
    }
  }

  /** Rounds off what the engine left beside 0 or the limit. */
  private static double clamped(double value, double limit) {
    return value >= limit * (1 - 1e-12) ? limit : Math.max(0, value);
  }

  static Map<String, Integer> indexed(List<String> names) {
    Map<String, Integer> index = new HashMap<>();
    names.forEach(name -> index.put(name, index.size()));
    return index;
  }
}
