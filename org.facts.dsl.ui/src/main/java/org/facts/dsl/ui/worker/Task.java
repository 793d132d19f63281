package org.facts.dsl.ui.worker;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Work for the child process. The task, its progress and its result must all be what {@link Wire}
 * can carry.
 *
 * @param <P> the type of its progress reports
 * @param <R> the type of its result
 */
public interface Task<P, R> {
  /** Runs in the child. Once {@code cancelled}, it returns the best that it has. */
  R run(Consumer<P> progress, BooleanSupplier cancelled) throws IOException;
}
