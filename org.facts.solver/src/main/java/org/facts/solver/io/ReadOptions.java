package org.facts.solver.io;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to read a file. Immutable. */
public final class ReadOptions implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final ReadOptions DEFAULTS = new ReadOptions(null, null);

  private final @Nullable String encoding;
  private final @Nullable GridModel model;

  private ReadOptions(@Nullable String encoding, @Nullable GridModel model) {
    this.encoding = encoding;
    this.model = model;
  }

  /** Reads a file in the encoding that its bytes show, and with its format's own model. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /**
   * These options with the encoding of the text that is not Unicode. A file that is recognisably
   * UTF-8, UTF-16 or UTF-32 is still read as that, so one encoding serves a chain of mixed files.
   */
  public ReadOptions withEncoding(Charset value) {
    return new ReadOptions(value.name(), model);
  }

  /**
   * As {@link #withEncoding(Charset)}, for a name that a user wrote.
   *
   * @throws IllegalArgumentException with a message for the user, if there is no such encoding
   */
  public ReadOptions withEncoding(String name) {
    try {
      return withEncoding(Charset.forName(name.strip()));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "FLDC knows no encoding of that name. Common ones are GBK, Big5, Shift_JIS, EUC-KR,"
              + " windows-1250, windows-1251 and windows-1252.",
          e);
    }
  }

  /** The encoding, if one was given. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding).map(Charset::forName);
  }

  /** These options with the model that is to be taken of the file. */
  public ReadOptions withModel(GridModel value) {
    return new ReadOptions(encoding, value);
  }

  /**
   * The model, if one was given. Otherwise the reader takes its {@link NetworkReader#defaultModel}.
   */
  public Optional<GridModel> model() {
    return Optional.ofNullable(model);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadOptions options
        && Objects.equals(encoding, options.encoding)
        && model == options.model;
  }

  @Override
  public int hashCode() {
    return Objects.hash(encoding, model);
  }

  @Override
  public String toString() {
    return "ReadOptions[encoding=" + encoding + (model == null ? "" : ", model=" + model) + "]";
  }
}
