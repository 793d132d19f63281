package org.facts.dsl.internal.syntax;

/** The most that a file may hold. A file at these limits can be read with a 512 MB heap. */
public final class Limits {
  /** Statements in a file and the .fldc files that it imports. */
  public static final int STATEMENTS = 750_000;

  /** Tokens in one statement; also in all scenarios, studies and solves of a file together. */
  public static final int TOKENS = 300_000;

  /** Syntax errors, after which the rest of the file is not read. */
  public static final int SYNTAX_ERRORS = 1_000;

  /** Characters in a name, a number or a path. */
  public static final int TOKEN_LENGTH = 1_000;

  /** Changes in all scenarios together, those that they inherit included. */
  public static final int CHANGES = 1_000_000;

  /** Files in a chain of imports. */
  public static final int IMPORT_DEPTH = 16;

  /** Reported issues of each severity. */
  public static final int ISSUES = 100;

  private Limits() {}
}
