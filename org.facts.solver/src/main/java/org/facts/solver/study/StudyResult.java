package org.facts.solver.study;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.facts.solver.Network;
import org.jspecify.annotations.Nullable;

/**
 * The finished rows of a study.
 *
 * @param study its kind and parameters
 * @param network what the runs change, with any scenario already applied
 * @param baseline the network as it is, in a damage, outage or trip study
 * @param rows in the order of the parameters; in an outage or trip study by falling loss, those
 *     without an answer first
 * @param planned the number of rows of the whole study, which is more after a cancellation
 */
public record StudyResult(
    Study study, Network network, Optional<Row> baseline, List<Row> rows, int planned)
    implements Serializable {
  /** Copies the rows. */
  public StudyResult {
    rows = List.copyOf(rows);
  }

  /** Whether every run has its row. */
  public boolean isComplete() {
    return rows.size() == planned;
  }

  /**
   * The baseline's value less that of a row, which is in MW without priorities, rounded at the
   * baseline's ninth digit so that equal losses tie. It is negative where removing lines helps.
   * Empty where either has no answer, or both are unbounded.
   */
  public OptionalDouble lost(Row row) {
    double before = baseline.map(Row::value).orElse(OptionalDouble.empty()).orElse(Double.NaN);
    double lost = before - row.value().orElse(Double.NaN);
    if (Double.isNaN(lost)) {
      return OptionalDouble.empty();
    }
    if (Double.isInfinite(lost) || before <= 0) {
      return OptionalDouble.of(lost);
    }
    int decimals = 8 - (int) Math.floor(Math.log10(before));
    return OptionalDouble.of(
        new BigDecimal(lost).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue());
  }

  private Object writeReplace() {
    return new Serial(study, network, baseline.orElse(null), rows, planned);
  }

  private record Serial(
      Study study, Network network, @Nullable Row baseline, List<Row> rows, int planned)
      implements Serializable {
    private Object readResolve() {
      return new StudyResult(study, network, Optional.ofNullable(baseline), rows, planned);
    }
  }
}
