package org.facts.dsl.internal.compile;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.facts.dsl.internal.syntax.Source;
import org.facts.solver.io.ReadOptions;

/**
 * How a file comes to be read.
 *
 * @param chain the file that the user named, the one that it imports, and so on up to this one
 * @param statementsBefore those of the importing files, which count towards the limit
 * @param charsBefore likewise their length
 * @param imports where its import comes from
 * @param options how this file is read, and by default its import
 */
record Origin(
    List<Path> chain, int statementsBefore, int charsBefore, Imports imports, ReadOptions options) {
  static Origin of(Path file, Imports imports) {
    return new Origin(List.of(file), 0, 0, imports, ReadOptions.defaults());
  }

  Origin with(ReadOptions value) {
    return new Origin(chain, statementsBefore, charsBefore, imports, value);
  }

  /**
   * The unsaved text or model that stands in for an imported .fldc file. The readers of other
   * formats read only from disk.
   */
  Optional<Source> held(Path file) {
    return isFldc(file) ? imports.open(file, options) : Optional.empty();
  }

  static boolean isFldc(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".fldc");
  }

  Path file() {
    return chain.get(chain.size() - 1);
  }

  boolean isImported() {
    return chain.size() > 1;
  }

  /** This origin once its own file has been parsed. */
  Origin after(int statements, int chars) {
    return new Origin(chain, statementsBefore + statements, charsBefore + chars, imports, options);
  }

  Origin importing(Path file) {
    return new Origin(
        Stream.concat(chain.stream(), Stream.of(file)).toList(),
        statementsBefore,
        charsBefore,
        imports,
        options);
  }
}
