package org.facts.solver.internal.planning;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.facts.solver.internal.formulation.Flows;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Terms;
import org.facts.solver.internal.planning.Modes.Kind;
import org.facts.solver.internal.planning.Modes.Mode;
import org.facts.solver.internal.planning.Modes.Share;
import org.facts.solver.planning.Measure;

/**
 * All choices of at most so many lines, over all scenes, in one model.
 *
 * <p>Each candidate has a binary z, shared by the scenes, with Σ z ≤ count. Each of a line's {@link
 * Modes} is held to its limits times its weight: z for the mode that choosing gives it, 1 − z for
 * the other. A device's weight is split between its directions by a binary d. So the relaxation is
 * each line's convex hull, and it needs no d. A limit too large for a coefficient stands without
 * its weight; the model is then only a relaxation, until {@link #restrict} decides the line.
 */
final class ChoiceModel {
  /** Past this, a limit times the engines' integrality tolerance is a real flow. */
  private static final double LARGEST_SAFE_LIMIT = 1e4;

  private final Question question;
  private final int count;
  private final boolean integral;
  private final LinearModel model = new LinearModel();
  private final BitSet candidates;
  private final int[] chosenColumn;
  private final List<Part> parts = new ArrayList<>();
  private final int budgetRow;
  private boolean exact = true;

  /** A scene's circuit, whose columns start at an offset, and the d of each of its devices. */
  private record Part(Scene scene, Modes modes, int offset, Map<Integer, Integer> forwardColumn) {}

  /** A constant plus a sum of binaries. */
  private record Weight(double constant, Terms terms) {}

  private ChoiceModel(Question question, int count, boolean integral) {
    this.question = question;
    this.count = count;
    this.integral = integral;
    candidates = question.candidates();
    chosenColumn = new int[question.scenes().get(0).grid().lines()];
    Terms chosen = new Terms();
    for (int line : candidates.stream().toArray()) {
      chosenColumn[line] = model.addBinary("Z", line);
      chosen.plus(1, chosenColumn[line]);
    }
    budgetRow = model.addRow("count", 0, NEGATIVE_INFINITY, chosen, count);
    for (Scene scene : question.scenes()) {
      Modes modes = new Modes(scene, question.measure(), count);
      Part part = new Part(scene, modes, append(modes.circuit().model()), new HashMap<>());
      parts.add(part);
      IntStream.range(0, chosenColumn.length).forEach(line -> weigh(part, line));
    }
  }

  /** The model without direction binaries. */
  static ChoiceModel relaxed(Question question, int count) {
    return new ChoiceModel(question, count, false);
  }

  /** The model for an engine's branch and bound. */
  static ChoiceModel integral(Question question, int count) {
    return new ChoiceModel(question, count, true);
  }

  private int append(LinearModel other) {
    int offset = model.columns().size();
    for (int i = 0; i < other.columns().size(); i++) {
      model.addColumn("C", offset + i, other.columns().lower(i), other.columns().upper(i));
      model.setGain(offset + i, other.gain(i));
    }
    for (int row = 0; row < other.rows().size(); row++) {
      Terms sum = other.sum(row);
      Terms moved = new Terms();
      for (int i = 0; i < sum.size(); i++) {
        moved.plus(sum.coefficient(i), offset + sum.column(i));
      }
      addRow(other.rows().lower(row), moved, other.rows().upper(row));
    }
    return offset;
  }

  private void weigh(Part part, int line) {
    List<Mode> modes = part.modes().of(line);
    for (Mode mode : modes) {
      Weight weight = weight(part.scene(), line, mode.kind());
      if (mode.kind() == Kind.FORWARD) {
        weighDevice(part, line, mode, modes.get(1), weight);
      } else if (mode.kind() != Kind.BACKWARD) {
        mode.shares().forEach(share -> limit(mode.sum(share, part.offset()), share, weight));
      }
    }
  }

  private void weighDevice(Part part, int line, Mode forward, Mode backward, Weight weight) {
    for (Share share : forward.shares()) {
      Terms one = forward.sum(share, part.offset());
      Terms other = backward.sum(share, part.offset());
      if (integral) {
        int d =
            part.forwardColumn()
                .computeIfAbsent(line, key -> model.addBinary("D", model.columns().size()));
        limit(one, share, new Weight(0, Terms.of(1, d)));
        limit(other, share, new Weight(weight.constant(), Terms.of(-1, d).plus(1, weight.terms())));
      } else {
        limit(one.plus(1, other), share, weight);
      }
    }
  }

  private Weight weight(Scene scene, int line, Kind kind) {
    if (!scene.isCandidate(line)) {
      return new Weight(1, new Terms());
    }
    return needsChoosing(kind)
        ? new Weight(0, Terms.of(1, chosenColumn[line]))
        : new Weight(1, Terms.of(-1, chosenColumn[line]));
  }

  private boolean needsChoosing(Kind kind) {
    return question.measure() == Measure.OPEN ? kind == Kind.OPEN : kind != Kind.FIXED;
  }

  private void limit(Terms sum, Share share, Weight weight) {
    double limit = share.limit();
    if (limit <= LARGEST_SAFE_LIMIT) {
      addRow(NEGATIVE_INFINITY, sum.plus(-limit, weight.terms()), limit * weight.constant());
    } else {
      exact = false;
      if (limit < POSITIVE_INFINITY) {
        addRow(NEGATIVE_INFINITY, sum, limit);
      }
    }
  }

  private void addRow(double lower, Terms sum, double upper) {
    model.addRow("R", model.rows().size(), lower, sum, upper);
  }

  LinearModel model() {
    return model;
  }

  /** Whether the binaries alone hold each line to one mode. */
  boolean isExact() {
    return exact;
  }

  /** Lowers the number of lines that may be chosen. */
  void allow(int fewer) {
    model.rows().bound(budgetRow, NEGATIVE_INFINITY, fewer);
  }

  /** The slope of a bound in the number of lines: the duals prove the whole straight line. */
  double priceOfALine(LpResult result) {
    return Math.max(0, result.dual(budgetRow));
  }

  /** A candidate's z. */
  double share(int line, double[] values) {
    return values[chosenColumn[line]];
  }

  /** What the values say of a scene. */
  Flows flows(int scene, double[] values) {
    Part part = parts.get(scene);
    int size = part.modes().circuit().model().columns().size();
    return part.modes()
        .circuit()
        .read(Arrays.copyOfRange(values, part.offset(), part.offset() + size));
  }

  /** The lines with the largest z, in the directions of the values. */
  Choice rounded(double[] values) {
    BitSet lines = new BitSet();
    candidates.stream()
        .filter(line -> share(line, values) > 1e-4)
        .boxed()
        .sorted(Comparator.comparingDouble(line -> -share(line, values)))
        .limit(count)
        .forEach(lines::set);
    return new Choice(
        lines,
        IntStream.range(0, parts.size()).mapToObj(scene -> backward(scene, values)).toList());
  }

  private BitSet backward(int scene, double[] values) {
    BitSet backward = flows(scene, values).backward();
    parts.get(scene).forwardColumn().forEach((line, d) -> backward.set(line, values[d] < 0.5));
    return backward;
  }

  /** The binaries of a choice. */
  Map<Integer, Boolean> binaries(Choice choice) {
    Map<Integer, Boolean> values = new HashMap<>();
    candidates.stream().forEach(line -> values.put(chosenColumn[line], choice.lines().get(line)));
    for (int scene = 0; scene < parts.size(); scene++) {
      Part part = parts.get(scene);
      BitSet backward = choice.backward().get(scene);
      part.forwardColumn()
          .forEach(
              (line, d) ->
                  values.put(
                      d, part.scene().isDevice(line, choice.lines()) && !backward.get(line)));
    }
    return values;
  }

  /** Shuts the modes that some decisions rule out, and opens all others. */
  void restrict(Decisions decisions) {
    for (int line : candidates.stream().toArray()) {
      model
          .columns()
          .bound(
              chosenColumn[line],
              decisions.chosen().get(line) ? 1 : 0,
              decisions.refused().get(line) ? 0 : 1);
    }
    for (int scene = 0; scene < parts.size(); scene++) {
      Part part = parts.get(scene);
      for (int line = 0; line < chosenColumn.length; line++) {
        for (Mode mode : part.modes().of(line)) {
          BitSet against = needsChoosing(mode.kind()) ? decisions.refused() : decisions.chosen();
          boolean shut =
              (part.scene().isCandidate(line) && against.get(line))
                  || (mode.kind() == Kind.FORWARD && decisions.backward().get(scene).get(line))
                  || (mode.kind() == Kind.BACKWARD && decisions.forward().get(scene).get(line));
          int column = part.offset() + mode.column();
          model.columns().bound(column, 0, shut ? 0 : POSITIVE_INFINITY);
          model.columns().bound(column + 1, 0, shut ? 0 : POSITIVE_INFINITY);
        }
      }
    }
  }

  /** What a node of a search has settled: candidates, and for each scene directions. */
  record Decisions(BitSet chosen, BitSet refused, List<BitSet> forward, List<BitSet> backward) {}
}
