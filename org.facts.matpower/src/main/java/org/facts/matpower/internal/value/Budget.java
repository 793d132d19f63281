package org.facts.matpower.internal.value;

/**
 * Bounds the time and memory of reading the files of one case, by counting and not by the clock.
 */
public final class Budget {
  /** How deeply brackets, blocks, cells and structs may nest. */
  public static final int MAX_DEPTH = 100;

  /** The most numbers held at once, at 8 bytes each. */
  private static final long MAX_HELD = 24_000_000;

  /** In operations on single numbers. */
  private static final long MAX_WORK = 200_000_000;

  /** The work of one step of the evaluator. */
  private static final int STEP = 40;

  /** How many numbers a bulk copy moves for one unit of work. */
  private static final int COPIES = 8;

  private static final int MAX_NODES = 2_000_000;
  private static final int MAX_NUMBERS = 12_000_000;

  private int nodes;
  private int numbers;
  private long work;
  private long held;
  private long temporary;
  private int statement;

  /** Counts a row, a name or an operator that is written at an offset. */
  public void node(int at) {
    if (++nodes > MAX_NODES) {
      throw Failure.limit(at, "has more than 2 million rows, names and operators");
    }
  }

  /** Counts a number that is written at an offset. */
  public void number(int at) {
    if (++numbers > MAX_NUMBERS) {
      throw Failure.limit(at, "has more than 12 million numbers");
    }
  }

  /** Starts a statement, and frees the temporaries of the last one. */
  public void begin(int at) {
    statement = at;
    temporary = 0;
    steps(1);
  }

  /** Counts steps of the evaluator. */
  public void steps(long count) {
    work(STEP * count);
  }

  /** Counts operations on single numbers. */
  public void work(long count) {
    work += count;
    if (work > MAX_WORK) {
      throw Failure.limit(statement, "computes for too long (is there an endless loop?)");
    }
  }

  /** Counts a matrix that is about to be computed. */
  public void allocate(long rows, long columns) {
    long weight = Matrix.weight(Math.min(rows, MAX_HELD + 1), Math.min(columns, MAX_HELD + 1));
    reserve(Math.max(weight, rows));
    work(weight);
  }

  /** Counts numbers that are about to be copied in bulk. */
  public void copy(long count) {
    reserve(count);
    work(count / COPIES);
  }

  /** Counts a change in what the variables hold. */
  public void hold(long change) {
    held += change;
    temporary = 0;
    reserve(0);
  }

  private void reserve(long weight) {
    temporary += weight;
    if (held + temporary > MAX_HELD) {
      throw Failure.limit(statement, "holds more than 24 million numbers at once");
    }
  }
}
