package org.facts.internal.cluster;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.facts.solver.study.RunMaker;

/**
 * Makes runs on other machines. {@link java.util.ServiceLoader} finds it, where it is installed.
 */
public interface Cluster extends RunMaker, AutoCloseable {
  /**
   * Returns once the cluster has done a first task, or once {@code cancelled} is true.
   *
   * @throws IOException with a message for the user
   */
  void connect(Master master, BooleanSupplier cancelled) throws IOException;

  /** Gives the cluster's cores back, also after a failure to connect. */
  @Override
  void close();
}
