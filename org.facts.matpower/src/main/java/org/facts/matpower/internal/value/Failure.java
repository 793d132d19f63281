package org.facts.matpower.internal.value;

/** Something at an offset of the case's files cannot be parsed or evaluated. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private enum Kind {
    LOCAL,
    INHERITED,
    FATAL
  }

  private final int at;
  private final String reason;
  private final String code;
  private final Kind kind;

  private Failure(int at, String reason, String code, Kind kind) {
    super(reason, null, false, false);
    this.at = at;
    this.reason = reason;
    this.code = code;
    this.kind = kind;
  }

  /** Makes only what its statement assigns unknown. */
  public static Failure unevaluable(int at, String reason) {
    return unevaluable(at, reason, "cannot-evaluate");
  }

  /** The same, with a code of its own. */
  public static Failure unevaluable(int at, String reason, String code) {
    return new Failure(at, reason, code, Kind.LOCAL);
  }

  /** Ends the reading. */
  public static Failure fatal(int at, String reason, String code) {
    return new Failure(at, reason, code, Kind.FATAL);
  }

  /** Ends the reading at a limit; {@code what} completes "The file ...". */
  public static Failure limit(int at, String what) {
    return fatal(at, "The file " + what + ", which is past FLDC's limit.", "limit-exceeded");
  }

  /** Ends the reading at {@link Budget#MAX_DEPTH}. */
  public static Failure tooDeep(int at) {
    return limit(at, "nests more than " + Budget.MAX_DEPTH + " levels deep");
  }

  /** A piece of the user's text, short enough for a message. */
  public static String quote(String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "?") + "'";
  }

  /** This failure as met by a later statement that depends on it. */
  public Failure inherited() {
    return new Failure(at, reason, code, Kind.INHERITED);
  }

  /**
   * This failure as met by the file that loads the faulty one. Only an exceeded limit stays fatal.
   */
  public Failure contained() {
    return code.equals("limit-exceeded") ? this : unevaluable(at, reason, code);
  }

  /** This failure at another offset. */
  public Failure movedTo(int offset) {
    return new Failure(offset, reason, code, kind);
  }

  /**
   * The value that the statement at an offset assigns after this failure. A fatal one is thrown.
   */
  public Unknown asUnknown(int statement) {
    if (kind == Kind.FATAL) {
      throw this;
    }
    return new Unknown(kind == Kind.LOCAL ? at : statement, this);
  }

  /** The offset, in the texts of the case's files laid end to end. */
  public int at() {
    return at;
  }

  /** Whole sentences for the user. */
  public String reason() {
    return reason;
  }

  /** The diagnostic's code. */
  public String code() {
    return code;
  }
}
