package org.facts.solver.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.facts.solver.Network;

/**
 * A foreign format from which a network can be imported. A reader is a service for {@link
 * java.util.ServiceLoader}, and {@link NetworkReaders} finds it.
 */
public interface NetworkReader {
  /** Whether the file's name is one of this format. */
  boolean accepts(Path file);

  /**
   * Whether a file or folder is of this format by its content, whatever its name. This is asked
   * before nearly every read, so it must be quick and load no large library. It must be false for
   * every valid .fldc file.
   *
   * @param file a regular file or a folder
   * @param head the file's first few thousand characters, without a byte-order mark; of a file that
   *     is not UTF-16 or UTF-32, one character for each byte. Empty for a folder
   */
  default boolean recognises(Path file, String head) {
    return false;
  }

  /** The model that is taken where the options name none. */
  default GridModel defaultModel() {
    return GridModel.FULL;
  }

  /** Reads the network, and passes on the warnings and notices about it. */
  Network read(Path file, Consumer<Diagnostic> notices) throws InvalidInputException;

  /** What a file of this format is called, without an article: {@code MATPOWER case}. */
  default String formatName() {
    return "network file";
  }

  /**
   * The extensions of its files, in lower case and without the dot. A format that has none is left
   * out of help texts and file dialogs.
   */
  default List<String> fileExtensions() {
    return List.of();
  }

  /**
   * Reads the network with all that is known about its source, and passes on the warnings and
   * notices about it. By default that is what {@link #read} gives, in either model, and an encoding
   * is refused.
   */
  default NetworkFile open(Path file, ReadOptions options, Consumer<Diagnostic> notices)
      throws InvalidInputException {
    if (options.encoding().isPresent()) {
      throw new InvalidInputException(
          file.toString(),
          1,
          1,
          "The reader of this format takes no encoding. Leave the encoding out.",
          "unsupported-option");
    }
    Network network = read(file, notices);
    return new NetworkFile() {
      @Override
      public Network network() {
        return network;
      }

      @Override
      public List<Path> files() {
        return List.of(file);
      }
    };
  }
}
