package org.facts.dsl.internal.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Issue;
import org.facts.dsl.IssueCode;
import org.facts.dsl.Span;
import org.facts.dsl.Syntax;
import org.facts.dsl.internal.compile.FileCompiler;
import org.facts.dsl.internal.syntax.Layout;
import org.facts.dsl.internal.syntax.ModelParser;
import org.facts.dsl.internal.syntax.Names;
import org.facts.dsl.internal.syntax.Source;
import org.facts.dsl.internal.syntax.Spans;
import org.facts.dsl.language.fldc.BusDeclaration;
import org.facts.dsl.language.fldc.LineDeclaration;
import org.facts.dsl.language.fldc.LineReference;
import org.facts.dsl.language.fldc.LinkDeclaration;
import org.facts.dsl.language.fldc.Model;

/**
 * Compiles a model as it is now, and leaves it untouched. The compiler links by name, so in a
 * working copy each name is first set to that of its reference's target. That copy, laid out, is
 * also what saving writes.
 */
public final class Compilation {
  /** Buses and scenarios are named first, and then lines, whose names follow from their buses'. */
  private static final int NAMING_ROUNDS = 2;

  private final Model copy;
  private final Path path;
  private final ResourceImports imports;
  private final Map<EObject, EObject> originals = new HashMap<>();

  /** The sites of the copy whose references are set in the model, with their targets there. */
  private final Map<ReferenceSite, EObject> targets = new LinkedHashMap<>();

  private final Set<ReferenceSite> unnamed = new HashSet<>();
  private Source source;
  private FldcFile file;
  private Resolution resolution;

  Compilation(Model model, Path path, ResourceImports imports) {
    this.path = path;
    this.imports = imports;
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    copy = (Model) copier.copy(model);
    copier.forEach((original, copied) -> originals.put(copied, original));
    for (ReferenceSite site : ReferenceSite.allIn(copy)) {
      EObject target = ReferenceKeeper.targetOf(inModel(site));
      if (target != null) {
        targets.put(site, target);
      }
    }
    targets.keySet().stream().filter(ReferenceSite::isUnnamed).forEach(unnamed::add);
    for (ReferenceSite site : List.copyOf(unnamed)) {
      if (site.owner() instanceof LineReference) {
        site.spellLine("unnamed");
      } else {
        spell(site);
      }
    }
    source = Layout.of(copy, originals::get);
    file = FileCompiler.compile(path, source, imports, null);
    resolution = resolve();
    followReferences();
  }

  /** Compiles a model. Its imports are taken from its resource set, and loaded into that. */
  public static Compilation of(Model model) {
    return new ResourceImports(model.eResource()).compile(model);
  }

  /** The compiled file. Its text is what saving would write. */
  public FldcFile file() {
    return file;
  }

  /** The innermost object of the model that holds this span of the text. */
  public EObject objectAt(Span span) {
    EObject found = copy;
    for (Optional<EObject> next = Optional.of(copy);
        next.isPresent();
        next = childAt(found, span)) {
      found = next.get();
    }
    return Objects.requireNonNull(originals.get(found));
  }

  /** Sets each reference of the model to the declaration that its name resolves to. */
  public void link() {
    for (ReferenceSite site : ReferenceSite.allIn(copy)) {
      EObject target = source.faults().isEmpty() ? resolution.target(site) : null;
      ReferenceSite original = target == null ? null : inModel(site);
      if (original != null && original.target() != target) {
        original.owner().eSet(original.reference(), target);
      }
    }
  }

  Source source() {
    return source;
  }

  /** Where an object of the model stands in the text. */
  Span spanOf(EObject object) {
    return originals.entrySet().stream()
        .filter(entry -> entry.getValue() == object && entry.getKey() != copy)
        .map(entry -> Spans.of(entry.getKey()))
        .findAny()
        .orElse(new Span(0, source.text().length()));
  }

  /** The text, provided that it says what the model holds. */
  String text() throws IOException {
    if (!source.faults().isEmpty()) {
      throw new IOException(
          "The model cannot be written.\n"
              + file.diagnostics().stream()
                  .map(Object::toString)
                  .collect(Collectors.joining("\n")));
    }
    if (!ModelParser.readsBack(source)) {
      throw new IOException(
          path
              + ": The model cannot be written, because its text would be read as another model. Validate it, and mend the errors.");
    }
    return source.text();
  }

  private void followReferences() {
    for (int round = 0; round < NAMING_ROUNDS && !misnamed().isEmpty(); round++) {
      misnamed().forEach(this::spell);
      compile(Layout.of(copy, originals::get));
    }
    List<Issue> faults = new ArrayList<>();
    misnamed().forEach(site -> fault(site).ifPresent(faults::add));
    imports.changedCase(file).ifPresent(faults::add);
    if (!faults.isEmpty()) {
      compile(new Source(source.text(), source.statements(), faults));
    }
  }

  private void compile(Source next) {
    source = next;
    file = FileCompiler.compile(path, source, imports, file);
    resolution = resolve();
  }

  private Resolution resolve() {
    Map<Span, EObject> own = new HashMap<>();
    source
        .statements()
        .forEach(statement -> own.put(Spans.of(statement), originals.get(statement)));
    return new Resolution(file, own, imports.statementsBefore(file));
  }

  /** The sites whose names do not resolve to the targets of their references. */
  private List<ReferenceSite> misnamed() {
    return source.faults().isEmpty()
        ? targets.keySet().stream()
            .filter(site -> resolution.target(site) != targets.get(site))
            .toList()
        : List.of();
  }

  private void spell(ReferenceSite site) {
    EObject target = Objects.requireNonNull(targets.get(site));
    if (!(site.owner() instanceof LineReference)) {
      spellNames(site);
    } else if (resolution.indexOf(target) >= 0) {
      int index = resolution.indexOf(target);
      site.spellLine(
          target instanceof LinkDeclaration
              ? Syntax.linkReference(file.network(), index)
              : Syntax.lineReference(file.network(), index));
      unnamed.remove(site);
    }
  }

  /** Names both ends of a line at once, since the short form {@code ab} has no halves to change. */
  private void spellNames(ReferenceSite site) {
    for (EReference reference : site.owner().eClass().getEAllReferences()) {
      ReferenceSite end = new ReferenceSite(site.owner(), reference);
      Optional.ofNullable(targets.get(end)).flatMap(ReferenceSite::nameOf).ifPresent(end::spell);
    }
    unnamed.remove(site);
  }

  /**
   * Why no name can express a reference. There is no fault where its name merely finds nothing,
   * which the compiler reports, or stands for a declaration of a file that is not imported.
   */
  private Optional<Issue> fault(ReferenceSite site) {
    EObject target = Objects.requireNonNull(targets.get(site));
    Span span = Spans.of(Objects.requireNonNullElse(site.naming(), site.owner()));
    String name = ReferenceSite.nameOf(target).map(found -> " " + Names.show(found)).orElse("");
    String kind =
        target instanceof BusDeclaration
            ? "bus"
            : target instanceof LineDeclaration ? "line" : "scenario";
    EObject root = EcoreUtil.getRootContainer(target);
    if (!(root instanceof Model) || unnamed.contains(site)) {
      IssueCode code = IssueCode.valueOf("UNKNOWN_" + kind.toUpperCase(Locale.ROOT));
      String why =
          root instanceof Model
              ? " has errors, or is in no imported model"
              : " is not in the model";
      return Optional.of(
          new Issue(
              code,
              span,
              "The "
                  + kind
                  + name
                  + " that this refers to"
                  + why
                  + ". Add or mend it, or refer to another.",
              List.of()));
    }
    boolean shadowed =
        resolution.target(site) != null
            && (root == originals.get(copy) || resolution.indexOf(target) >= 0);
    return shadowed
        ? Optional.of(
            new Issue(
                IssueCode.DUPLICATE_NAME,
                span,
                "The "
                    + kind
                    + name
                    + " that this refers to has the name of another. Rename one of the two.",
                List.of()))
        : Optional.empty();
  }

  private ReferenceSite inModel(ReferenceSite site) {
    return new ReferenceSite(Objects.requireNonNull(originals.get(site.owner())), site.reference());
  }

  private Optional<EObject> childAt(EObject parent, Span span) {
    return parent.eContents().stream()
        .filter(child -> originals.containsKey(child) && Spans.covers(child, span))
        .findFirst();
  }
}
