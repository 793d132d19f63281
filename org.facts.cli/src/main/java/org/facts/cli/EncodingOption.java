package org.facts.cli;

import org.facts.solver.io.ReadOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --encoding}. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Name.class,
      description =
          "The encoding of files that are not Unicode, such as GBK, Shift_JIS or windows-1251.")
  private ReadOptions options = ReadOptions.defaults();

  /** The name of an encoding that Java knows. */
  static final class Name implements ITypeConverter<ReadOptions> {
    @Override
    public ReadOptions convert(String name) {
      try {
        return ReadOptions.defaults().withEncoding(name);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException("'" + name + "': " + e.getMessage());
      }
    }
  }

  ReadOptions options() {
    return options;
  }
}
