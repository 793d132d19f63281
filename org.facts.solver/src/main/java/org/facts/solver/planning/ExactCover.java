package org.facts.solver.planning;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.facts.solver.Network;
import org.facts.solver.NetworkBuilder;
import org.facts.solver.Susceptance;

/**
 * An instance of exact cover by 3-sets, and the network of the paper's Theorem 3.4 that decides it:
 * some of the sets hold each element exactly once if and only if MFF reaches {@link #target}.
 *
 * @param elements the paper's M
 * @param sets the paper's S, each of three different elements
 */
public record ExactCover(List<String> elements, List<List<String>> sets) {
  private static final Susceptance ONE = Susceptance.fixed(1);

  /** Checks that each set has three different elements of M. */
  public ExactCover {
    Set<String> known = new LinkedHashSet<>(elements);
    elements = List.copyOf(known);
    sets = sets.stream().map(List::copyOf).toList();
    for (List<String> set : sets) {
      String shown = "The set {" + String.join(", ", set) + "}";
      if (set.size() != 3 || Set.copyOf(set).size() != 3) {
        throw new IllegalArgumentException(shown + " must have three different elements");
      }
      if (!known.containsAll(set)) {
        throw new IllegalArgumentException(shown + " has an element that is not to be covered");
      }
    }
  }

  /** The question whether some of these sets cover all their elements exactly. */
  public static ExactCover of(List<List<String>> sets) {
    return new ExactCover(sets.stream().flatMap(List::stream).toList(), sets);
  }

  /**
   * Different sets drawn at random from the elements 1, 2, 3 … They may or may not hold a cover.
   */
  public static ExactCover random(int elements, int sets, long seed) {
    return drawn(elements, sets, 0, seed);
  }

  /** As {@link #random}, with a cover hidden among the sets. */
  public static ExactCover planted(int elements, int sets, long seed) {
    if (elements % 3 != 0 || sets < elements / 3) {
      throw new IllegalArgumentException(
          "A cover needs a multiple of 3 elements, and at least a third as many sets");
    }
    return drawn(elements, sets, elements / 3, seed);
  }

  private static ExactCover drawn(int elements, int sets, int planted, long seed) {
    if (elements < 3 || sets < 1) {
      throw new IllegalArgumentException("There must be at least 3 elements and 1 set");
    }
    double possible = elements * (elements - 1.0) * (elements - 2.0) / 6;
    if (sets > possible) {
      throw new IllegalArgumentException(
          elements + " elements have no more different sets of three than " + (long) possible);
    }
    Random random = new Random(seed);
    List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, elements).boxed().toList());
    Collections.shuffle(order, random);
    Set<List<String>> drawn = new LinkedHashSet<>();
    for (int i = 0; i < planted; i++) {
      drawn.add(names(order.subList(3 * i, 3 * i + 3)));
    }
    while (drawn.size() < sets) {
      Set<Integer> set = new LinkedHashSet<>();
      while (set.size() < 3) {
        set.add(1 + random.nextInt(elements));
      }
      drawn.add(names(List.copyOf(set)));
    }
    List<List<String>> family = new ArrayList<>(drawn);
    Collections.shuffle(family, random);
    return new ExactCover(names(order), family);
  }

  private static List<String> names(List<Integer> numbers) {
    return numbers.stream().sorted().map(String::valueOf).toList();
  }

  /** 3 + 18.3 |S| + |M|, in MW. */
  public double target() {
    return (30 + 183.0 * sets.size() + 10.0 * elements.size()) / 10;
  }

  /**
   * The network. An element e is the bus {@code xe}. Set number i, counted from 0, is a choice
   * network whose port {@code vi} feeds 1 MW to each of its elements, or nothing to any.
   */
  public Network network() {
    NetworkBuilder builder =
        Network.builder().bus("source", POSITIVE_INFINITY, 0).bus("sink", 0, POSITIVE_INFINITY);
    builder.line("source", "sink", 3, ONE);
    for (String element : elements) {
      String bus = "x" + element;
      builder.bus(bus, 0, 0).line("source", bus, 1, ONE).line(bus, "sink", 2, ONE);
    }
    for (int set = 0; set < sets.size(); set++) {
      addChoice(builder, String.valueOf(set), 3);
      for (String element : sets.get(set)) {
        builder.line("v" + set, "x" + element, 1, ONE);
      }
    }
    return builder.build();
  }

  /**
   * The choice network alone. Its generators reach 6.1 x only while its port, the bus {@code v},
   * gives away 0 or x.
   */
  public static Network choiceNetwork(double x) {
    NetworkBuilder builder = Network.builder();
    addChoice(builder, "", x);
    return builder.build();
  }

  private static void addChoice(NetworkBuilder builder, String id, double x) {
    builder
        .bus("g" + id, POSITIVE_INFINITY, 0)
        .bus("v" + id, 0, 0)
        .bus("e" + id, POSITIVE_INFINITY, 0)
        .bus("t" + id, POSITIVE_INFINITY, 0)
        .bus("l" + id, 0, POSITIVE_INFINITY)
        .bus("c" + id, 0, 0)
        .line("g" + id, "v" + id, x, ONE)
        .line("e" + id, "v" + id, times(0.4, x), Susceptance.range(0.4, 1.6))
        .line("e" + id, "c" + id, times(0.65, x), ONE)
        .line("v" + id, "c" + id, times(0.9, x), ONE)
        .line("t" + id, "c" + id, x, ONE)
        .line("t" + id, "l" + id, times(3.55, x), ONE)
        .line("c" + id, "l" + id, times(2.55, x), ONE);
  }

  /** In decimal, so that a file reads 1.2 and not 1.2000000000000002. */
  private static double times(double one, double other) {
    return BigDecimal.valueOf(one).multiply(BigDecimal.valueOf(other)).doubleValue();
  }
}
