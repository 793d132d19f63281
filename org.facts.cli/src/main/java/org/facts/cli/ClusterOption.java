package org.facts.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.ServiceLoader;
import org.facts.internal.cluster.Cluster;
import org.facts.internal.cluster.Master;
import org.facts.solver.study.RunMaker;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --cluster}, and the connection that it or spark-submit asks for. */
final class ClusterOption implements AutoCloseable {
  @Option(
      names = "--cluster",
      paramLabel = "URL",
      converter = Url.class,
      description = "Run on Spark: spark://HOST:PORT or local[N].")
  private @Nullable Master named;

  private Optional<Cluster> cluster = Optional.empty();

  static final class Url implements ITypeConverter<Master> {
    @Override
    public Master convert(String text) {
      String advice =
          " Write local[N] or spark://HOST:PORT. For YARN and Kubernetes, use spark-submit.";
      return Master.parse(text)
          .orElseThrow(() -> new TypeConversionException("'" + text + "' is no cluster." + advice));
    }
  }

  /** Finds Spark if it is asked for, and refuses what does not go with it. */
  void check(boolean hasThreads) {
    if (master().isEmpty()) {
      return;
    }
    if (named != null && Master.ofSparkSubmit().isPresent()) {
      throw new UsageException("--cluster does not go with spark-submit, whose --master chooses.");
    }
    if (hasThreads) {
      throw new UsageException(
          "--threads does not go with a cluster, which makes one run on each of its cores.");
    }
    // fldc-spark.jar names the service, but cannot load it without Spark's own jars.
    if (ClusterOption.class.getResource("/org/apache/spark/SparkContext.class") != null) {
      cluster = ServiceLoader.load(Cluster.class).findFirst();
    }
    if (cluster.isEmpty()) {
      throw new UsageException(
          "--cluster needs Apache Spark, which this package does not hold. Use the archive"
              + " fldc-cluster-VERSION-PLATFORM, or ./fldc in a checkout. See docs/cluster.md.");
    }
  }

  /** What makes the runs, unless this machine's threads do. */
  Optional<RunMaker> connect(ProgressLine progress) throws IOException {
    if (cluster.isEmpty()) {
      return Optional.empty();
    }
    if (!Boolean.getBoolean("fldc.trace")) {
      // Spark's log and its threads' stack traces go there. The console has streams of its own.
      PrintStream nowhere =
          new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
      System.setErr(nowhere);
      System.setOut(nowhere);
    }
    Master master = master().orElseThrow();
    progress.show("Connecting to " + master.url());
    cluster.get().connect(master, progress::isCancelled);
    return Optional.of(cluster.get());
  }

  @Override
  public void close() {
    cluster.ifPresent(Cluster::close);
  }

  private Optional<Master> master() {
    return Optional.ofNullable(named).or(Master::ofSparkSubmit);
  }
}
