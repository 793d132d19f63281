package org.facts.dsl.internal.compile;

import static org.facts.dsl.internal.syntax.Names.show;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facts.dsl.Issue;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.Occurrence.Role;
import org.facts.dsl.Span;
import org.facts.dsl.internal.syntax.Limits;
import org.facts.dsl.internal.syntax.Names;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.internal.syntax.Wording;
import org.facts.dsl.language.fldc.ChangeClause;
import org.facts.dsl.language.fldc.Name;
import org.facts.dsl.language.fldc.ScenarioDeclaration;
import org.facts.solver.io.Diagnostic.Severity;
import org.facts.solver.scenario.Amount;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.InvalidScenarioException;
import org.facts.solver.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** The scenarios of a file, each with the changes of the one that it extends. */
final class Scenarios {
  private final Context context;
  private final List<Declared> declared = new ArrayList<>();
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private boolean complete = true;
  private long totalChanges;

  private record Declared(ScenarioDeclaration model, Span statement, boolean broken) {}

  private static final class Entry {
    final int index;
    final List<Change> own = new ArrayList<>();
    final List<Span> ownSpans = new ArrayList<>();
    Scenario scenario;
    @Nullable Entry parent;
    Span parentSpan = new Span(0, 0);
    boolean visited;
    boolean finished;

    Entry(int index, Scenario scenario) {
      this.index = index;
      this.scenario = scenario;
    }
  }

  Scenarios(Context context) {
    this.context = context;
  }

  /** Takes a declaration. One with a syntax error still declares its name. */
  void declare(ScenarioDeclaration model, Span statement, boolean broken) {
    declared.add(new Declared(model, statement, broken));
  }

  void link(Imported imported, Changes changes) {
    complete = !imported.failed();
    for (Scenario scenario : imported.scenarios()) {
      Entry entry = add(scenario);
      entry.finished = true;
      context.sourceMap().addChanges(entry.index, -1, scenario.changes().size(), List.of());
      totalChanges += scenario.changes().size();
    }
    List<Entry> own = declared.stream().map(this::enter).toList();
    for (int i = 0; i < own.size(); i++) {
      if (!declared.get(i).broken()) {
        fill(own.get(i), declared.get(i).model(), changes);
      }
    }
    own.forEach(this::inherit);
  }

  List<Scenario> all() {
    return entries.values().stream().map(entry -> entry.scenario).toList();
  }

  /** The scenario that a solve or a study names. */
  Optional<Scenario> resolve(Name name) {
    return find(name).map(entry -> entry.scenario);
  }

  /** Applies the scenarios that can fail, such as one that draws more lines than there are. */
  void tryOn(Trials trials) {
    for (Entry entry : entries.values()) {
      List<Change> changes = entry.scenario.changes();
      if (entry.own.stream().noneMatch(Scenarios::canFail)) {
        continue;
      }
      try {
        trials.apply(entry.scenario);
      } catch (InvalidScenarioException e) {
        int own = e.change() - (changes.size() - entry.own.size());
        if (own >= 0) {
          String message = Names.harmless(String.valueOf(e.getMessage()));
          context.findings().add(IssueCode.IMPOSSIBLE_CHANGE, entry.ownSpans.get(own), message);
        }
      }
    }
  }

  private static boolean canFail(Change change) {
    return change instanceof Change.CloseLines
        || (change instanceof Change.RemoveRandom remove && remove.amount() instanceof Amount.Count)
        || (change instanceof Change.RandomDevices facts && facts.amount() instanceof Amount.Count)
        || (change instanceof Change.RandomReactanceDevices series
            && series.amount() instanceof Amount.Count);
  }

  private Entry add(Scenario scenario) {
    Entry entry = new Entry(entries.size(), scenario);
    entries.put(scenario.name(), entry);
    return entry;
  }

  /** A scenario without a usable name is checked all the same, but cannot be referred to. */
  private Entry enter(Declared next) {
    Name name = next.model().getName();
    Optional<String> text = name == null ? Optional.empty() : context.values().name(name);
    Entry first = text.map(entries::get).orElse(null);
    if (first != null) {
      context.duplicate(
          "scenario", text.get(), Spans.of(name), context.sourceMap().scenario(first.index));
    } else if (text.isPresent()) {
      context
          .sourceMap()
          .addDeclaration(Kind.SCENARIO, entries.size(), next.statement(), Spans.of(name));
      return add(new Scenario(text.get(), List.of()));
    }
    return new Entry(-1, Scenario.NONE);
  }

  private void fill(Entry entry, ScenarioDeclaration model, Changes changes) {
    if (model.getParent() != null) {
      entry.parent = find(model.getParent()).orElse(null);
      entry.parentSpan = Spans.of(model.getParent());
    }
    for (ChangeClause clause : model.getChanges()) {
      changes
          .compile(clause)
          .ifPresent(
              change -> {
                entry.own.add(change);
                entry.ownSpans.add(Spans.of(clause));
              });
    }
  }

  /** Without recursion, since a chain of scenarios may be long. */
  private void inherit(Entry start) {
    Deque<Entry> chain = new ArrayDeque<>();
    Entry ancestor = start;
    while (ancestor != null && !ancestor.finished && !ancestor.visited) {
      ancestor.visited = true;
      chain.push(ancestor);
      ancestor = ancestor.parent;
    }
    if (ancestor != null && !ancestor.finished) {
      reportCycle(chain.element(), ancestor);
    }
    for (Entry entry : chain) {
      entry.finished = true;
      if (totalChanges > Limits.CHANGES) {
        continue;
      }
      Entry parent = entry.parent;
      List<Change> changes =
          new ArrayList<>(parent == null ? List.of() : parent.scenario.changes());
      changes.addAll(entry.own);
      entry.scenario = new Scenario(entry.scenario.name(), changes);
      context
          .sourceMap()
          .addChanges(
              entry.index, parent == null ? -1 : parent.index, changes.size(), entry.ownSpans);
      totalChanges += changes.size();
      if (totalChanges > Limits.CHANGES) {
        context
            .findings()
            .addLimit(
                entry.parentSpan,
                Limits.CHANGES,
                "changes in all scenarios together, the inherited ones included",
                "Split the scenarios over several files.");
      }
    }
  }

  private void reportCycle(Entry last, Entry parent) {
    String name = show(last.scenario.name());
    String cycle =
        last.index == parent.index
            ? " extends itself."
            : " extends "
                + show(parent.scenario.name())
                + ", which is itself built on "
                + name
                + ".";
    context
        .findings()
        .add(
            IssueCode.SCENARIO_CYCLE,
            last.parentSpan,
            "Scenario " + name + cycle + " Remove an 'extends'.");
  }

  private Optional<Entry> find(Name reference) {
    Span span = Spans.of(reference);
    Optional<String> name = context.values().name(span);
    Optional<Entry> entry = name.map(entries::get);
    if (entry.isPresent()) {
      context.sourceMap().addOccurrence(Kind.SCENARIO, entry.get().index, Role.REFERENCE, span);
    } else if (name.isPresent() && complete) {
      context.findings().add(Severity.ERROR, () -> unknown(name.get(), span));
    }
    return entry;
  }

  private Issue unknown(String name, Span span) {
    return Wording.unknown(
        IssueCode.UNKNOWN_SCENARIO, span, name, entries.keySet(), "Declare it with 'scenario'.");
  }
}
