package org.facts.runner;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.facts.report.Display;
import org.facts.solver.Progress;
import org.facts.solver.study.StudyProgress;

/** Follows a {@link Runner}, and can stop it. Any solving thread may call. */
@FunctionalInterface
public interface Monitor {
  /** Passes on the progress of a solve as "supply 5 MW · bound 6 MW · gap 20%". */
  static Monitor inWords(Consumer<String> listener, BooleanSupplier cancelled) {
    return new Monitor() {
      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }

      @Override
      public void solving(Progress progress) {
        listener.accept(words(progress));
      }
    };
  }

  /** Once this is true, each request ends soon with the best that it has. */
  boolean isCancelled();

  /** A request has its turn. */
  default void began(Request<?> request) {}

  /** A solve has a better supply or bound. */
  default void solving(Progress progress) {}

  /** A study has started, or finished a row. */
  default void studying(StudyProgress progress) {}

  /** The bound is left out until there is one, and in AC there never is. */
  private static String words(Progress progress) {
    boolean weighted = !progress.value().equals(progress.supply());
    String answer =
        "supply "
            + Display.megawatts(progress.supply())
            + (weighted ? " · value " + Display.number(progress.value()) : "");
    if (Double.isInfinite(progress.bound())) {
      return answer;
    }
    return answer
        + " · bound "
        + (weighted ? Display.number(progress.bound()) : Display.megawatts(progress.bound()))
        + " · gap "
        + Display.percent(progress.gap());
  }
}
