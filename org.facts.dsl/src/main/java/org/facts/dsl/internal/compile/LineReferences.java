package org.facts.dsl.internal.compile;

import static org.facts.dsl.internal.syntax.Names.show;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.facts.dsl.Issue;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.Occurrence.Role;
import org.facts.dsl.Span;
import org.facts.dsl.internal.compile.Lines.Named;
import org.facts.dsl.internal.syntax.Names;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.internal.syntax.Wording;
import org.facts.dsl.language.fldc.FactsClause;
import org.facts.dsl.language.fldc.LineReference;
import org.facts.dsl.language.fldc.Name;
import org.facts.dsl.language.fldc.RemoveClause;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic.Severity;

/** Resolves the lines and links that scenarios and requests name. */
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

  /** The names, in the network, of the lines that exist. A link among them is an error. */
  List<String> resolve(List<LineReference> references) {
    return namesOf(references, Kind.LINE);
  }

  /** The names of the links that exist. A line among them is an error. */
  List<String> links(List<LineReference> references) {
    return namesOf(references, Kind.LINK);
  }

  /** The names of the buses that exist. */
  List<String> buses(List<Name> names) {
    return buses.resolveAll(names);
  }

  /** The names of the lines and links that exist. */
  List<String> withLinks(List<LineReference> references) {
    return references.stream().flatMap(each -> find(each).stream()).map(Named::name).toList();
  }

  /** The indices of the lines that exist, in order, each with the place that first names it. */
  Map<Integer, Span> located(List<LineReference> references) {
    Map<Integer, Span> places = new LinkedHashMap<>();
    for (LineReference reference : references) {
      find(reference, Kind.LINE)
          .ifPresent(line -> places.putIfAbsent(line.index(), Spans.of(reference)));
    }
    return places;
  }

  /** Whether the list is the word {@code all}, without quotes. */
  boolean meansAll(List<LineReference> references) {
    LineReference first = references.get(0);
    String word = first.getFrom().getText();
    if (references.size() > 1 || first.getTo() != null || !word.equalsIgnoreCase("all")) {
      return false;
    }
    if (lines.find(word).isPresent()) {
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

  private List<String> namesOf(List<LineReference> references, Kind wanted) {
    return references.stream()
        .flatMap(each -> find(each, wanted).stream())
        .map(Named::name)
        .toList();
  }

  private Optional<Named> find(LineReference reference, Kind wanted) {
    Optional<Named> found = find(reference);
    if (found.isEmpty() || found.get().kind() == wanted) {
      return found;
    }
    String why =
        wanted == Kind.LINE
            ? " is a link, and only lines can stand here. To take a link out, remove it in a"
                + " scenario, or write 'study trip'."
            : " is a line, and only links can stand here. For lines, write 'study outage'.";
    context
        .findings()
        .add(IssueCode.WRONG_KIND, Spans.of(reference), show(found.get().name()) + why);
    return Optional.empty();
  }

  private Optional<Named> find(LineReference reference) {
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
    Optional<Named> labelled = lines.find(label);
    if (labelled.isPresent()) {
      return found(labelled.get(), reference);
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

  private Optional<Named> between(Buses.Ends ends, LineReference reference) {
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
    Optional<Named> named = lines.find(name);
    // A label, or a hyphen in a bus's name, can give this name to a line between other buses.
    if (named.isPresent() && named.get().ends().match(ends)) {
      return found(named.get(), reference);
    }
    if (lines.isComplete()) {
      context.findings().add(Severity.ERROR, () -> unknownPair(name, ends, reference));
    }
    return Optional.empty();
  }

  private Optional<Named> found(Named named, LineReference reference) {
    context
        .sourceMap()
        .addOccurrence(named.kind(), named.index(), Role.REFERENCE, Spans.of(reference));
    return Optional.of(named);
  }

  private Stream<String> names() {
    return Stream.concat(
        network.lines().stream().map(Line::name), network.links().stream().map(Link::name));
  }

  private String spelled(Named named) {
    return named.kind() == Kind.LINK
        ? LineNames.reference(network, network.links().get(named.index()))
        : LineNames.reference(network, network.lines().get(named.index()));
  }

  private Issue unknownPair(String name, Buses.Ends ends, LineReference reference) {
    List<String> others =
        names()
            .flatMap(each -> lines.find(each).stream())
            .filter(other -> other.ends().match(ends))
            .limit(SHOWN_LINES)
            .map(this::spelled)
            .toList();
    return unknown(name, reference, others, "No line joins these two buses.");
  }

  private Issue unknownLabel(String label, LineReference reference) {
    EObject clause = reference.eContainer();
    if (isNumber(label) && (clause instanceof RemoveClause || clause instanceof FactsClause)) {
      return unknown(label, reference, List.of(label + " random", label + "%"), "");
    }
    List<String> nearest =
        Wording.nearest(label, names().toList()).flatMap(lines::find).map(this::spelled).stream()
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
}
