package org.facts.solver.scenario;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.facts.solver.Network;
import org.facts.solver.ac.AcData;

/**
 * Changes to a network, made in order.
 *
 * @param name may be empty
 * @param changes those of the scenario that this one is built on come first
 */
public record Scenario(String name, List<Change> changes) implements Serializable {
  /** The network as it is. */
  public static final Scenario NONE = new Scenario("", List.of());

  /** Copies the changes. */
  public Scenario {
    changes = List.copyOf(changes);
  }

  /**
   * What one change touched, as indices into the network.
   *
   * @param lines those that it names or draws, those that {@code close all} closes, or the closed
   *     lines of removed buses
   * @param buses those that it removes, or whose limits or priorities it changes
   * @param links as the lines
   */
  public record Effect(List<Integer> lines, List<Integer> buses, List<Integer> links) {
    /** Copies the indices. */
    public Effect {
      lines = List.copyOf(lines);
      buses = List.copyOf(buses);
      links = List.copyOf(links);
    }

    /** An effect on no link. */
    public Effect(List<Integer> lines, List<Integer> buses) {
      this(lines, buses, List.of());
    }
  }

  /** An unnamed scenario. */
  public static Scenario of(Change... changes) {
    return new Scenario("", List.of(changes));
  }

  /** This scenario, under the same name, followed by another change. */
  public Scenario then(Change change) {
    return new Scenario(name, Stream.concat(changes.stream(), Stream.of(change)).toList());
  }

  /**
   * The changed network, in which every bus and line keeps its index.
   *
   * @throws InvalidScenarioException if a change names what the network lacks, draws more lines
   *     than are closed, or closes a line of a removed bus
   */
  public Network apply(Network network) {
    return changes.isEmpty() ? network : new Draft(network).after(changes);
  }

  /** The AC data of the changed network: reactive power is scaled and lost with the real power. */
  public AcData applyTo(AcData data) {
    AcData changed = data;
    for (Change change : changes) {
      if (change instanceof Change.Congestion factors) {
        changed = changed.congested(factors.generation(), factors.load());
      } else if (change instanceof Change.RemoveBuses remove) {
        changed = changed.withoutGeneration(remove.buses());
      } else if (change instanceof Change.RemoveGeneration remove) {
        changed = changed.withoutGeneration(remove.buses());
      }
    }
    return changed;
  }

  /**
   * What there is to repair: the names of the lines, and then of the links, that this scenario
   * opens and leaves open. Those of removed buses are among them.
   *
   * @throws InvalidScenarioException as {@link #apply} does
   */
  public List<String> removed(Network network) {
    return new Draft(network).removedBy(changes);
  }

  /**
   * What each of the changes touches in this network, in their order.
   *
   * @throws InvalidScenarioException as {@link #apply} does
   */
  public List<Effect> effects(Network network) {
    Draft draft = new Draft(network);
    List<Effect> effects = new ArrayList<>();
    changes.forEach(change -> effects.add(draft.effectOf(change)));
    return List.copyOf(effects);
  }
}
