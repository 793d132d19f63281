package org.facts.report.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.facts.report.DamageLevel;
import org.facts.report.DamageLevel.Estimate;

/** The mean and the percentiles of independent samples, with 95% confidence intervals. */
final class Confidence {
  static final List<Integer> PERCENTILES = List.of(5, 50, 95);

  /** The chance that the true value lies beyond one given end of an interval. */
  private static final double TAIL = 0.025;

  private static final OptionalDouble NONE = OptionalDouble.empty();

  private Confidence() {}

  /** Takes at least one supply. */
  static DamageLevel level(int removed, List<Double> supplies) {
    double[] sorted = supplies.stream().mapToDouble(supply -> supply).sorted().toArray();
    SortedMap<Integer, Estimate> percentiles = new TreeMap<>();
    PERCENTILES.forEach(percent -> percentiles.put(percent, percentile(sorted, percent)));
    return new DamageLevel(removed, sorted.length, mean(sorted), percentiles);
  }

  /** Student's interval, mean ± t · s / √n, which stops at 0 as a supply does. */
  private static Estimate mean(double[] samples) {
    int count = samples.length;
    double mean = Arrays.stream(samples).average().orElseThrow();
    if (count < 2) {
      return new Estimate(mean, NONE, NONE, 2);
    }
    double variance = Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).sum() / (count - 1);
    double margin = studentsT(count - 1) * Math.sqrt(variance / count);
    return new Estimate(
        mean, OptionalDouble.of(Math.max(0, mean - margin)), OptionalDouble.of(mean + margin), 2);
  }

  /**
   * The sample of rank ⌈n · p⌉, between two others. The number of samples below the true percentile
   * is binomial whatever their distribution, and ties only make the interval safer.
   */
  private static Estimate percentile(double[] sorted, int percent) {
    int count = sorted.length;
    double share = percent / 100.0;
    double value = sorted[(count * percent + 99) / 100 - 1];
    int needed = (int) Math.ceil(Math.log(TAIL) / Math.log(Math.max(share, 1 - share)));
    if (count < needed) {
      return new Estimate(value, NONE, NONE, needed);
    }
    double low = sorted[safeRank(count, share) - 1];
    double high = sorted[count - safeRank(count, 1 - share)];
    return new Estimate(value, OptionalDouble.of(low), OptionalDouble.of(high), needed);
  }

  /**
   * The largest k with P(X < k) ≤ TAIL, for X binomial. Logarithms keep (1 − p)ⁿ from vanishing.
   */
  private static int safeRank(int trials, double chance) {
    double logOfTerm = trials * Math.log1p(-chance);
    int rank = 0;
    for (double sum = Math.exp(logOfTerm); sum <= TAIL; sum += Math.exp(logOfTerm)) {
      logOfTerm += Math.log((trials - rank) * chance / ((rank + 1) * (1 - chance)));
      rank++;
    }
    return rank;
  }

  /** The t with P(T > t) = TAIL, by bisection on the angle θ of t = √freedom · tan θ. */
  private static double studentsT(int freedom) {
    double low = 0;
    double high = Math.PI / 2;
    while (high - low > 1e-14) {
      double angle = (low + high) / 2;
      if (chanceWithin(angle, freedom) < 1 - 2 * TAIL) {
        low = angle;
      } else {
        high = angle;
      }
    }
    return Math.sqrt(freedom) * Math.tan(high);
  }

  /**
   * P(|T| ≤ t). The angle's density goes as cos θ to the power freedom − 1, integrated by parts.
   */
  private static double chanceWithin(double angle, int freedom) {
    boolean odd = freedom % 2 == 1;
    double cosine = Math.cos(angle);
    double term = Math.sin(angle) * (odd ? cosine : 1);
    double sum = 0;
    for (int power = odd ? 1 : 0; power < freedom - 1; power += 2) {
      sum += term;
      term *= cosine * cosine * (power + 1) / (power + 2);
    }
    return odd ? 2 / Math.PI * (angle + sum) : sum;
  }
}
