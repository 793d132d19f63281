package org.facts.dsl.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.facts.dsl.Lexeme;
import org.facts.dsl.Span;
import org.facts.dsl.language.fldc.ChangeClause;
import org.facts.dsl.language.fldc.Name;
import org.facts.dsl.language.fldc.Statement;
import org.facts.dsl.language.fldc.StudySetting;
import org.facts.dsl.language.parser.antlr.internal.InternalFldcParser;
import org.jspecify.annotations.Nullable;

/**
 * The generated parser, made to stop at a statement's first error and to build the EMF model with
 * {@link Spans} in place of Xtext's node model, which takes several times the time and memory.
 */
class StatementParser extends InternalFldcParser {
  /** Features that the grammar reads as names, but that hold words of the language. */
  private static final Set<String> WORDS = Set.of("problem", "kind", "method", "unit", "model");

  private final TokenWindow window;
  private final Deque<Integer> ruleStarts = new ArrayDeque<>();
  private final List<Repetition> repetitions = new ArrayList<>();
  private @Nullable Statement statement;

  /** A second value for a feature that holds one. */
  record Repetition(String feature, Span span) {}

  StatementParser(TokenWindow window) {
    super(window, Vocabulary.GRAMMAR);
    this.window = window;
  }

  /** Parses from the start of the window, and tells whether a whole statement stands there. */
  boolean parseStatement() {
    statement = null;
    repetitions.clear();
    ruleStarts.clear();
    state._fsp = -1;
    try {
      ruleStatement();
      return true;
    } catch (RecognitionException | Rejection e) {
      return false;
    }
  }

  /** The model of the last statement, as far as it was understood. */
  @Nullable Statement statement() {
    return statement;
  }

  List<Repetition> repetitions() {
    return repetitions;
  }

  @Override
  public void recover(IntStream input, RecognitionException e) {
    throw new Rejection();
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream input, int type, BitSet follow) {
    throw new Rejection();
  }

  @Override
  protected void newCompositeNode(EObject grammarElement) {
    ruleStarts.push(window.index());
  }

  @Override
  protected void afterParserOrEnumRuleCall() {
    ruleStarts.pop();
  }

  @Override
  protected void newLeafNode(Token token, EObject grammarElement) {}

  @Override
  protected EObject createModelElement(AbstractRule rule) {
    return create(rule.getType().getClassifier());
  }

  @Override
  protected EObject createModelElementForParent(AbstractRule rule) {
    return create(rule.getType().getClassifier());
  }

  @Override
  protected EObject forceCreateModelElement(Action action, EObject value) {
    return create(action.getType().getClassifier());
  }

  @Override
  protected EObject forceCreateModelElementAndSet(Action action, EObject value) {
    EObject created = create(action.getType().getClassifier());
    set(created, action.getFeature(), value, null, null);
    return created;
  }

  @Override
  protected void set(
      EObject owner, String name, Object value, @Nullable String rule, @Nullable INode node) {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
    if (value instanceof EObject part) {
      locate(part, name);
      if (owner.eIsSet(feature)) {
        repetitions.add(new Repetition(name, Spans.of(part)));
      } else {
        owner.eSet(feature, part);
      }
    } else if (value instanceof Token token) {
      owner.eSet(feature, token.getText());
    } else {
      owner.eSet(feature, value instanceof AntlrDatatypeRuleToken text ? text.getText() : value);
    }
  }

  @Override
  @SuppressWarnings("unchecked")
  protected void add(EObject owner, String name, Object value, String rule, INode node) {
    locate((EObject) value, name);
    ((List<Object>) owner.eGet(owner.eClass().getEStructuralFeature(name))).add(value);
  }

  private EObject create(EClassifier type) {
    EObject created = EcoreUtil.create((EClass) type);
    if (created instanceof Statement root) {
      statement = root;
    }
    return created;
  }

  /** A part is assigned right after its last token, while its rule is still the innermost. */
  private void locate(EObject part, String feature) {
    int first = ruleStarts.element();
    int last = window.index() - 1;
    Spans.record(part, new Span(window.at(first).start(), window.at(last).end()));
    if (part instanceof Name) {
      for (int i = first; i <= last; i++) {
        window.at(i).usedAs(WORDS.contains(feature) ? Lexeme.Kind.KEYWORD : Lexeme.Kind.NAME);
      }
    } else if (part instanceof ChangeClause || part instanceof StudySetting) {
      window.at(first).markClause();
    }
  }

  /** Unwinds the generated rules, each of which would try to recover from an ANTLR exception. */
  private static final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Rejection() {
      super(null, null, false, false);
    }
  }
}
