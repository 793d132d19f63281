package org.facts.solver.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The start of a file, by which {@link NetworkReader#recognises} tells its format. */
final class FileHead {
  private static final int BYTES = 32 << 10;

  private FileHead() {}

  /** Empty for a pipe, and for what cannot be read: the reader then says why. */
  static Optional<String> of(Path file) {
    if (Files.isDirectory(file)) {
      return Optional.of("");
    }
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Optional.of(decode(in.readNBytes(BYTES)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static String decode(byte[] bytes) {
    String latin = new String(bytes, ISO_8859_1);
    if (latin.startsWith("\357\273\277")) {
      return latin.substring(3);
    }
    String text = wideEncoding(latin).map(charset -> new String(bytes, charset)).orElse(latin);
    return !text.isEmpty() && text.charAt(0) == 0xFEFF ? text.substring(1) : text;
  }

  /** UTF-16 and UTF-32 show in where the zero bytes stand after the first character. */
  private static Optional<Charset> wideEncoding(String bytes) {
    StringBuilder zeros = new StringBuilder();
    bytes.chars().limit(8).forEach(value -> zeros.append(value == 0 ? '0' : 'x'));
    return Optional.ofNullable(
        switch (zeros.length() < 8 ? "" : zeros.substring(2)) {
          case "00x000" -> Charset.forName("UTF-32LE");
          case "0x000x", "xx000x" -> Charset.forName("UTF-32BE");
          case "x0x0x0" -> UTF_16LE;
          case "0x0x0x" -> UTF_16BE;
          default -> null;
        });
  }
}
