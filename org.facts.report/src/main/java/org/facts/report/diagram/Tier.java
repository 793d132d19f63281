package org.facts.report.diagram;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.report.diagram.Feature.Detail;

/**
 * One round of labelling. Each round gives some features a label, or a fuller one.
 *
 * @param room the pixels that a feature's gap must take on screen for it to have a turn
 * @param urgent whether a label may stand off on a leader line, or cover a symbol, to be seen
 * @param features their places among the features, the most important first
 */
record Tier(Detail detail, double room, boolean urgent, List<Integer> features) {
  /** The rounds of a diagram, the most important first. The first is never cut short. */
  static List<Tier> of(List<Feature> features, Layout layout, Subject subject) {
    IntFunction<Mark> mark = place -> features.get(place).mark();
    Notes notes = subject.notes();
    List<Integer> buses = descending(0, layout.size(), i -> subject.power(mark.apply(i).index()));
    List<Integer> lines =
        descending(layout.size(), features.size(), i -> subject.interest(mark.apply(i)));
    List<Integer> all = Stream.concat(lines.stream(), buses.stream()).toList();
    List<Integer> leading =
        only(all, features, it -> notes.lead(it) >= 0).stream()
            .sorted(Comparator.comparingInt(i -> notes.lead(mark.apply(i))))
            .toList();
    List<Integer> congested = only(lines, features, subject::standsOut);
    List<Integer> noted = only(all, features, notes::has);
    List<Integer> nearlyFull = only(lines, features, line -> subject.paint(line) == Paint.HIGH);
    List<Integer> shed =
        only(
            descending(0, layout.size(), i -> subject.weightedUnserved(mark.apply(i).index())),
            features,
            bus -> subject.shed(bus.index()) > 0);
    List<Integer> links = only(lines, features, line -> !line.isLine());
    List<Integer> critical = interleaved(interleaved(congested, shed), links);
    List<Integer> ends =
        leading.stream()
            .map(features::get)
            .flatMap(
                it ->
                    it instanceof Feature.Edge edge
                        ? Stream.of(edge.from(), edge.to())
                        : Stream.empty())
            .toList();
    // A small network gets denser labels, and a name on every bus.
    double ease = layout.isRoomy() ? 0.4 : 1;
    return List.of(
        new Tier(
            Detail.NAME,
            0,
            true,
            layout.isRoomy() ? Stream.concat(buses.stream(), leading.stream()).toList() : leading),
        new Tier(Detail.NAME, 0, false, firstOfEachComponent(buses, layout)),
        new Tier(Detail.NAME, 0, true, critical),
        new Tier(Detail.NAME, 20, false, ends),
        new Tier(Detail.NAME, 0, false, buses),
        new Tier(Detail.NOTE, 35, false, interleaved(leading, shed)),
        new Tier(Detail.NAME, 70, false, noted),
        new Tier(
            Detail.NOTE, 45, false, Stream.concat(congested.stream(), buses.stream()).toList()),
        new Tier(Detail.BRIEF, 50 * ease, false, nearlyFull),
        new Tier(Detail.BRIEF, 70 * ease, false, lines),
        new Tier(Detail.BRIEF, 95 * ease, false, buses),
        new Tier(Detail.FULL, 190 * ease, false, buses),
        new Tier(Detail.FULL, 190 * ease, false, lines));
  }

  private static List<Integer> firstOfEachComponent(List<Integer> buses, Layout layout) {
    Set<Integer> named = new HashSet<>();
    return buses.stream().filter(ordinal -> named.add(layout.component(ordinal))).toList();
  }

  private static List<Integer> descending(int from, int to, ToDoubleFunction<Integer> key) {
    double[] keys = IntStream.range(from, to).mapToDouble(key::applyAsDouble).toArray();
    return IntStream.range(from, to)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -keys[i - from]))
        .toList();
  }

  private static List<Integer> only(
      List<Integer> places, List<Feature> features, Predicate<Mark> wanted) {
    return places.stream().filter(i -> wanted.test(features.get(i).mark())).toList();
  }

  private static List<Integer> interleaved(List<Integer> one, List<Integer> other) {
    return IntStream.range(0, Math.max(one.size(), other.size()))
        .boxed()
        .flatMap(i -> Stream.of(one, other).filter(it -> i < it.size()).map(it -> it.get(i)))
        .toList();
  }
}
