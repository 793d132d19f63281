package org.facts.report.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.facts.report.internal.state.Outages;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Bottleneck;
import org.facts.solver.EquipmentBottleneck;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcLimit;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.ac.AcViolation;
import org.facts.solver.planning.Recovery;
import org.facts.solver.security.Outage;
import org.facts.solver.security.SecureSolution;

/** What a diagram writes before the names of the buses, lines and links that matter most. */
public final class Notes {
  private static final int NAMES_IN_A_TOOLTIP = 4;

  /** A large grid has a thousand limits in AC. Those of a lower rank are only in the tooltips. */
  private static final int LABELLED_AC_LIMITS = 30;

  private final Map<Mark, List<Note>> notes = new HashMap<>();
  private final List<Mark> leading = new ArrayList<>();
  private final Map<Topic, Integer> counts = new EnumMap<>(Topic.class);

  /** Why something has a note. */
  enum Topic {
    GIVEN("", Integer.MAX_VALUE, Paint.CONGESTED, ""),
    CAPACITY("#", 10, Paint.CONGESTED, ""),
    RANGE("D", 3, Paint.DEVICE, ""),
    LINK("L", 3, Paint.LINK, "rank of a link's capacity"),
    SHIFT("S", 3, Paint.DEVICE, "rank of a shifter's range"),
    ANGLE("A", 3, Paint.CONGESTED, "rank of an angle limit"),
    AC_LIMIT("#", 10, Paint.CONGESTED, "rank among the limits on the supply"),
    VIOLATION("!", 10, Paint.CONGESTED, "rank among the broken limits"),
    LOOP("!", 10, Paint.CONGESTED, "place in the loop that cannot hold"),
    OUTAGE("N", 10, Paint.CONGESTED, "outage that binds"),
    REPAIR("R", 10, Paint.INK, "step of its repair");

    /** What comes before the rank. */
    final String sign;

    /** The number of top ranks that are labelled at every zoom. */
    final int leaders;

    final Paint paint;

    /** For the legend; empty where the caption of the diagram says it. */
    final String meaning;

    Topic(String sign, int leaders, Paint paint, String meaning) {
      this.sign = sign;
      this.leaders = leaders;
      this.paint = paint;
      this.meaning = meaning;
    }

    String title() {
      return switch (this) {
        case GIVEN -> "Notes";
        case CAPACITY, RANGE, LINK, SHIFT, ANGLE, AC_LIMIT -> "Bottlenecks";
        case VIOLATION, LOOP -> "Broken limits";
        case OUTAGE -> "Binding outages";
        case REPAIR -> "First repairs";
      };
    }
  }

  /**
   * One note.
   *
   * @param rank among those of its topic, from 1
   * @param remark what a tooltip says; empty for a bottleneck, whose tag says it all
   */
  private record Note(Topic topic, int rank, String tag, String remark) {}

  private Notes() {}

  /**
   * What holds a solution back: its bottlenecks, its limits in AC or the outages that bind. Without
   * an answer, the limits that are broken or the lines that cannot hold together.
   */
  public static Notes of(Solution solution) {
    Notes notes = new Notes();
    for (Bottleneck bottleneck : solution.bottlenecks()) {
      boolean capacity = bottleneck.limit() == Bottleneck.Limit.CAPACITY;
      notes.add(Mark.line(bottleneck.line()), capacity ? Topic.CAPACITY : Topic.RANGE, "");
    }
    solution.equipmentBottlenecks().forEach(notes::add);
    for (int line : solution.conflict()) {
      notes.add(Mark.line(line), Topic.LOOP, "one of the lines that cannot hold together");
    }
    if (solution instanceof AcSolution ac) {
      ac.limits().forEach(notes::add);
      ac.violations().forEach(notes::add);
    }
    if (solution instanceof SecureSolution secure) {
      Outages.ranked(secure).stream().filter(Outage::binds).forEach(it -> notes.add(secure, it));
    }
    return notes;
  }

  /** The step at which each lost line or link is repaired. */
  public static Notes of(Recovery recovery) {
    Notes notes = new Notes();
    for (Mark mark : Mark.named(recovery.solutions().get(0).network(), recovery.order())) {
      notes.add(mark, Topic.REPAIR, "repaired at step " + notes.nextRank(Topic.REPAIR));
    }
    return notes;
  }

  /** Any notes, all of which must be seen at every zoom. "#2" comes before "#10". */
  public static Notes of(Map<Mark, String> given) {
    Comparator<String> natural =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    Notes notes = new Notes();
    given.entrySet().stream()
        .sorted(
            Map.Entry.<Mark, String>comparingByValue(natural)
                .thenComparing(it -> it.getKey().kind())
                .thenComparing(it -> it.getKey().index()))
        .forEach(
            it -> {
              String text = Wording.name(it.getValue());
              notes.add(
                  it.getKey(), new Note(Topic.GIVEN, notes.nextRank(Topic.GIVEN), text, text));
            });
    return notes;
  }

  static Notes onLines(Map<Integer, String> given) {
    Map<Mark, String> marked = new HashMap<>();
    given.forEach((line, note) -> marked.put(Mark.line(line), note));
    return of(marked);
  }

  /** What must be seen at every zoom, the most important first. */
  public List<Mark> leading() {
    return List.copyOf(leading);
  }

  /** What the notes are about, such as "Bottlenecks"; empty if there are none. */
  public String title() {
    return counts.keySet().stream().findFirst().map(Topic::title).orElse("");
  }

  /** The place among {@link #leading}, or -1. */
  int lead(Mark mark) {
    return has(mark) ? leading.indexOf(mark) : -1;
  }

  /** Whether the label of something has a note. */
  boolean has(Mark mark) {
    List<Note> all = about(mark);
    return !all.isEmpty()
        && (all.get(0).topic() != Topic.AC_LIMIT || all.get(0).rank() <= LABELLED_AC_LIMITS);
  }

  /** The best rank of something, not counting those of its devices' ranges; 0 if it has none. */
  int rank(Mark mark) {
    return about(mark).stream()
        .filter(note -> note.topic() != Topic.RANGE && note.topic() != Topic.SHIFT)
        .mapToInt(Note::rank)
        .min()
        .orElse(0);
  }

  /** Such as "#1 D2": the best rank of each topic. */
  String tags(Mark mark) {
    Set<Topic> shown = EnumSet.noneOf(Topic.class);
    return about(mark).stream()
        .filter(note -> shown.add(note.topic()))
        .map(Note::tag)
        .collect(Collectors.joining(" "));
  }

  /** The colour of the first note. The mark must have a note. */
  Paint paint(Mark mark) {
    return about(mark).get(0).topic().paint;
  }

  /** The lines that a tooltip gains. */
  List<String> remarks(Mark mark) {
    List<String> remarks = about(mark).stream().map(Note::remark).toList();
    return remarks.contains("") ? List.of("bottleneck " + tags(mark)) : remarks;
  }

  Set<Topic> topics() {
    return counts.keySet();
  }

  private List<Note> about(Mark mark) {
    return notes.getOrDefault(mark, List.of());
  }

  private int nextRank(Topic topic) {
    return counts.getOrDefault(topic, 0) + 1;
  }

  private void add(EquipmentBottleneck bottleneck) {
    Topic topic =
        switch (bottleneck.limit()) {
          case MIN_LINK_FLOW, MAX_LINK_FLOW -> Topic.LINK;
          case MIN_SHIFT, MAX_SHIFT -> Topic.SHIFT;
          case MIN_ANGLE, MAX_ANGLE -> Topic.ANGLE;
        };
    int index = bottleneck.index();
    add(topic == Topic.LINK ? Mark.link(index) : Mark.line(index), topic, "");
  }

  private void add(AcLimit limit) {
    String remark = "limit #" + nextRank(Topic.AC_LIMIT) + ": " + limit.kind().words();
    add(Mark.of(limit.kind(), limit.index()), Topic.AC_LIMIT, remark);
  }

  private void add(AcViolation broken) {
    AcLimit.Kind kind = broken.kind();
    String reached = Wording.number(broken.value()) + " " + kind.unit();
    String remark =
        kind.words() + " broken: " + reached + ", not " + Wording.number(broken.limit());
    add(Mark.of(kind, broken.index()), Topic.VIOLATION, remark);
  }

  private void add(SecureSolution secure, Outage outage) {
    List<String> limited =
        Outages.limited(secure, outage).stream()
            .map(line -> secure.network().lines().get(line).name())
            .toList();
    String names = Wording.names(limited, NAMES_IN_A_TOOLTIP);
    add(
        Mark.line(outage.line()),
        Topic.OUTAGE,
        "its outage binds" + (limited.isEmpty() ? "" : ", with " + names + " at a limit"));
  }

  private void add(Mark mark, Topic topic, String remark) {
    int rank = nextRank(topic);
    add(mark, new Note(topic, rank, topic.sign + rank, remark));
  }

  private void add(Mark mark, Note note) {
    counts.put(note.topic(), note.rank());
    notes.computeIfAbsent(mark, key -> new ArrayList<>()).add(note);
    if (note.rank() <= note.topic().leaders) {
      leading.add(mark);
    }
  }
}
