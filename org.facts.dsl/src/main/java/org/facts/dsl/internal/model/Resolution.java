package org.facts.dsl.internal.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EObject;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Occurrence;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.SourceMap;
import org.facts.dsl.Span;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.language.fldc.BusDeclaration;
import org.facts.dsl.language.fldc.LineDeclaration;
import org.facts.dsl.language.fldc.LineReference;
import org.facts.dsl.language.fldc.LinkDeclaration;
import org.facts.dsl.language.fldc.ScenarioDeclaration;
import org.facts.dsl.language.fldc.Statement;
import org.jspecify.annotations.Nullable;

/** Maps each name in a laid-out model to the declaration that the compiler resolved it to. */
final class Resolution {
  private final Map<Kind, List<@Nullable EObject>> declarations = new EnumMap<>(Kind.class);
  private final Map<EObject, Integer> indices = new HashMap<>();
  private final Map<Integer, Occurrence> namesByStart = new HashMap<>();
  private final Map<Integer, Occurrence> namesByEnd = new HashMap<>();
  private final Map<Span, Occurrence> lines = new HashMap<>();

  /** Takes the file's own statements by their spans, and those that it imports in their order. */
  Resolution(FldcFile file, Map<Span, EObject> own, List<Statement> imported) {
    SourceMap map = file.sourceMap();
    declare(
        Kind.BUS,
        file.network().buses().size(),
        map::bus,
        own,
        ofType(imported, BusDeclaration.class));
    declare(
        Kind.LINE,
        file.network().lines().size(),
        map::line,
        own,
        ofType(imported, LineDeclaration.class).stream()
            .filter(line -> !(line instanceof LinkDeclaration))
            .toList());
    declare(
        Kind.LINK,
        file.network().links().size(),
        map::link,
        own,
        ofType(imported, LinkDeclaration.class));
    declare(
        Kind.SCENARIO,
        file.scenarios().size(),
        map::scenario,
        own,
        ofType(imported, ScenarioDeclaration.class));
    for (Occurrence occurrence : map.occurrences()) {
      if (occurrence.role() == Occurrence.Role.DECLARATION) {
        continue;
      }
      if (occurrence.kind() == Kind.LINE || occurrence.kind() == Kind.LINK) {
        lines.put(occurrence.span(), occurrence);
      } else {
        namesByStart.put(occurrence.span().start(), occurrence);
        namesByEnd.put(occurrence.span().end(), occurrence);
      }
    }
  }

  /** The declaration that the text names at this site. */
  @Nullable EObject target(ReferenceSite site) {
    EObject naming = site.naming();
    EObject holder = site.owner().eContainer();
    if (naming == null || holder instanceof LineDeclaration || holder instanceof LineReference) {
      return null;
    }
    Span span = Spans.of(naming);
    Occurrence found;
    if (naming instanceof LineReference) {
      found = lines.get(span);
    } else {
      found = site.isFirstEnd() ? namesByStart.get(span.start()) : namesByEnd.get(span.end());
    }
    return found == null
        ? null
        : declarations.getOrDefault(found.kind(), List.of()).get(found.index());
  }

  /** The index of a declaration in the compiled file, or -1 if it is not part of that. */
  int indexOf(EObject declaration) {
    return indices.getOrDefault(declaration, -1);
  }

  private void declare(
      Kind kind,
      int count,
      IntFunction<Optional<Span>> place,
      Map<Span, EObject> own,
      List<Statement> imported) {
    List<@Nullable EObject> all = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      Optional<Span> span = place.apply(index);
      EObject declaration =
          span.isEmpty() && index < imported.size()
              ? imported.get(index)
              : own.get(span.orElse(null));
      all.add(declaration);
      if (declaration != null) {
        indices.put(declaration, index);
      }
    }
    declarations.put(kind, all);
  }

  private static List<Statement> ofType(List<Statement> statements, Class<?> type) {
    return statements.stream().filter(type::isInstance).toList();
  }
}
