package org.facts.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.facts.dsl.language.fldc.FldcPackage;
import org.jspecify.annotations.Nullable;

/**
 * The words, signs and parts in which the grammar writes one object of a model. It walks the rule
 * of the object's class, and takes each optional element for which the object has a value.
 */
final class Unparser {
  private static final Map<EClassifier, AbstractElement> RULES = rules();
  private static final Map<String, String> SIGNS = Map.of("DASH", "-", "PLUS_MINUS", "±");

  private final EObject object;
  private final List<Piece> pieces = new ArrayList<>();
  private final int[] taken;
  private final Set<String> missing = new LinkedHashSet<>();
  private final boolean whole;
  private int missingAt;
  private int values;
  private int optionalDepth;

  /** A text or a part, and the feature that holds it. Keywords and signs have none. */
  private record Piece(Object content, @Nullable EStructuralFeature feature) {}

  Unparser(EObject object) {
    this.object = object;
    taken = new int[object.eClass().getFeatureCount()];
    AbstractElement rule = RULES.get(object.eClass());
    whole = rule != null && (rule instanceof Assignment ? write(rule) : once(rule));
  }

  /** Each is a {@code String} or an {@code EObject}. */
  List<Object> pieces() {
    return pieces.stream().map(Piece::content).toList();
  }

  /** Why the language cannot say what the object holds. */
  Optional<String> fault() {
    String what = "This " + object.eClass().getName();
    if (!whole) {
      return Optional.of(
          missing.isEmpty()
              ? what + " has no form in the language. Use one of its subclasses."
              : what + " needs a value for " + Wording.either(List.copyOf(missing)) + ".");
    }
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      boolean written =
          feature instanceof EReference reference
              ? reference.isContainment()
              : !feature.isDerived();
      if (written && taken[feature.getFeatureID()] < valuesOf(feature).size()) {
        return Optional.of(
            what
                + " cannot have '"
                + feature.getName()
                + "' as it stands. Unset it, or set what it goes with.");
      }
    }
    return pieces.stream()
        .filter(
            piece ->
                piece.feature() != null && piece.content() instanceof String text && !isToken(text))
        .findFirst()
        .map(
            piece ->
                Names.show((String) piece.content())
                    + " is not one name or number. Set the value rather than the text.");
  }

  private boolean isToken(String text) {
    return Names.isPlain(text)
        || Scanner.isOneToken(text)
        || (object.eContainingFeature() == FldcPackage.Literals.REQUEST__METHOD
            && text.matches("\\w+-\\w+"));
  }

  /** Writes an element as often as it is needed. */
  private boolean write(AbstractElement element) {
    boolean optional = GrammarUtil.isOptionalCardinality(element);
    if (!optional && !once(element)) {
      return false;
    }
    boolean repeated = GrammarUtil.isMultipleCardinality(element);
    optionalDepth++;
    boolean again = optional || repeated;
    while (again) {
      again = attempt(() -> once(element), true) && repeated;
    }
    optionalDepth--;
    return true;
  }

  private boolean once(AbstractElement element) {
    if (element instanceof Group group) {
      return group.getElements().stream().allMatch(this::write);
    }
    if (element instanceof Alternatives choice) {
      return choice.getElements().stream().anyMatch(each -> attempt(() -> write(each), true))
          || choice.getElements().stream().anyMatch(each -> attempt(() -> write(each), false));
    }
    if (element instanceof Assignment assignment) {
      return take(assignment.getFeature(), assignment.getTerminal());
    }
    if (element instanceof Action action) {
      return action.getType().getClassifier() == object.eClass()
          && (action.getFeature() == null || take(action.getFeature(), action));
    }
    if (element instanceof RuleCall call && call.getRule() instanceof ParserRule rule) {
      return rule.isFragment() && write(rule.getAlternatives());
    }
    return pieces.add(new Piece(literal(element), null));
  }

  /** Runs a step, and undoes it if it fails, or if it must take a value and takes none. */
  private boolean attempt(BooleanSupplier step, boolean mustTakeValue) {
    int size = pieces.size();
    int before = values;
    if (step.getAsBoolean() && (values > before || !mustTakeValue)) {
      return true;
    }
    while (pieces.size() > size) {
      EStructuralFeature feature = pieces.remove(pieces.size() - 1).feature();
      if (feature != null) {
        taken[feature.getFeatureID()]--;
      }
    }
    values = before;
    return false;
  }

  private boolean take(String name, AbstractElement terminal) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
    List<?> all = valuesOf(feature);
    int index = taken[feature.getFeatureID()];
    if (index == all.size() || !allows(terminal, all.get(index))) {
      noteMissing(name);
      return false;
    }
    taken[feature.getFeatureID()]++;
    values++;
    Object value = all.get(index);
    return pieces.add(new Piece(value instanceof Boolean ? literal(terminal) : value, feature));
  }

  /** The attempts that came furthest tell best what the object lacks. */
  private void noteMissing(String feature) {
    if (optionalDepth == 0 && values >= missingAt) {
      if (values > missingAt) {
        missing.clear();
      }
      missingAt = values;
      missing.add("'" + feature + "'");
    }
  }

  private List<?> valuesOf(EStructuralFeature feature) {
    if (!object.eIsSet(feature)) {
      return List.of();
    }
    return feature.isMany() ? (List<?>) object.eGet(feature) : List.of(object.eGet(feature));
  }

  private static boolean allows(AbstractElement terminal, Object value) {
    if (terminal instanceof Alternatives choice) {
      return choice.getElements().stream().anyMatch(each -> allows(each, value));
    }
    return !(terminal instanceof Keyword keyword && value instanceof String text)
        || keyword.getValue().equalsIgnoreCase(text);
  }

  private static String literal(AbstractElement element) {
    return element instanceof RuleCall call
        ? Objects.requireNonNull(SIGNS.get(call.getRule().getName()))
        : ((Keyword) element).getValue();
  }

  /** A class is written by the first rule that assigns to it, or by the group of its action. */
  private static Map<EClassifier, AbstractElement> rules() {
    Map<EClassifier, AbstractElement> rules = new HashMap<>();
    for (ParserRule rule : GrammarUtil.allParserRules(Vocabulary.GRAMMAR.getGrammar())) {
      if (!rule.isFragment() && !GrammarUtil.containedAssignments(rule).isEmpty()) {
        rules.putIfAbsent(rule.getType().getClassifier(), rule.getAlternatives());
      }
      for (Action action : GrammarUtil.containedActions(rule)) {
        rules.put(action.getType().getClassifier(), (AbstractElement) action.eContainer());
      }
    }
    return rules;
  }
}
