package org.facts.solver.internal.security;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * What a model has of the states after outages: for some outages, some ratings and the devices that
 * are set anew. It only grows, and keeps its order, so that a basis carries over to the next model.
 */
final class Watchlist {
  private final Map<Integer, Entry> entries = new LinkedHashMap<>();
  private int size;
  private int devices;

  /** What is modelled of one outage. Callers must not change the sets. */
  record Entry(Set<Rating> ratings, Set<Integer> devices) {}

  /** A list with the same outages and ratings, and no devices. */
  Watchlist ratingsAlone() {
    Watchlist copy = new Watchlist();
    entries.forEach((outage, entry) -> entry.ratings().forEach(each -> copy.add(outage, each)));
    return copy;
  }

  Map<Integer, Entry> entries() {
    return entries;
  }

  /** The number of outages, ratings and devices, by which a caller can tell that it grew. */
  int size() {
    return size;
  }

  /** The number of devices, over all outages. */
  int devices() {
    return devices;
  }

  boolean has(int outage, Rating rating) {
    Entry entry = entries.get(outage);
    return entry != null && entry.ratings().contains(rating);
  }

  Entry add(int outage) {
    size += entries.containsKey(outage) ? 0 : 1;
    return entries.computeIfAbsent(
        outage, key -> new Entry(new LinkedHashSet<>(), new LinkedHashSet<>()));
  }

  void add(int outage, Rating rating) {
    if (add(outage).ratings().add(rating)) {
      size++;
    }
  }

  void add(Device device) {
    if (device.line() != device.outage() && add(device.outage()).devices().add(device.line())) {
      size++;
      devices++;
    }
  }
}
