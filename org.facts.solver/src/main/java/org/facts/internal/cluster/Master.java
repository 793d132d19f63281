package org.facts.internal.cluster;

import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;

/**
 * Which Spark to use.
 *
 * @param url in Spark's spelling, such as {@code local[4]} or {@code spark://head:7077}
 * @param submitted whether spark-submit has chosen it, with all its settings
 */
public record Master(String url, boolean submitted) {
  private static final int LAST_PORT = 65_535;

  /** The master that a user names, if it is {@code local[N]} or {@code spark://HOST:PORT}. */
  public static Optional<Master> parse(String text) {
    return Optional.of(new Master(text, false))
        .filter(it -> text.matches("local\\[([1-9]\\d{0,3}|\\*)]") || it.address().isPresent());
  }

  /** The master of spark-submit, if that has started this process. */
  public static Optional<Master> ofSparkSubmit() {
    return Optional.ofNullable(System.getProperty("spark.master"))
        .filter(url -> System.getProperty("spark.submit.deployMode") != null)
        .map(url -> new Master(url, true));
  }

  /** Whether Spark runs within this process. */
  public boolean isEmbedded() {
    return url.equals("local") || url.startsWith("local[");
  }

  /** The host, not yet looked up, and the port of a {@code spark://HOST:PORT}. */
  public Optional<InetSocketAddress> address() {
    try {
      URI uri = new URI(url);
      int port = uri.getPort();
      return url.equals("spark://" + uri.getHost() + ":" + port) && port > 0 && port <= LAST_PORT
          ? Optional.of(InetSocketAddress.createUnresolved(uri.getHost(), port))
          : Optional.empty();
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }
}
