package org.facts.dsl.internal.compile;

import static org.facts.dsl.internal.syntax.Names.show;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facts.dsl.Issue;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.Occurrence.Role;
import org.facts.dsl.Span;
import org.facts.dsl.internal.syntax.Names;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.internal.syntax.Wording;
import org.facts.dsl.language.fldc.BusDeclaration;
import org.facts.dsl.language.fldc.GeneratorDeclaration;
import org.facts.dsl.language.fldc.LoadDeclaration;
import org.facts.dsl.language.fldc.Name;
import org.facts.dsl.language.fldc.Quantity;
import org.facts.solver.Bus;
import org.facts.solver.Equipment;
import org.facts.solver.io.Diagnostic.Severity;
import org.jspecify.annotations.Nullable;

/** The buses of a file: their declarations, and the names that refer to them. */
final class Buses {
  private static final int SHOWN_READINGS = 5;

  private final Context context;
  private final List<Declared> declared = new ArrayList<>();
  private final List<Bus> buses = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final BitSet nameLengths = new BitSet();
  private boolean complete = true;

  private record Declared(Bus bus, double priority, Span statement, Span name) {}

  /** The indices of the two buses of a line. */
  record Ends(int from, int to) {
    /** Whether these are the same two buses, in either order. */
    boolean match(Ends other) {
      return equals(other) || (from == other.to && to == other.from);
    }
  }

  Buses(Context context) {
    this.context = context;
  }

  /** Takes a declaration. One with a syntax error still declares its name. */
  void declare(BusDeclaration model, Span statement, boolean broken) {
    double generation =
        broken
            ? 0
            : limit(model.getGeneration(), model instanceof GeneratorDeclaration, "Generation");
    double demand =
        broken ? 0 : limit(model.getDemand(), model instanceof LoadDeclaration, "Demand");
    double priority =
        broken || model.getPriority() == null ? 1 : context.values().priority(model.getPriority());
    if (model.getName() != null) {
      Span span = Spans.of(model.getName());
      context
          .values()
          .name(span)
          .ifPresent(
              name ->
                  declared.add(
                      new Declared(new Bus(name, generation, demand), priority, statement, span)));
    }
  }

  /** Numbers the buses, the imported ones first. Only then can names be resolved. */
  void link(Imported imported, Equipment.Builder equipment) {
    complete = !imported.failed();
    imported.network().buses().forEach(this::add);
    for (Declared next : declared) {
      Integer first = indices.get(next.bus().name());
      if (first == null) {
        context.sourceMap().addDeclaration(Kind.BUS, buses.size(), next.statement(), next.name());
        if (next.priority() != 1) {
          equipment.priority(buses.size(), next.priority());
        }
        add(next.bus());
      } else {
        context.duplicate("bus", next.bus().name(), next.name(), context.sourceMap().bus(first));
      }
    }
    declared.clear();
  }

  List<Bus> all() {
    return buses;
  }

  String name(int index) {
    return names.get(index);
  }

  /** The index of the bus that is named in a span. */
  Optional<Integer> resolve(Span span) {
    Optional<String> name = context.values().name(span);
    Optional<Integer> index = name.map(indices::get);
    if (index.isPresent()) {
      context.sourceMap().addOccurrence(Kind.BUS, index.get(), Role.REFERENCE, span);
    } else if (name.isPresent() && complete) {
      context.findings().add(Severity.ERROR, () -> unknown(name.get(), span));
    }
    return index;
  }

  /** The names, in the network, of those that exist. */
  List<String> resolveAll(List<Name> given) {
    return given.stream()
        .flatMap(name -> resolve(Spans.of(name)).stream())
        .map(this::name)
        .toList();
  }

  /** The ends of {@code a-b}. */
  Optional<Ends> resolve(Span from, Span to) {
    Optional<Integer> start = resolve(from);
    Optional<Integer> end = resolve(to);
    return start.flatMap(first -> end.map(second -> new Ends(first, second)));
  }

  /** The ends of the short form {@code ab}, which must split in exactly one way. */
  Optional<Ends> resolveShortForm(Span span) {
    if (!context.values().isWhole(span)) {
      return Optional.empty();
    }
    String word = context.values().written(span);
    List<Integer> cuts = cuts(word);
    if (cuts.size() == 1) {
      int cut = span.start() + cuts.get(0);
      return Optional.of(
          new Ends(half(new Span(span.start(), cut)), half(new Span(cut, span.end()))));
    }
    if (cuts.size() > 1) {
      context.findings().add(Severity.ERROR, () -> ambiguous(word, cuts, span));
    } else if (complete) {
      context.findings().add(Severity.ERROR, () -> unsplit(word, span));
    }
    return Optional.empty();
  }

  /** The places at which a word splits into the names of two buses. */
  List<Integer> cuts(String word) {
    List<Integer> cuts = new ArrayList<>();
    // Normalising can shorten a word, so lengths rule out a cut only if it is normalised already.
    boolean composed = Normalizer.isNormalized(word, Normalizer.Form.NFC);
    for (int cut = 1; cut < word.length() && !Names.isQuoted(word); cut++) {
      boolean fits = !composed || (nameLengths.get(cut) && nameLengths.get(word.length() - cut));
      if (fits && isBus(word.substring(0, cut)) && isBus(word.substring(cut))) {
        cuts.add(cut);
      }
    }
    return cuts;
  }

  private void add(Bus bus) {
    indices.put(bus.name(), buses.size());
    buses.add(bus);
    names.add(bus.name());
    nameLengths.set(bus.name().length());
  }

  private double limit(@Nullable Quantity given, boolean unlimited, String what) {
    if (given == null) {
      return unlimited ? Double.POSITIVE_INFINITY : 0;
    }
    return context.values().limit(given, IssueCode.NEGATIVE_LIMIT, what);
  }

  private boolean isBus(String written) {
    return indices.containsKey(Names.read(written));
  }

  private int half(Span span) {
    int index = indices.getOrDefault(Names.read(context.values().written(span)), -1);
    context.sourceMap().addOccurrence(Kind.BUS, index, Role.SHORT_FORM, span);
    return index;
  }

  private Issue unknown(String name, Span span) {
    return Wording.unknown(
        IssueCode.UNKNOWN_BUS, span, name, names, "Declare it with 'bus', 'generator' or 'load'.");
  }

  private static Issue ambiguous(String word, List<Integer> cuts, Span span) {
    List<String> readings =
        cuts.stream()
            .limit(SHOWN_READINGS)
            .map(
                cut -> Names.spell(word.substring(0, cut)) + "-" + Names.spell(word.substring(cut)))
            .toList();
    return new Issue(
        IssueCode.AMBIGUOUS_PAIR,
        span,
        show(word)
            + " is ambiguous: it splits into two buses in "
            + cuts.size()
            + " ways. Write "
            + Wording.either(readings.stream().map(Names::show).toList())
            + ".",
        readings);
  }

  /** Where one half of the word is a bus, the other is the unknown one. */
  private Issue unsplit(String word, Span span) {
    if (isBus(word)) {
      return new Issue(
          IssueCode.SYNTAX,
          span,
          show(Names.read(word))
              + " is one bus, but a line joins two. Write them with a hyphen: a-b.",
          List.of());
    }
    for (int size = word.length() - 1; size > 0 && !Names.isQuoted(word); size--) {
      int rest = word.length() - size;
      if (isBus(word.substring(0, size)) && Names.isPlain(word.substring(size))) {
        return unknownHalf(word, new Span(span.start() + size, span.end()));
      }
      if (isBus(word.substring(rest)) && Names.isPlain(word.substring(0, rest))) {
        return unknownHalf(word, new Span(span.start(), span.start() + rest));
      }
    }
    return new Issue(
        IssueCode.UNKNOWN_BUS,
        span,
        show(Names.read(word))
            + " does not split into two declared buses. Declare both, and join them with a hyphen:"
            + " a-b.",
        List.of());
  }

  private Issue unknownHalf(String word, Span half) {
    Issue issue = unknown(Names.read(context.values().written(half)), half);
    return new Issue(
        issue.code(),
        half,
        show(word) + " does not split into two declared buses. " + issue.message(),
        issue.replacements().stream().filter(Names::isPlain).toList());
  }
}
