package org.facts.dsl.internal.compile;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Span;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.language.fldc.BaseDeclaration;
import org.facts.dsl.language.fldc.ImportDeclaration;
import org.facts.dsl.language.fldc.Name;
import org.facts.dsl.language.fldc.NetworkDeclaration;
import org.facts.dsl.language.fldc.Statement;
import org.facts.internal.text.Numbers;
import org.facts.solver.Bus;
import org.facts.solver.Equipment;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.io.GridModel;
import org.facts.solver.io.ReadOptions;

/**
 * The statements that a file has at most once: {@code network}, {@code base} and {@code import}.
 */
final class Header {
  private final Context context;
  private final Set<String> seen = new HashSet<>();
  private Optional<String> name = Optional.empty();
  private Optional<Name> encoding = Optional.empty();
  private Optional<Name> gridModel = Optional.empty();
  private double base = Double.NaN;
  private Span baseSpan = new Span(0, 0);

  Header(Context context) {
    this.context = context;
  }

  void declare(Statement model, Span statement) {
    if (model instanceof NetworkDeclaration network && isFirst("network", statement)) {
      name = context.values().name(network.getName());
    } else if (model instanceof BaseDeclaration given && isFirst("base", statement)) {
      String rule = "The base must be a finite number above 0, in MVA.";
      base =
          context
              .values()
              .number(given.getPower(), value -> value > 0 && Double.isFinite(value), rule);
      baseSpan = Spans.of(given.getPower());
    } else if (model instanceof ImportDeclaration given && isFirst("import", statement)) {
      context.sourceMap().setImportPath(Spans.of(given.getPath()));
      encoding = Optional.ofNullable(given.getEncoding());
      gridModel = Optional.ofNullable(given.getModel());
    }
  }

  /** The options of the import: these, with its own clauses. Empty if one of those is faulty. */
  Optional<ReadOptions> importOptions(ReadOptions inherited) {
    return withEncoding(inherited).flatMap(this::withModel);
  }

  private Optional<ReadOptions> withModel(ReadOptions inherited) {
    if (gridModel.isEmpty()) {
      return Optional.of(inherited);
    }
    return context
        .values()
        .choice(gridModel.get(), "a model", List.of(GridModel.values()), GridModel::word)
        .map(inherited::withModel);
  }

  private Optional<ReadOptions> withEncoding(ReadOptions inherited) {
    if (encoding.isEmpty()) {
      return Optional.of(inherited);
    }
    try {
      return context.values().name(encoding.get()).map(inherited::withEncoding);
    } catch (IllegalArgumentException e) {
      context
          .findings()
          .add(IssueCode.UNKNOWN_WORD, Spans.of(encoding.get()), String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** The network under this file's name and base, or else under those of its import. */
  Network over(Imported imported, List<Bus> buses, List<Line> lines, Equipment equipment) {
    return new Network(
        name.orElse(imported.network().name()), base(imported), buses, lines, equipment);
  }

  /**
   * Imported susceptances are per unit of their own base, so another one would change the flows.
   */
  private double base(Imported imported) {
    double theirs = imported.network().base();
    if (Double.isNaN(base)) {
      return theirs;
    }
    if (base != theirs && !imported.network().lines().isEmpty()) {
      String shown = Numbers.exact(theirs);
      String message =
          "The imported network has base " + shown + ". Use the same, or remove this statement.";
      context.findings().add(IssueCode.BASE_MISMATCH, baseSpan, message, shown);
    }
    return base;
  }

  private boolean isFirst(String keyword, Span statement) {
    boolean first = seen.add(keyword);
    if (!first) {
      String message = "A file has only one '" + keyword + "' statement. Keep one of the two.";
      context.findings().add(IssueCode.REPEATED, statement, message, "");
    }
    return first;
  }
}
