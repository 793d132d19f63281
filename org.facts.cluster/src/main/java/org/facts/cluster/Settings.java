package org.facts.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URL;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.facts.internal.cluster.Master;

/**
 * Spark's settings, which start from the system properties whose names begin with {@code spark.}.
 *
 * @param timeout how long the cluster may be without an executor, or without its master
 * @param batchTime how long a task should take
 */
record Settings(Master master, SparkConf conf, Duration timeout, Duration batchTime) {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int CONNECT_SECONDS = 10;

  /** Fails at once where no master listens, which Spark would take a minute to say. */
  static Settings of(Master master) throws IOException {
    Optional<InetAddress> towardsMaster = reach(master);
    if (!master.submitted() && System.getenv("SPARK_LOCAL_IP") == null) {
      requireOwnAddress();
    }
    SparkConf conf =
        new SparkConf()
            .setMaster(master.url())
            .setIfMissing("spark.log.level", "WARN")
            // A cluster's defaults may name Kryo, which cannot build records.
            .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
    // Without this property, Spark's default parallelism is the number of its cores at any time.
    conf.remove("spark.default.parallelism");
    if (!master.submitted()) {
      conf.setAppName("FLDC").set("spark.ui.enabled", "false");
      if (master.isEmbedded()) {
        conf.set("spark.driver.host", LOOPBACK).set("spark.driver.bindAddress", LOOPBACK);
      } else {
        conf.setJars(new String[] {ownJar()});
        // Executors call back. Spark's own guess, from the host's name, is often another network.
        conf.setIfMissing("spark.driver.host", towardsMaster.orElseThrow().getHostAddress());
      }
    }
    return new Settings(
        master,
        conf,
        time(conf, "spark.fldc.timeout", master.submitted() ? "10min" : "60s"),
        time(conf, "spark.fldc.batchTime", "2s"));
  }

  /** Whether a standalone master still listens; true of any other kind. */
  boolean masterListens() {
    try {
      reach(master);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * The URL of the jar for the executors. Spark's {@code jarOfClass} gives a path that is still
   * escaped, which Spark then cannot find if it has a space. And Spark splits its list at commas.
   */
  private static String ownJar() {
    URL jar = Settings.class.getProtectionDomain().getCodeSource().getLocation();
    return jar.toString().replace(",", "%2C");
  }

  /** This machine's address on the way to a standalone master; empty for any other kind. */
  private static Optional<InetAddress> reach(Master master) throws IOException {
    if (master.address().isEmpty()) {
      return Optional.empty();
    }
    InetSocketAddress named = master.address().get();
    String failure = "the cluster " + master.url() + " cannot be reached: ";
    try (Socket socket = new Socket()) {
      socket.connect(
          new InetSocketAddress(named.getHostString(), named.getPort()), 1000 * CONNECT_SECONDS);
      return Optional.of(socket.getLocalAddress());
    } catch (UnknownHostException e) {
      throw new IOException(failure + "no host has that name.", e);
    } catch (SocketTimeoutException e) {
      throw new IOException(failure + "it gave no answer in " + CONNECT_SECONDS + " s.", e);
    } catch (IOException e) {
      throw new IOException(
          failure + e.getMessage() + ". Check the address, and that the master is running.", e);
    }
  }

  /** Spark looks it up while its classes load, whatever its settings say. */
  private static void requireOwnAddress() throws IOException {
    try {
      InetAddress.getLocalHost();
    } catch (UnknownHostException e) {
      throw new IOException(
          "Spark needs this machine's address, but its name has none. Give it in the environment"
              + " variable SPARK_LOCAL_IP; for local[N], that is 127.0.0.1.",
          e);
    }
  }

  private static Duration time(SparkConf conf, String key, String otherwise) throws IOException {
    String failure = key + " must be a time such as " + otherwise + ".";
    try {
      long milliseconds = conf.getTimeAsMs(key, otherwise);
      if (milliseconds < 0 || milliseconds > Duration.ofDays(365).toMillis()) {
        throw new IOException(failure);
      }
      return Duration.ofMillis(milliseconds);
    } catch (IllegalArgumentException e) {
      throw new IOException(failure, e);
    }
  }
}
