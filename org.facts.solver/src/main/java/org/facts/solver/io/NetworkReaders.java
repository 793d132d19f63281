package org.facts.solver.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The formats that can be imported. */
public final class NetworkReaders {
  private NetworkReaders() {}

  /** Every reader on FLDC's own class path, which under OSGi is not that of the calling thread. */
  public static List<NetworkReader> all() {
    return ServiceLoader.load(NetworkReader.class, NetworkReader.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  /** The first reader that accepts a file's name. To read a file, use {@link #detect}. */
  public static Optional<NetworkReader> find(Path file) {
    return all().stream().filter(reader -> reader.accepts(file)).findFirst();
  }

  /**
   * The reader for a file or folder: one that recognises its content, or else one that accepts its
   * name. Where several recognise it, the name decides. Empty for a .fldc text. A pipe, which can
   * be read only once, is known by its name alone.
   */
  public static Optional<NetworkReader> detect(Path file) {
    List<NetworkReader> readers = all();
    List<NetworkReader> named = readers.stream().filter(reader -> reader.accepts(file)).toList();
    return FileHead.of(file)
        .flatMap(
            head ->
                Stream.concat(named.stream(), readers.stream())
                    .filter(reader -> reader.recognises(file, head))
                    .findFirst())
        .or(() -> named.stream().findFirst());
  }

  /** The extensions of all formats, without the dot. */
  public static List<String> extensions() {
    return all().stream().flatMap(reader -> reader.fileExtensions().stream()).distinct().toList();
  }

  /**
   * The formats as alternatives in a sentence: {@code a .fldc file or a MATPOWER case (.m or
   * .mat)}.
   *
   * @param others alternatives that come first, such as {@code a .fldc file}
   */
  public static String describe(String... others) {
    Stream<String> formats =
        all().stream()
            .filter(reader -> !reader.fileExtensions().isEmpty())
            .map(NetworkReaders::withExtensions);
    return alternatives(Stream.concat(Stream.of(others), formats).toList());
  }

  private static String withExtensions(NetworkReader reader) {
    String name = reader.formatName();
    return (name.matches("(?i)[aeio].*") ? "an " : "a ")
        + name
        + " ("
        + alternatives(reader.fileExtensions().stream().map(extension -> "." + extension).toList())
        + ")";
  }

  private static String alternatives(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : items.stream().limit(last).collect(Collectors.joining(", ")) + " or " + items.get(last);
  }
}
