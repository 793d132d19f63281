package org.facts.dsl.internal.compile;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a file comes to be read.
 *
 * @param chain the file that the user named, the one that it imports, and so on up to this one
 * @param statementsBefore those of the importing files, which count towards the limit
 * @param charsBefore likewise their length
 */
record Origin(List<Path> chain, int statementsBefore, int charsBefore) {
  static Origin of(Path file) {
    return new Origin(List.of(file), 0, 0);
  }

  Path file() {
    return chain.get(chain.size() - 1);
  }

  boolean isImported() {
    return chain.size() > 1;
  }

  /** This origin once its own file has been parsed. */
  Origin after(int statements, int chars) {
    return new Origin(chain, statementsBefore + statements, charsBefore + chars);
  }

  Origin importing(Path file) {
    return new Origin(
        Stream.concat(chain.stream(), Stream.of(file)).toList(), statementsBefore, charsBefore);
  }
}
