package org.facts.dsl.internal.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Issue;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Span;
import org.facts.dsl.internal.syntax.Limits;
import org.facts.dsl.internal.syntax.ParsedStatement;
import org.facts.dsl.internal.syntax.Source;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.internal.syntax.StatementReader;
import org.facts.dsl.language.fldc.BusDeclaration;
import org.facts.dsl.language.fldc.FldcPackage;
import org.facts.dsl.language.fldc.ImportDeclaration;
import org.facts.dsl.language.fldc.LineDeclaration;
import org.facts.dsl.language.fldc.LoadDeclaration;
import org.facts.dsl.language.fldc.Request;
import org.facts.dsl.language.fldc.ScenarioDeclaration;
import org.facts.dsl.language.fldc.Statement;
import org.facts.internal.text.TextFile;
import org.facts.internal.text.TextPosition;
import org.facts.solver.Equipment;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.Diagnostic.Severity;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * Checks and compiles the model of one file. It first declares each statement, and keeps nothing of
 * the model of a bus or a line, so that a text need never be held as a whole model. Then it follows
 * the import and links the names.
 */
public final class FileCompiler {
  private static final Span START = new Span(0, 0);

  private final Origin origin;
  private final Source source;
  private final Context context;
  private final Findings findings;
  private final Header header;
  private final Buses buses;
  private final Lines lines;
  private final Scenarios scenarios;
  private final Requests requests;
  private final List<Diagnostic> notices = new ArrayList<>();
  private @Nullable Statement previous;
  private int statements;
  private int syntaxErrors;
  private int keptTokens;
  private boolean brokenImport;

  FileCompiler(Origin origin, Source source) {
    this.origin = origin;
    this.source = source;
    context = Context.of(source.text());
    findings = context.findings();
    header = new Header(context);
    buses = new Buses(context);
    lines = new Lines(context);
    scenarios = new Scenarios(context);
    requests = new Requests(context);
  }

  /**
   * Compiles a text or a model.
   *
   * @param earlier an earlier state of the same file, whose import is taken over if it is current
   */
  public static FldcFile compile(
      Path file, Source source, Imports imports, @Nullable FldcFile earlier) {
    return new FileCompiler(Origin.of(file, imports), source)
        .compile(earlier instanceof CompiledFile compiled ? compiled.imported() : Imported.NOTHING);
  }

  /** See {@link FldcFile#read}. */
  public static FldcFile read(Path file, ReadOptions options) {
    return read(Origin.of(file, Imports.FROM_DISK).with(options));
  }

  static CompiledFile read(Origin origin) {
    try {
      Optional<Source> held = origin.held(origin.file());
      return (held.isPresent() ? new FileCompiler(origin, held.get()) : fromDisk(origin))
          .compile(Imported.NOTHING);
    } catch (InvalidInputException e) {
      return CompiledFile.unreadable(origin, e.diagnostics());
    }
  }

  private static FileCompiler fromDisk(Origin origin) throws InvalidInputException {
    String name = origin.file().toString();
    byte[] bytes = TextFile.bytes(origin.file(), TextFile.MAX_BYTES);
    FileCompiler compiler =
        new FileCompiler(origin, Source.of(TextFile.decode(name, bytes, origin.options())));
    TextFile.encodingWarning(name, bytes, origin.options()).ifPresent(compiler.notices::add);
    return compiler;
  }

  CompiledFile compile(Imported earlier) {
    source.faults().forEach(findings::add);
    if (!source.faults().isEmpty() || !declareAll()) {
      return result(Imported.EMPTY, Imported.NOTHING);
    }
    Imported imported = followImport(earlier);
    Equipment.Builder equipment = imported.network().equipment().toBuilder();
    buses.link(imported, equipment);
    lines.link(imported, buses, equipment);
    Network network = header.over(imported, buses.all(), lines.all(), equipment.build());
    LineReferences references = new LineReferences(context, buses, lines, network);
    scenarios.link(imported, new Changes(context.values(), buses, references));
    requests.link(scenarios, references, lines, imported);
    // After an error the network is incomplete, and findings about it as a whole would mislead.
    if (!findings.hasErrors()) {
      checkWhole(network);
    }
    return result(network, imported);
  }

  private Imported followImport(Imported earlier) {
    Imported failure = Imported.failure(List.of(), List.of());
    Optional<Span> path = context.sourceMap().importPath();
    if (path.isEmpty()) {
      return brokenImport ? failure : Imported.NOTHING;
    }
    Origin parsed = origin.after(statements, context.text().length());
    return header
        .importOptions(origin.options())
        .map(options -> new Importer(context, parsed.with(options), path.get()).load(earlier))
        .orElse(failure);
  }

  /** The importing file may complete the network, and does not run this file's studies. */
  private void checkWhole(Network network) {
    Trials trials = new Trials(network);
    scenarios.tryOn(trials);
    if (!origin.isImported()) {
      if (!findings.hasErrors()) {
        requests.tryOn(trials);
      }
      new NetworkChecks(context, network).run();
    }
  }

  /** Tells whether the whole file was within the limits. */
  private boolean declareAll() {
    if (context.text().length() > TextFile.MAX_BYTES - origin.charsBefore()) {
      findings.addLimit(
          START,
          TextFile.MAX_BYTES >> 20,
          "MB of text in a file and its imports",
          "Remove comments.");
      return false;
    }
    for (StatementReader reader = new StatementReader(source); reader.hasNext(); ) {
      ParsedStatement parsed = reader.next();
      if (!isWithinLimits(parsed)) {
        return false;
      }
      Span span = parsed.span();
      context.sourceMap().addStatement(span);
      if (parsed.isBroken()) {
        findings.add(Severity.ERROR, parsed::syntaxError);
        declareBroken(parsed.model().orElse(null), span);
      } else {
        parsed.repetitions().forEach(findings::add);
        Statement model = parsed.model().orElseThrow();
        if (!parsed.startsLine()) {
          checkLoadAfterBus(model, span);
        }
        declare(model, span);
        previous = model;
      }
    }
    return true;
  }

  private boolean isWithinLimits(ParsedStatement parsed) {
    Statement model = parsed.model().orElse(null);
    if (model instanceof ScenarioDeclaration || model instanceof Request) {
      keptTokens += parsed.size();
    }
    Span start = new Span(parsed.span().start(), parsed.span().start() + 1);
    if (++statements + origin.statementsBefore() > Limits.STATEMENTS) {
      findings.addLimit(
          start, Limits.STATEMENTS, "statements in a file and its imports", "Reduce the network.");
    } else if (Math.max(keptTokens, parsed.size()) >= Limits.TOKENS) {
      findings.addLimit(
          start,
          Limits.TOKENS,
          "words and signs in one statement, or in all scenarios, studies and solves of a file",
          "Split them up.");
    } else if (parsed.isBroken() && ++syntaxErrors > Limits.SYNTAX_ERRORS) {
      findings.addLimit(
          start,
          Limits.SYNTAX_ERRORS,
          "statements with syntax errors",
          "Check that this is a .fldc file.");
    } else {
      return true;
    }
    return false;
  }

  private void declare(Statement model, Span span) {
    if (model instanceof LineDeclaration line) {
      lines.declare(line, span);
    } else if (model instanceof BusDeclaration bus) {
      buses.declare(bus, span, false);
    } else if (model instanceof ScenarioDeclaration scenario) {
      scenarios.declare(scenario, span, false);
    } else if (model instanceof Request request) {
      requests.declare(request, span);
    } else {
      header.declare(model, span);
    }
  }

  /** Declares what it can of a broken statement, so that one mistake causes no further errors. */
  private void declareBroken(@Nullable Statement model, Span span) {
    if (model instanceof BusDeclaration bus) {
      buses.declare(bus, span, true);
    } else if (model instanceof ScenarioDeclaration scenario) {
      scenarios.declare(scenario, span, true);
    } else if (model == null || model instanceof LineDeclaration) {
      lines.lost();
    }
    brokenImport |=
        model instanceof ImportDeclaration
            || context.text().regionMatches(true, span.start(), "import", 0, 6);
  }

  /** "bus a load 30" is two valid statements, but hardly what the user meant. */
  private void checkLoadAfterBus(Statement model, Span span) {
    if (previous != null
        && previous.eClass().equals(FldcPackage.Literals.BUS_DECLARATION)
        && model instanceof LoadDeclaration load
        && load.getDemand() == null
        && load.getName().getText().matches("\\d{1,9}")) {
      String number = context.values().written(Spans.of(load.getName()));
      findings.add(
          IssueCode.MISLEADING_NAME,
          span,
          "This declares another bus, named "
              + number
              + ". For a load at the same bus, write 'demand "
              + number
              + "'.",
          "demand " + number);
    }
  }

  private CompiledFile result(Network network, Imported imported) {
    List<Issue> issues = findings.sorted();
    notices.addAll(imported.diagnostics());
    List<Diagnostic> diagnostics = new ArrayList<>(notices);
    TextPosition position = TextPosition.START;
    for (Issue issue : issues) {
      position = position.advance(context.text(), issue.span().start());
      IssueCode code = issue.code();
      if (code == IssueCode.IMPORT_WARNING) {
        // The import's own diagnostics have it already, at its place in the imported file.
        continue;
      }
      diagnostics.add(
          new Diagnostic(
              origin.file().toString(),
              position.line(),
              position.column(),
              code.severity(),
              issue.message(),
              code.id()));
    }
    return new CompiledFile(
        origin,
        context.text(),
        issues,
        List.copyOf(diagnostics),
        List.copyOf(notices),
        network,
        scenarios.all(),
        lines.switchable(),
        requests.solves(),
        requests.plans().switchings(),
        requests.plans().placements(),
        requests.repairs(),
        requests.studies(),
        imported,
        context.sourceMap());
  }
}
