package org.facts.dsl.internal.compile;

import static org.facts.dsl.internal.syntax.Names.show;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.facts.dsl.Issue;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.Occurrence.Role;
import org.facts.dsl.Span;
import org.facts.dsl.internal.syntax.Names;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.internal.syntax.Wording;
import org.facts.dsl.language.fldc.FactsClause;
import org.facts.dsl.language.fldc.LineReference;
import org.facts.dsl.language.fldc.RemoveClause;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic.Severity;

/** Resolves the lines that scenarios and studies name. */
final class LineReferences {
  private static final int SHOWN_LINES = 5;

  private final Context context;
  private final Buses buses;
  private final Lines lines;
  private final Network network;

  LineReferences(Context context, Buses buses, Lines lines, Network network) {
    this.context = context;
    this.buses = buses;
    this.lines = lines;
    this.network = network;
  }

  /** The names, in the network, of those that exist. */
  List<String> resolve(List<LineReference> references) {
    return references.stream().flatMap(reference -> resolve(reference).stream()).toList();
  }

  /** The index of the line, if it exists. */
  Optional<Integer> index(LineReference reference) {
    return resolve(reference).map(lines::indexOf);
  }

  /** Whether the list is the word {@code all}, without quotes. */
  boolean meansAll(List<LineReference> references) {
    LineReference first = references.get(0);
    String word = first.getFrom().getText();
    if (references.size() > 1 || first.getTo() != null || !word.equalsIgnoreCase("all")) {
      return false;
    }
    if (lines.indexOf(word) >= 0) {
      context
          .findings()
          .add(
              IssueCode.MISLEADING_NAME,
              Spans.of(first),
              "This closes every open line. For the line named " + word + ", write it in quotes.",
              Names.quote(word));
    }
    return true;
  }

  private Optional<String> resolve(LineReference reference) {
    Span from = Spans.of(reference.getFrom());
    if (reference.getTo() != null) {
      return buses
          .resolve(from, Spans.of(reference.getTo()))
          .flatMap(ends -> between(ends, reference));
    }
    if (!context.values().isWhole(from)) {
      return Optional.empty();
    }
    String word = reference.getFrom().getText();
    String label = Names.read(word);
    if (lines.indexOf(label) >= 0) {
      return found(label, reference);
    }
    // In "remove 12", the user has more likely forgotten "random" than meant the line 1-2.
    if (!isNumber(word) && !buses.cuts(word).isEmpty()) {
      return buses.resolveShortForm(from).flatMap(ends -> between(ends, reference));
    }
    if (lines.isComplete()) {
      context.findings().add(Severity.ERROR, () -> unknownLabel(label, reference));
    }
    return Optional.empty();
  }

  private Optional<String> between(Buses.Ends ends, LineReference reference) {
    OptionalLong ordinal =
        reference.getOrdinal() == null
            ? OptionalLong.of(1)
            : context
                .values()
                .whole(reference.getOrdinal(), "The number after #", 1, Integer.MAX_VALUE);
    if (ordinal.isEmpty()) {
      return Optional.empty();
    }
    String pair = buses.name(ends.from()) + "-" + buses.name(ends.to());
    String name = ordinal.getAsLong() == 1 ? pair : pair + "#" + ordinal.getAsLong();
    int index = lines.indexOf(name);
    // A label, or a hyphen in a bus's name, can give this name to a line between other buses.
    if (index >= 0 && joins(network.lines().get(index), ends)) {
      return found(name, reference);
    }
    if (lines.isComplete()) {
      context.findings().add(Severity.ERROR, () -> unknownPair(name, ends, reference));
    }
    return Optional.empty();
  }

  private Optional<String> found(String name, LineReference reference) {
    context
        .places()
        .addOccurrence(Kind.LINE, lines.indexOf(name), Role.REFERENCE, Spans.of(reference));
    return Optional.of(name);
  }

  private Issue unknownPair(String name, Buses.Ends ends, LineReference reference) {
    List<String> others =
        IntStream.range(0, network.lines().size())
            .filter(index -> joins(network.lines().get(index), ends))
            .limit(SHOWN_LINES)
            .mapToObj(index -> LineNames.reference(network, index))
            .toList();
    return unknown(name, reference, others, "No line joins these two buses.");
  }

  private Issue unknownLabel(String label, LineReference reference) {
    EObject clause = reference.eContainer();
    if (isNumber(label) && (clause instanceof RemoveClause || clause instanceof FactsClause)) {
      return unknown(label, reference, List.of(label + " random", label + "%"), "");
    }
    List<String> nearest =
        Wording.nearest(label, network.lines().stream().map(Line::name).toList()).stream()
            .map(name -> LineNames.reference(network, lines.indexOf(name)))
            .toList();
    return unknown(
        label, reference, nearest, "Name a line by its ends, as in a-b, or by its label.");
  }

  private static Issue unknown(
      String name, LineReference reference, List<String> guesses, String otherwise) {
    String advice =
        guesses.isEmpty()
            ? otherwise
            : "Did you mean " + Wording.either(guesses.stream().map(Names::show).toList()) + "?";
    return new Issue(
        IssueCode.UNKNOWN_LINE,
        Spans.of(reference),
        "There is no line named " + show(name) + ". " + advice,
        guesses);
  }

  private static boolean isNumber(String word) {
    return word.matches("\\d+");
  }

  private static boolean joins(Line line, Buses.Ends ends) {
    return (line.from() == ends.from() && line.to() == ends.to())
        || (line.from() == ends.to() && line.to() == ends.from());
  }
}
