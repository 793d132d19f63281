package org.facts.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Issue;
import org.facts.dsl.Occurrence;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.Span;
import org.facts.runner.Answer;
import org.facts.runner.Input;
import org.facts.runner.Place;
import org.facts.runner.Report;
import org.facts.runner.Request;
import org.facts.solver.Network;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.planning.Step;
import org.facts.solver.scenario.Scenario;

/**
 * One text, parsed and validated, and what an editor can ask about it. It is immutable, any thread
 * may use it, and it takes any text and any offset. Imports are read from disk.
 */
public final class Analysis {
  private final FldcFile file;
  private final Statements runnable;
  private final Declarations declarations;
  private final Lazy<Mentions> mentions;
  private final Lazy<List<Statement>> statements;

  private Analysis(FldcFile file) {
    this.file = file;
    runnable = new Statements(file);
    declarations = new Declarations(file);
    mentions = new Lazy<>(() -> new Mentions(file));
    statements = new Lazy<>(runnable::list);
  }

  /** Analyses a text as if it were in this file. An unchanged import is not read again. */
  public static Analysis of(Path file, String text) {
    return new Analysis(RecentFiles.parse(file, text));
  }

  /** Analyses a file that has been parsed. */
  public static Analysis of(FldcFile file) {
    return new Analysis(file);
  }

  /** The file, as the caller named it. */
  public Path file() {
    return file.path();
  }

  /** The text that all spans refer to. */
  public String text() {
    return file.text();
  }

  /** The chain of imported files, a missing one included. */
  public List<Path> imports() {
    return file.dependencies();
  }

  /** In the order of the text; at most 100 of each severity, and a count of the rest. */
  public List<Finding> findings() {
    return file.issues().stream().map(this::finding).toList();
  }

  /** Whether there is an error, so that nothing can be solved. */
  public boolean hasErrors() {
    return file.hasErrors();
  }

  /** The ways to mend one of the {@link #findings()}, the likeliest first. */
  public List<Fix> fixes(Finding finding) {
    return file.issues().stream()
        .filter(
            issue ->
                issue.span().equals(finding.span()) && issue.code().id().equals(finding.code()))
        .findFirst()
        .map(issue -> new Fixes(file, issue).all())
        .orElse(List.of());
  }

  /**
   * At most 200 proposals that match what is typed at a caret, the best first. The text may be
   * newer than {@link #text()}: only the statement at the caret is read from it.
   */
  public List<Proposal> complete(String currentText, int offset) {
    return new Completion(file, currentText, offset).proposals();
  }

  /** What the line, bus, scenario, import or keyword at an offset means. */
  public Optional<Hover> hover(int offset) {
    return new Hovers(file, mentions.get(), null).at(offset);
  }

  /** The declaration of the name at an offset, or an import's file. A case opens as its view. */
  public Optional<Link> definition(int offset) {
    Optional<Span> path = file.sourceMap().importPath().filter(span -> span.touches(offset));
    if (path.isPresent()) {
      return declarations.imported().map(target -> new Link(path.get(), target));
    }
    return mentions
        .get()
        .wholeAt(offset)
        .flatMap(
            found ->
                declarations
                    .findAsFldc(found.kind(), found.index())
                    .map(target -> new Link(found.span(), target)));
  }

  /** From a declaration in the view of this file's case to its row in the case's own file. */
  public Optional<Link> rowInCase(Analysis view, int offset) {
    return view.mentions()
        .at(offset)
        .filter(found -> found.role() == Occurrence.Role.DECLARATION)
        .flatMap(
            found ->
                locate(found.kind(), view.mentions().name(found.kind(), found.index()))
                    .filter(row -> row.span().length() > 0)
                    .map(row -> new Link(found.span(), row)));
  }

  /** The name at an offset. The keyword {@code line} stands for its line. */
  public Optional<Symbol> symbol(int offset) {
    return mentions
        .get()
        .at(offset)
        .map(
            found ->
                new Symbol(
                    found.span(),
                    mentions.get().name(found.kind(), found.index()),
                    found.kind().name().toLowerCase(Locale.ROOT)));
  }

  /** Where this text has the name that is at an offset, its declaration included. */
  public List<Span> references(int offset) {
    return symbol(offset).map(this::references).orElse(List.of());
  }

  /** Where this text has a name, which may have been found in another file. */
  public List<Span> references(Symbol symbol) {
    return mentions.get().index(kind(symbol), symbol.name()).stream()
        .flatMap(index -> mentions.get().of(kind(symbol), index).stream())
        .map(Occurrence::span)
        .toList();
  }

  /** Where a name is declared, here or in an import. For a case, that is its own file. */
  public Optional<Location> declaration(Symbol symbol) {
    return locate(kind(symbol), symbol.name());
  }

  /**
   * The edits that rename the {@link #symbol} at an offset, here and in files that import this one.
   * A line without a label gets one. The name may come with or without quotes.
   *
   * @throws RenameException if a file would no longer mean the same, or the name is imported
   */
  public List<FileEdits> rename(int offset, String newName, List<Analysis> importers)
      throws RenameException {
    return CrossFileRenaming.edits(this, offset, newName, importers);
  }

  /**
   * The header, then the groups Buses, Lines, Links, Scenarios, Solves and Studies that are not
   * empty.
   */
  public List<OutlineNode> outline() {
    return Outline.of(file, statements());
  }

  /** What can be folded, in order. Each span covers several lines, and no two share one. */
  public List<Span> folds() {
    return Folds.of(file);
  }

  /** Small edits to the standard layout. A statement with a syntax error stays as it is. */
  public List<Edit> format() {
    return Formatting.edits(text());
  }

  /** The solves and studies in order, those with errors included. */
  public List<Statement> statements() {
    return statements.get();
  }

  /** The network before any scenario; empty with errors. */
  public Optional<Network> network() {
    return hasErrors() ? Optional.empty() : Optional.of(file.network());
  }

  /** The statement of this text that declares a line or a link. */
  public Optional<Span> lineSpan(String name) {
    Kind kind = mentions.get().lineOrLink(name);
    return mentions.get().index(kind, name).flatMap(i -> Mentions.statement(file, kind, i));
  }

  /** Where a bus or line is declared: here, in an import, or in the view of a case. */
  public Optional<Location> locate(Element element) {
    Kind kind =
        element.kind() == Element.Kind.BUS ? Kind.BUS : mentions.get().lineOrLink(element.name());
    return mentions
        .get()
        .index(kind, element.name())
        .flatMap(i -> declarations.findAsFldc(kind, i));
  }

  /** The case in which the chain of imports ends, if it could be read. */
  public Optional<CaseView> caseView() {
    return CaseView.of(file);
  }

  /** The bus or line that a change names at an offset, or that its line of the text declares. */
  public Optional<Element> elementAt(int offset) {
    return mentions.get().elementAt(offset);
  }

  /** The file as the runner and its reports take it. */
  public Input input() {
    return runnable.input();
  }

  /** The places that an imported case gives its buses, by name. */
  public Map<String, NetworkFile.Position> positions() {
    return input().positions();
  }

  /** The report of an answer that is not stale, with this file's warnings. */
  public Report report(Answer answer) {
    return new Report(input(), List.of(answer));
  }

  /** The names of the scenarios, the imported ones first. */
  public List<String> scenarios() {
    return file.scenarios().stream().map(Scenario::name).toList();
  }

  /**
   * What a {@code place} statement on any lines would ask; empty with errors.
   *
   * @param range a fraction above 0 and below 1
   * @param scenarios some of {@link #scenarios()}; none for the network as it is
   */
  public Optional<Request<Answer>> placement(int devices, double range, List<String> scenarios) {
    return runnable.placement(devices, range, scenarios);
  }

  /**
   * The edits that write the devices of one step of a placement into this text, in its order. A
   * line that is declared here gets its range; imported lines get theirs in a new scenario. There
   * are none unless this text still gives the placement's network.
   */
  public List<Edit> writeRanges(Place.Placed answer, Step step) {
    return runnable.gives(answer.situation()) ? new Ranges(file).edits(answer, step) : List.of();
  }

  FldcFile parsed() {
    return file;
  }

  Mentions mentions() {
    return mentions.get();
  }

  Statements runnable() {
    return runnable;
  }

  private Finding finding(Issue issue) {
    int line = file.sourceMap().lineNumber(issue.span().start());
    return new Finding(
        issue.span(), line, issue.code().severity(), issue.code().id(), issue.message());
  }

  private static Kind kind(Symbol symbol) {
    return Kind.valueOf(symbol.kind().toUpperCase(Locale.ROOT));
  }

  Optional<Location> locate(Kind kind, String name) {
    return mentions.get().index(kind, name).flatMap(index -> declarations.find(kind, index));
  }
}
