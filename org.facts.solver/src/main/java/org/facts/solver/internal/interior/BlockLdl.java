package org.facts.solver.internal.interior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Factorises a sparse symmetric matrix that may be indefinite, and counts its negative eigenvalues.
 *
 * <p>The unknowns come in small blocks. The order of the blocks is fixed, so the pattern is found
 * once; pivots are chosen by size within each block. So a block should hold each equation together
 * with a variable that it determines.
 */
public final class BlockLdl {
  /** A diagonal entry is a good pivot if it has this share of the largest entry of its block. */
  private static final double PIVOT_SHARE = 0.5;

  /** Each unknown's place in the order of elimination. All below goes by places. */
  private final int[] place;

  /** The block of each place. Blocks are numbered in the order of elimination. */
  private final int[] blockAt;

  /** Where each block starts, and the last one ends. */
  private final int[] start;

  /** For each block, its own places, then the later ones that it is joined to. */
  private final int[][] rowsOf;

  /** Each column, with an entry for each of its block's rows. */
  private final double[][] columns;

  /** For each block B, the columns of a matrix T for which Tᵀ B T is diagonal. */
  private final double[][] transform;

  /** 1 over each entry of those diagonals. */
  private final double[] inverse;

  private final int[] positions;
  private final double[] work;
  private final double[] reduced;

  /**
   * Finds the order and the pattern.
   *
   * @param block of each unknown. Those numbered below 0 are eliminated first, and may be joined
   *     only to the others, which follow in the order of minimum degree
   * @param rows with {@code cols}, the matrix's entries, in either triangle
   */
  public BlockLdl(int[] block, int[] rows, int[] cols) {
    int first = Math.min(0, Arrays.stream(block).min().orElse(0));
    int count = Math.max(0, Arrays.stream(block).max().orElse(0)) + 1 - first;
    List<SortedSet<Integer>> joined = emptySets(count);
    for (int entry = 0; entry < rows.length; entry++) {
      join(joined, block[rows[entry]] - first, block[cols[entry]] - first);
    }
    int[] order = order(joined, -first);
    int[] rank = Elimination.inverse(order);

    start = new int[count + 1];
    Arrays.stream(block).forEach(own -> start[rank[own - first] + 1]++);
    Arrays.parallelPrefix(start, Integer::sum);
    int[] next = start.clone();
    place = new int[block.length];
    blockAt = new int[block.length];
    for (int unknown = 0; unknown < block.length; unknown++) {
      int own = rank[block[unknown] - first];
      place[unknown] = next[own]++;
      blockAt[place[unknown]] = own;
    }
    rowsOf = pattern(joined, order, rank);
    columns = new double[block.length][];
    Arrays.setAll(columns, column -> new double[rowsOf[blockAt[column]].length]);
    transform = new double[block.length][];
    Arrays.setAll(transform, column -> new double[width(blockAt[column])]);
    inverse = new double[block.length];
    positions = new int[block.length];
    work = new double[block.length];
    reduced = new double[block.length];
  }

  private static List<SortedSet<Integer>> emptySets(int count) {
    List<SortedSet<Integer>> sets = new ArrayList<>();
    IntStream.range(0, count).forEach(each -> sets.add(new TreeSet<>()));
    return sets;
  }

  private static void join(List<SortedSet<Integer>> joined, int one, int other) {
    if (one != other && joined.get(one).add(other)) {
      joined.get(other).add(one);
    }
  }

  /** Eliminating a leading block joins its neighbours, which the ordering of the rest must know. */
  private static int[] order(List<SortedSet<Integer>> joined, int leading) {
    for (SortedSet<Integer> neighbours : joined.subList(0, leading)) {
      neighbours.forEach(one -> neighbours.forEach(other -> join(joined, one, other)));
    }
    int[][] rest =
        joined.stream()
            .skip(leading)
            .map(all -> all.tailSet(leading).stream().mapToInt(own -> own - leading).toArray())
            .toArray(int[][]::new);
    return IntStream.concat(
            IntStream.range(0, leading),
            Arrays.stream(MinimumDegree.order(rest)).map(own -> own + leading))
        .toArray();
  }

  /** Each block hands the later blocks that it is joined to on to the first of them. */
  private int[][] pattern(List<SortedSet<Integer>> joined, int[] order, int[] rank) {
    List<SortedSet<Integer>> reached = emptySets(order.length);
    int[][] rows = new int[order.length][];
    for (int block = 0; block < order.length; block++) {
      SortedSet<Integer> all = reached.get(block);
      all.add(block);
      joined.get(order[block]).forEach(other -> all.add(rank[other]));
      SortedSet<Integer> later = all.tailSet(block + 1);
      if (!later.isEmpty()) {
        reached.get(later.first()).addAll(later);
      }
      rows[block] =
          all.tailSet(block).stream()
              .flatMapToInt(own -> IntStream.range(start[own], start[own + 1]))
              .toArray();
      all.clear();
    }
    return rows;
  }

  private int width(int block) {
    return start[block + 1] - start[block];
  }

  /** Sets every entry to 0. */
  public void clear() {
    for (double[] column : columns) {
      Arrays.fill(column, 0);
    }
  }

  /** Adds to an entry of the pattern or of the diagonal, and to its mirror image. */
  public void add(int row, int col, double value) {
    int early = Math.min(place[row], place[col]);
    int late = Math.max(place[row], place[col]);
    int block = blockAt[early];
    if (blockAt[late] != block) {
      columns[early][Arrays.binarySearch(rowsOf[block], late)] += value;
      return;
    }
    columns[early][late - start[block]] += value;
    if (early != late) {
      columns[late][early - start[block]] += value;
    }
  }

  /** Factorises in place, and gives the number of negative eigenvalues, or −1 for a zero pivot. */
  public int factorise() {
    int negative = 0;
    for (int block = 0; block < rowsOf.length; block++) {
      diagonalise(block);
      for (int column = start[block]; column < start[block + 1]; column++) {
        if (!Double.isFinite(inverse[column])) {
          return -1;
        }
        negative += inverse[column] < 0 ? 1 : 0;
      }
      for (int at = width(block); at < rowsOf[block].length; ) {
        at += subtractFromLater(block, at);
      }
    }
    return negative;
  }

  private void diagonalise(int block) {
    int first = start[block];
    int width = width(block);
    for (int i = 0; i < width; i++) {
      Arrays.fill(transform[first + i], 0);
      transform[first + i][i] = 1;
    }
    for (int left = (1 << width) - 1; left != 0; ) {
      int pivot = choosePivot(block, left);
      left &= ~(1 << pivot);
      inverse[first + pivot] = 1 / columns[first + pivot][pivot];
      for (int i = 0; i < width; i++) {
        if (isIn(left, i)) {
          combine(block, i, pivot, -columns[first + pivot][i] * inverse[first + pivot]);
        }
      }
    }
  }

  /**
   * The largest diagonal entry among the columns that are left. Where an entry off the diagonal is
   * much larger, adding one of its two columns to the other brings it onto the diagonal.
   */
  private int choosePivot(int block, int left) {
    int first = start[block];
    int pivot = Integer.numberOfTrailingZeros(left);
    int one = pivot;
    int other = pivot;
    for (int i = 0; i < width(block); i++) {
      for (int j = 0; j <= i; j++) {
        if (isIn(left, i) && isIn(left, j)) {
          double size = Math.abs(columns[first + i][j]);
          if (i == j && size > Math.abs(columns[first + pivot][pivot])) {
            pivot = i;
          }
          if (size > Math.abs(columns[first + one][other])) {
            one = i;
            other = j;
          }
        }
      }
    }
    double largest = Math.abs(columns[first + one][other]);
    if (Math.abs(columns[first + pivot][pivot]) < PIVOT_SHARE * largest) {
      combine(block, one, other, 1);
      return one;
    }
    return pivot;
  }

  private static boolean isIn(int set, int member) {
    return (set >> member & 1) != 0;
  }

  /** Adds a multiple of one of a block's columns to another, and likewise its rows. */
  private void combine(int block, int target, int source, double factor) {
    int first = start[block];
    addMultiple(columns[first + target], columns[first + source], factor);
    addMultiple(transform[first + target], transform[first + source], factor);
    for (int column = first; column < start[block + 1]; column++) {
      columns[column][target] += factor * columns[column][source];
    }
  }

  private static void addMultiple(double[] target, double[] source, double factor) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }

  /** Updates the later block that starts at a block's row {@code at}, and gives its width. */
  private int subtractFromLater(int block, int at) {
    int[] rows = rowsOf[block];
    int later = blockAt[rows[at]];
    for (int i = at, position = 0; i < rows.length; position++) {
      if (rowsOf[later][position] == rows[i]) {
        positions[i++] = position;
      }
    }
    for (int k = at; k < at + width(later); k++) {
      double[] target = columns[rows[k]];
      int column = start[block];
      for (; column + 3 < start[block + 1]; column += 4) {
        subtractFour(column, k, at, target);
      }
      for (; column < start[block + 1]; column++) {
        double[] source = columns[column];
        double factor = source[k] * inverse[column];
        for (int i = at; i < rows.length; i++) {
          target[positions[i]] -= factor * source[i];
        }
      }
    }
    return width(later);
  }

  /** Most of the work is here, and four columns at once save three of four scattered writes. */
  private void subtractFour(int first, int row, int from, double[] target) {
    double[] a = columns[first];
    double[] b = columns[first + 1];
    double[] c = columns[first + 2];
    double[] d = columns[first + 3];
    double ofA = a[row] * inverse[first];
    double ofB = b[row] * inverse[first + 1];
    double ofC = c[row] * inverse[first + 2];
    double ofD = d[row] * inverse[first + 3];
    for (int i = from; i < a.length; i++) {
      target[positions[i]] -= ofA * a[i] + ofB * b[i] + (ofC * c[i] + ofD * d[i]);
    }
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(double[] vector) {
    for (int unknown = 0; unknown < place.length; unknown++) {
      work[place[unknown]] = vector[unknown];
    }
    for (int column = 0; column < columns.length; column++) {
      int[] rows = rowsOf[blockAt[column]];
      int width = transform[column].length;
      double sum = 0;
      for (int i = 0; i < width; i++) {
        sum += transform[column][i] * work[rows[i]];
      }
      reduced[column] = sum;
      for (int i = width; i < rows.length; i++) {
        work[rows[i]] -= sum * inverse[column] * columns[column][i];
      }
    }
    Arrays.fill(work, 0);
    for (int column = columns.length - 1; column >= 0; column--) {
      int[] rows = rowsOf[blockAt[column]];
      int width = transform[column].length;
      double sum = reduced[column];
      for (int i = width; i < rows.length; i++) {
        sum -= columns[column][i] * work[rows[i]];
      }
      for (int i = 0; i < width; i++) {
        work[rows[i]] += sum * inverse[column] * transform[column][i];
      }
    }
    for (int unknown = 0; unknown < place.length; unknown++) {
      vector[unknown] = work[place[unknown]];
    }
  }
}
