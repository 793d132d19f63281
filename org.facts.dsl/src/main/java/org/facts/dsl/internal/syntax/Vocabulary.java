package org.facts.dsl.internal.syntax;

import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Base;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Bus;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Generator;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Import;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Inf;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Line;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Link;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Load;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Network;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Place;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.RULE_INFINITY;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.RULE_NUMBER;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.RULE_STRING;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.RULE_WORD;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Repair;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Scenario;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Solve;
import static org.facts.dsl.language.parser.antlr.lexer.InternalFldcLexer.Study;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.facts.dsl.Lexeme;
import org.facts.dsl.language.fldc.FldcPackage;
import org.facts.dsl.language.parser.antlr.internal.InternalFldcParser;
import org.facts.dsl.language.services.FldcGrammarAccess;

/** The grammar and its keywords. It is loaded without Guice, whose start would take a second. */
final class Vocabulary {
  static final FldcGrammarAccess GRAMMAR =
      new FldcGrammarAccess(
          new GrammarProvider("org.facts.dsl.language.Fldc", Vocabulary::resourceSet));

  /** The token type of each keyword and each sign of the grammar. */
  static final SortedMap<String, Integer> LITERALS = literals();

  private static final BitSet KEYWORDS = keywords();

  private Vocabulary() {}

  /** A sample of the statement that a token of this type starts. */
  static Optional<String> example(int type) {
    return Optional.ofNullable(
        switch (type) {
          case Network -> "network harbour";
          case Base -> "base 100";
          case Import -> "import \"case118.m\"";
          case Generator -> "generator wind max 50";
          case Load -> "load town max 30";
          case Bus -> "bus b generation 370 demand 61.4";
          case Line -> "line a-b_10^[0.5,2]";
          case Link -> "link a-b_[-10,15]";
          case Scenario -> "scenario storm { remove a-b  facts 30% range 30% seed 1 }";
          case Solve -> "solve mff in storm limit 30 s";
          case Place -> "place 3 range 30% in storm";
          case Repair -> "repair in storm";
          case Study -> "study damage storms { remove 5%, 10%  samples 5 }";
          default -> null;
        });
  }

  static boolean startsStatement(int type) {
    return example(type).isPresent();
  }

  /**
   * Whether this keyword of a statement is a name wherever one is due, even at the start of a line.
   * Valid files may use it as a name there.
   */
  static boolean yieldsToName(int type) {
    return type == Link || type == Repair;
  }

  /** Whether the statement that this token type starts has clauses between braces. */
  static boolean hasBlock(int type) {
    return type == Scenario || type == Study;
  }

  /** Whether this token type starts a line or a link. */
  static boolean joinsBuses(int type) {
    return type == Line || type == Link;
  }

  static List<String> statementKeywords() {
    return LITERALS.keySet().stream().filter(word -> startsStatement(type(word))).toList();
  }

  /** The token type of a keyword or a sign. */
  static int type(String literal) {
    return LITERALS.getOrDefault(literal, RULE_WORD);
  }

  static boolean isWord(String literal) {
    return Character.isLetter(literal.charAt(0));
  }

  /** What a token of this type is, unless the parser finds it used as a name. */
  static Lexeme.Kind kind(int type) {
    return switch (type) {
      case RULE_WORD -> Lexeme.Kind.NAME;
      case RULE_STRING -> Lexeme.Kind.STRING;
      case RULE_NUMBER, RULE_INFINITY, Inf -> Lexeme.Kind.NUMBER;
      case Scanner.UNCLOSED_COMMENT -> Lexeme.Kind.COMMENT;
      default -> type > 0 && KEYWORDS.get(type) ? Lexeme.Kind.KEYWORD : Lexeme.Kind.PUNCTUATION;
    };
  }

  private static XtextResourceSet resourceSet() {
    XtextResourceSet set = new XtextResourceSet();
    for (EPackage used :
        List.of(EcorePackage.eINSTANCE, XtextPackage.eINSTANCE, FldcPackage.eINSTANCE)) {
      set.getPackageRegistry().put(used.getNsURI(), used);
    }
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return set;
  }

  private static SortedMap<String, Integer> literals() {
    SortedMap<String, Integer> types = new TreeMap<>();
    for (String literal : GrammarUtil.getAllKeywords(GRAMMAR.getGrammar())) {
      int type = new Scanner(literal).scan();
      // The terminals are made of literals too; those have no token type of their own.
      if (!InternalFldcParser.tokenNames[type].startsWith("RULE_")) {
        types.put(literal, type);
      }
    }
    return Collections.unmodifiableSortedMap(types);
  }

  private static BitSet keywords() {
    BitSet types = new BitSet();
    LITERALS.forEach((literal, type) -> types.set(type, isWord(literal)));
    return types;
  }
}
