package org.facts.solver.internal.planning;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.facts.solver.Engine;
import org.facts.solver.SolveOptions;
import org.facts.solver.internal.engine.Engines;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.planning.Measure;

/**
 * Choose at most {@code allowed} lines so that the scenes' total supply is greatest. All scenes
 * have the same units.
 */
record Question(Measure measure, List<Scene> scenes, int allowed, SolveOptions options) {
  /** The lines that can gain something in some scene. */
  BitSet candidates() {
    BitSet candidates = new BitSet();
    IntStream.range(0, scenes.get(0).grid().lines())
        .filter(line -> scenes.stream().anyMatch(scene -> scene.isCandidate(line)))
        .forEach(candidates::set);
    return candidates;
  }

  /** The most lines that a choice can have. */
  int budget() {
    return Math.min(allowed, candidates().cardinality());
  }

  /** The number of yes-or-no decisions: candidates and devices, over all scenes. */
  long decisions() {
    return scenes.stream()
        .flatMapToInt(
            scene ->
                IntStream.range(0, scene.grid().lines())
                    .filter(
                        line -> scene.isCandidate(line) || scene.grid().reactance(line).isDevice()))
        .count();
  }

  /** The mean supply, in MW, for one model unit of total supply. */
  double megawatts() {
    return scenes.get(0).grid().units().power() / scenes.size();
  }

  Engine engine() {
    return options.engine() == Engine.AUTO ? Engine.HIGHS : options.engine();
  }

  Session open(LinearModel model) {
    return Engines.open(engine(), model);
  }
}
