package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Keeps the proposals that match what has been typed: the best first, and else as offered. */
final class Shortlist {
  static final int MOST = 200;

  private final String typed;
  private final String folded;
  private final List<List<Proposal>> ranks =
      List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  Shortlist(String typed) {
    this.typed = typed;
    folded = typed.toLowerCase(Locale.ROOT);
  }

  /** Offers a word, which must start with what is typed. */
  void offerWord(String word, Supplier<Proposal> proposal) {
    if (word.startsWith(folded)) {
      add(1, proposal);
    }
  }

  /** Offers a name, which may hold what is typed anywhere and in any letter case. */
  void offerName(String name, Supplier<Proposal> proposal) {
    int at = name.toLowerCase(Locale.ROOT).indexOf(folded);
    if (name.startsWith(typed)) {
      add(name.equals(typed) ? 0 : 1, proposal);
    } else if (at >= 0) {
      add(at == 0 ? 2 : 3, proposal);
    }
  }

  List<Proposal> best() {
    return ranks.stream().flatMap(List::stream).limit(MOST).toList();
  }

  private void add(int rank, Supplier<Proposal> proposal) {
    if (ranks.get(rank).size() < MOST) {
      ranks.get(rank).add(proposal.get());
    }
  }
}
