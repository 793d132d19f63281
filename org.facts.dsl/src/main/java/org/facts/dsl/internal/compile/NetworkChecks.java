package org.facts.dsl.internal.compile;

import static org.facts.dsl.internal.syntax.Names.show;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Span;
import org.facts.internal.graph.AngleReach;
import org.facts.internal.graph.Topology;
import org.facts.solver.AngleLimit;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;

/** Findings about a valid network as a whole. Imported buses and lines are not remarked on. */
final class NetworkChecks {
  /** More devices on bridges than this share one note. */
  private static final int SINGLE_NOTES = 3;

  private final Findings findings;
  private final MutableSourceMap sourceMap;
  private final Network network;
  private final Topology topology;

  NetworkChecks(Context context, Network network) {
    findings = context.findings();
    sourceMap = context.sourceMap();
    this.network = network;
    topology = new Topology(network);
  }

  void run() {
    List<Span> statements = sourceMap.statements();
    Span first = statements.isEmpty() ? new Span(0, 0) : statements.get(0);
    if (network.buses().isEmpty()) {
      findings.add(
          IssueCode.EMPTY_NETWORK,
          first,
          "The network is empty. Declare buses, as in 'generator g' and 'load l', or import a file.");
      return;
    }
    checkGeneratorAndLoad(first);
    checkBuses();
    checkBridges();
    network.equipment().angleLimits().forEach(this::checkAngleLimit);
  }

  private void checkGeneratorAndLoad(Span first) {
    if (network.generation() == 0) {
      findings.add(
          IssueCode.NO_GENERATOR,
          first,
          "The network has no generator, so it supplies nothing. Declare one, as in 'generator g'.");
    }
    if (network.demand() == 0) {
      findings.add(
          IssueCode.NO_LOAD,
          first,
          "The network has no load, so it supplies nothing. Declare one, as in 'load l'.");
    }
  }

  private void checkBuses() {
    List<Bus> buses = network.buses();
    BitSet connected = new BitSet();
    for (Line line : network.lines()) {
      connected.set(line.from());
      connected.set(line.to());
    }
    for (Link link : network.links()) {
      connected.set(link.from());
      connected.set(link.to());
    }
    BitSet powered = poweredIslands();
    for (int i = 0; i < buses.size(); i++) {
      Optional<Span> place = sourceMap.bus(i);
      Bus bus = buses.get(i);
      if (place.isPresent() && !connected.get(i)) {
        findings.add(
            IssueCode.BUS_WITHOUT_LINES,
            place.get(),
            "Bus " + show(bus.name()) + " has no lines. Connect it, or remove it.");
      } else if (place.isPresent()
          && bus.demand() > 0
          && !powered.isEmpty()
          && !powered.get(topology.island(i))) {
        findings.add(
            IssueCode.UNREACHABLE_LOAD,
            place.get(),
            "No generator can reach the load at "
                + show(bus.name())
                + ". Add or close a line to one.");
      }
    }
  }

  /** The islands with generation, and those to which closed links can carry power from them. */
  private BitSet poweredIslands() {
    ListMultimap<Integer, Integer> feeds = ArrayListMultimap.create();
    for (Link link : network.links()) {
      if (!link.open() && link.max() > 0) {
        feeds.put(topology.island(link.from()), topology.island(link.to()));
      }
      if (!link.open() && link.min() < 0) {
        feeds.put(topology.island(link.to()), topology.island(link.from()));
      }
    }
    Deque<Integer> reached = new ArrayDeque<>();
    for (int bus = 0; bus < network.buses().size(); bus++) {
      if (network.buses().get(bus).generation() > 0) {
        reached.add(topology.island(bus));
      }
    }
    BitSet powered = new BitSet();
    while (!reached.isEmpty()) {
      int island = reached.remove();
      powered.set(island);
      reached.addAll(feeds.removeAll(island));
    }
    return powered;
  }

  private void checkAngleLimit(int index, AngleLimit limit) {
    Line line = network.lines().get(index);
    Optional<Span> place = sourceMap.line(index);
    AngleReach reach = AngleReach.of(network, index, line.susceptance(), network.shifter(index));
    if (place.isPresent()
        && !line.open()
        && (limit.min() > reach.max() || limit.max() < reach.min())) {
      findings.add(
          IssueCode.UNREACHABLE_ANGLE,
          place.get(),
          String.format(
              Locale.ROOT,
              "The angle limit of %s can never hold: within its capacity, the angle across it lies"
                  + " from %.2f to %.2f degrees. Widen the limit, or change the shift.",
              name(index),
              reach.min(),
              reach.max()));
    }
  }

  private void checkBridges() {
    List<Integer> idle =
        IntStream.range(0, network.lines().size()).filter(this::isIdleDevice).boxed().toList();
    if (idle.size() <= SINGLE_NOTES) {
      for (int line : idle) {
        findings.add(
            IssueCode.DEVICE_ON_BRIDGE,
            sourceMap.line(line).orElseThrow(),
            "The device on "
                + name(line)
                + " can change nothing: the line is a bridge, the only path between its ends.");
      }
      return;
    }
    findings.add(
        IssueCode.DEVICE_ON_BRIDGE,
        sourceMap.line(idle.get(0)).orElseThrow(),
        "The devices on "
            + idle.stream().limit(SINGLE_NOTES).map(this::name).collect(Collectors.joining(", "))
            + " and "
            + (idle.size() - SINGLE_NOTES)
            + " more can change nothing: each of these lines is a bridge, the only path between its ends.");
  }

  /**
   * A device that rests at 0 blocks its line, and an angle limit on the line may cap its flow. In
   * both cases moving the device does change the supply.
   */
  private boolean isIdleDevice(int index) {
    Line line = network.lines().get(index);
    return network.hasDevice(index)
        && line.susceptance().nominal() != 0
        && !AngleReach.atRest(network, index).meetsLimit()
        && sourceMap.line(index).isPresent()
        && topology.isBridge(index);
  }

  private String name(int line) {
    return show(network.lines().get(line).name());
  }
}
