package org.facts.dsl.ide;

/**
 * Tells the role of each word from the words before it. Unlike the parser it is never thrown by a
 * half-typed statement, and is quick enough for a UI thread.
 */
final class Roles {
  private final String text;
  private String head = "";
  private String clause = "";
  private int headStart;
  private boolean inBlock;
  private Role previous = Role.OTHER;

  /** The role of the next word if it is a name; OTHER where no name is due. */
  private Role due = Role.OTHER;

  /** The role of the value that a _ or a ^ has opened; OTHER outside one. */
  private Role value = Role.OTHER;

  private boolean inRange;

  /** Starts before a statement of this text. */
  Roles(String text) {
    this.text = text;
  }

  /** The keyword of the present statement; empty before the first. */
  String head() {
    return head;
  }

  int headStart() {
    return headStart;
  }

  /** The latest keyword. That of {@code remove generation} counts as "plants". */
  String clause() {
    return clause;
  }

  boolean inBlock() {
    return inBlock;
  }

  Role due() {
    return due;
  }

  /** Takes the next word, and gives its role. */
  Role next(Word word) {
    if (word.shape() == Word.Shape.COMMENT) {
      return Role.COMMENT;
    }
    String key = word.key();
    Role expected = due;
    due = Role.OTHER;
    if (startsStatement(word, key, expected)) {
      head = key;
      headStart = word.span().start();
      inBlock = false;
      keyword(key);
      previous = Role.HEAD;
    } else if (word.shape() == Word.Shape.SIGN) {
      previous = sign(key);
    } else {
      previous = expected == Role.OTHER ? plain(word, key) : name(word, key, expected);
    }
    return previous;
  }

  private boolean startsStatement(Word word, String key, Role expected) {
    if (!Glossary.startsStatement(key)) {
      return false;
    }
    if (Glossary.yieldsToName(key) && expected != Role.OTHER) {
      return false;
    }
    return word.startsLine()
        ? !(inBlock && key.equals("load"))
        : !inBlock && expected == Role.OTHER;
  }

  private Role keyword(String key) {
    clause = key;
    value = Role.OTHER;
    inRange = false;
    due =
        switch (key) {
          case "generator", "load" -> inBlock ? Role.OTHER : Role.NEW_BUS;
          case "bus" -> inBlock ? Role.BUS : Role.NEW_BUS;
          case "line", "link", "plants" -> Role.BUS;
          case "priority" -> inBlock ? Role.BUS : Role.OTHER;
          case "model" -> Role.MODEL;
          case "network", "scenario", "as", "encoding" -> Role.NEW_NAME;
          case "extends", "in" -> Role.SCENARIO;
          case "solve", "problem" -> Role.PROBLEM;
          case "study" -> Role.STUDY_KIND;
          case "method" -> Role.METHOD;
          case "import" -> Role.PATH;
          case "remove", "close", "facts" -> head.equals("scenario") ? Role.LINE : Role.OTHER;
          case "lines", "links", "on", "against" -> Role.LINE;
          default -> Role.OTHER;
        };
    return Role.KEYWORD;
  }

  private Role plain(Word word, String key) {
    if (word.shape() == Word.Shape.NUMBER || key.equals("inf")) {
      Role role = value == Role.OTHER ? Role.NUMBER : value;
      value = inRange || value == Role.DEVICE ? value : Role.OTHER;
      return role;
    }
    if (Glossary.isKeyword(key)) {
      return keyword(key);
    }
    return clause.equals("limit") && Glossary.UNITS.containsKey(key) ? Role.KEYWORD : Role.OTHER;
  }

  private Role name(Word word, String key, Role expected) {
    if (expected == Role.STUDY_KIND) {
      due = Role.NEW_NAME;
    }
    if (followsRemoveGeneration() && Glossary.CHANGES.contains(key)) {
      return keyword(key);
    }
    if (expected != Role.LINE) {
      return expected;
    }
    int after = TextLines.skipBlanks(text, word.span().end());
    if (after < text.length() && Words.isDash(text.charAt(after))) {
      return Role.BUS;
    }
    if (previous == Role.KEYWORD && key.equals(clause.equals("close") ? "all" : "bus")) {
      return keyword(key);
    }
    if (previous == Role.KEYWORD
        && clause.equals("remove")
        && key.equals("generation")
        && !text.startsWith(",", after)) {
      return keyword("plants");
    }
    boolean draws = text.startsWith("%", after) || Words.keyAt(text, after).equals("random");
    return draws && word.shape() == Word.Shape.NUMBER ? Role.NUMBER : Role.LINE;
  }

  private boolean followsRemoveGeneration() {
    return previous == Role.KEYWORD && head.equals("scenario") && clause.equals("plants");
  }

  private Role sign(String key) {
    if (Glossary.joinsBuses(head) && (previous != Role.BUS || !key.equals("-"))) {
      return signOfLine(key);
    }
    switch (key) {
      case "{" -> inBlock = head.equals("scenario") || head.equals("study");
      case "}" -> inBlock = false;
      case "," ->
          keyword(inBlock || head.equals("place") || clause.matches("on|against") ? clause : "");
      case "-", "+" -> {
        if (previous != Role.BUS && previous != Role.METHOD) {
          return Role.NUMBER;
        }
        due = previous;
      }
      case "%" -> {
        return Role.NUMBER;
      }
      default -> {}
    }
    return Role.OTHER;
  }

  private Role signOfLine(String key) {
    if (previous == Role.SUSCEPTANCE && value == Role.OTHER && key.matches("[/±+]")) {
      value = key.equals("/") ? Role.SUSCEPTANCE : Role.DEVICE;
      return value;
    }
    switch (key) {
      case "_" -> value = Role.CAPACITY;
      case "^" -> value = Role.SUSCEPTANCE;
      case "[" -> {
        inRange = true;
        value =
            head.equals("link")
                ? Role.CAPACITY
                : clause.equals("angle") ? Role.NUMBER : Role.DEVICE;
        return value;
      }
      case "]", "%" -> {
        Role closed = inRange ? value : Role.DEVICE;
        inRange = false;
        value = Role.OTHER;
        return closed;
      }
      case "-", "+", "," -> {
        return value == Role.OTHER && !key.equals(",") ? Role.NUMBER : value;
      }
      default -> {
        return Role.OTHER;
      }
    }
    return value == Role.DEVICE ? value : Role.OTHER;
  }
}
