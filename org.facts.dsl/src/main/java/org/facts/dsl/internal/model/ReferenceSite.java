package org.facts.dsl.internal.model;

import static org.facts.dsl.language.fldc.FldcPackage.Literals.LINE_DECLARATION__FROM_BUS;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.facts.dsl.internal.syntax.StatementReader;
import org.facts.dsl.language.fldc.BusDeclaration;
import org.facts.dsl.language.fldc.FldcFactory;
import org.facts.dsl.language.fldc.FldcPackage;
import org.facts.dsl.language.fldc.LineDeclaration;
import org.facts.dsl.language.fldc.LineReference;
import org.facts.dsl.language.fldc.Model;
import org.facts.dsl.language.fldc.Name;
import org.facts.dsl.language.fldc.ScenarioDeclaration;
import org.facts.dsl.language.fldc.SolveStatement;
import org.facts.dsl.language.fldc.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A spot in a model that can refer to a bus, a line or a scenario. It holds both an EMF reference
 * and the name that stands in the text.
 */
record ReferenceSite(EObject owner, EReference reference) {
  /** Every site of a model, whether its reference is set or not. */
  static List<ReferenceSite> allIn(Model model) {
    List<ReferenceSite> sites = new ArrayList<>();
    for (Iterator<EObject> all = model.eAllContents(); all.hasNext(); ) {
      EObject owner = all.next();
      owner.eClass().getEAllReferences().stream()
          .filter(reference -> !reference.isContainment())
          .forEach(reference -> sites.add(new ReferenceSite(owner, reference)));
    }
    return sites;
  }

  /** The name of a bus or a scenario, if it has one. */
  static Optional<String> nameOf(EObject declaration) {
    Name name = null;
    if (declaration instanceof BusDeclaration bus) {
      name = bus.getName();
    } else if (declaration instanceof ScenarioDeclaration scenario) {
      name = scenario.getName();
    }
    return Optional.ofNullable(name).map(Name::getValue);
  }

  @Nullable EObject target() {
    return (EObject) owner.eGet(reference);
  }

  /** What holds the name in the text. In the short form {@code ab} that is one for both ends. */
  @Nullable EObject naming() {
    if (owner instanceof LineDeclaration line) {
      return isFirstEnd() || line.getTo() == null ? line.getFrom() : line.getTo();
    }
    return owner;
  }

  boolean isFirstEnd() {
    return reference == LINE_DECLARATION__FROM_BUS;
  }

  /** Whether the text has no name here yet. */
  boolean isUnnamed() {
    if (owner instanceof LineDeclaration line) {
      return line.getFrom() == null;
    }
    return owner instanceof Name name
        ? name.getText() == null
        : ((LineReference) owner).getFrom() == null;
  }

  /** Names a bus or a scenario. */
  void spell(String name) {
    if (owner instanceof LineDeclaration line) {
      Name end = isFirstEnd() ? line.getFrom() : line.getTo();
      if (end == null) {
        end = FldcFactory.eINSTANCE.createName();
        line.eSet(
            isFirstEnd()
                ? FldcPackage.Literals.LINE_DECLARATION__FROM
                : FldcPackage.Literals.LINE_DECLARATION__TO,
            end);
      }
      end.setValue(name);
    } else {
      ((Name) owner).setValue(name);
    }
  }

  /** Names a line, given the text by which a scenario refers to it. */
  void spellLine(String text) {
    Statement sample =
        new StatementReader("solve mff switch 1 on " + text).next().model().orElseThrow();
    LineReference written = ((SolveStatement) sample).getLines().get(0);
    LineReference line = (LineReference) owner;
    line.setFrom(written.getFrom());
    line.setTo(written.getTo());
    line.setOrdinal(written.getOrdinal());
  }
}
