package org.facts.solver.internal.lp;

import java.util.Arrays;

/**
 * The columns or the rows of a model: each has bounds, and a name made of a family and a number.
 * The name is its identity from one model to the next.
 */
public final class Axis {
  private String[] families = new String[16];
  private int[] numbers = new int[16];
  private double[] lowers = new double[16];
  private double[] uppers = new double[16];
  private int size;

  Axis() {}

  int add(String family, int number, double lower, double upper) {
    if (size == numbers.length) {
      families = Arrays.copyOf(families, 2 * size);
      numbers = Arrays.copyOf(numbers, 2 * size);
      lowers = Arrays.copyOf(lowers, 2 * size);
      uppers = Arrays.copyOf(uppers, 2 * size);
    }
    families[size] = family;
    numbers[size] = number;
    bound(size, lower, upper);
    return size++;
  }

  /** Changes the bounds of an entry. */
  public void bound(int index, double lower, double upper) {
    lowers[index] = lower + 0.0;
    uppers[index] = upper + 0.0;
  }

  /** Changes the bounds of an entry. */
  public void bound(int index, Interval bounds) {
    bound(index, bounds.lower(), bounds.upper());
  }

  /** The number of entries. */
  public int size() {
    return size;
  }

  /** May be −∞. */
  public double lower(int index) {
    return lowers[index];
  }

  /** May be ∞. */
  public double upper(int index) {
    return uppers[index];
  }

  /** A copy of all lower bounds. */
  public double[] lowers() {
    return Arrays.copyOf(lowers, size);
  }

  /** A copy of all upper bounds. */
  public double[] uppers() {
    return Arrays.copyOf(uppers, size);
  }

  /** What puts the bounds back as they are now. */
  Runnable restorer() {
    double[] savedLowers = lowers();
    double[] savedUppers = uppers();
    return () -> {
      System.arraycopy(savedLowers, 0, lowers, 0, savedLowers.length);
      System.arraycopy(savedUppers, 0, uppers, 0, savedUppers.length);
    };
  }

  /** The name in model files, where numbers count from 1. */
  public String name(int index) {
    return families[index] + (numbers[index] + 1);
  }

  String family(int index) {
    return families[index];
  }

  int number(int index) {
    return numbers[index];
  }
}
