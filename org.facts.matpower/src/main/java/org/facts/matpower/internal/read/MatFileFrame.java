package org.facts.matpower.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.InflaterInputStream;
import org.facts.matpower.internal.value.Failure;

/**
 * Checks the outside of a .mat file before the library reads it: its version, that it is whole, and
 * the size and checksum of what is compressed.
 */
final class MatFileFrame {
  /** The most that a file may hold once unpacked. */
  static final int MAX_BYTES = 96 << 20;

  private static final int HEADER = 128;
  private static final int TAG = 8;
  private static final int VARIABLE = 14;
  private static final int COMPRESSED = 15;

  private MatFileFrame() {}

  static boolean hasHeader(byte[] bytes) {
    return start(bytes).matches("(?s)MATLAB \\d\\.\\d MAT-file.*");
  }

  private static String start(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, 20), ISO_8859_1);
  }

  static void check(byte[] bytes) {
    if (!start(bytes).startsWith("MATLAB 5.0 MAT-file")) {
      String what = "This is not a MAT-file of version 5 to 7.";
      if (hasHeader(bytes)) {
        what = "FLDC does not read MAT-files of version 7.3.";
      } else if (start(bytes).startsWith("# Created by Octave")) {
        what = "This is Octave's own text format, not a MAT-file.";
      }
      throw Failure.fatal(
          0, what + " Save the case with save('-v7', 'case.mat', 'mpc').", "mat-format");
    }
    if (bytes.length < HEADER) {
      throw truncated();
    }
    ByteBuffer buffer =
        ByteBuffer.wrap(bytes)
            .order(bytes[HEADER - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    long unpacked = 0;
    for (int at = HEADER; at < bytes.length; ) {
      int length = bytes.length - at < TAG ? -1 : buffer.getInt(at + 4);
      if (length < 0 || length > bytes.length - at - TAG) {
        throw truncated();
      }
      int type = buffer.getInt(at);
      if (type != VARIABLE && type != COMPRESSED) {
        throw damaged();
      }
      unpacked += type == COMPRESSED ? inflatedSize(bytes, at + TAG, length) : length;
      if (unpacked > MAX_BYTES) {
        throw tooLarge();
      }
      at += TAG + length;
    }
  }

  private static long inflatedSize(byte[] bytes, int start, int length) {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes, start, length))) {
      return in.skip(MAX_BYTES + 1L);
    } catch (IOException e) {
      throw damaged();
    }
  }

  static Failure tooLarge() {
    return Failure.limit(0, "unpacks to more than " + (MAX_BYTES >> 20) + " MB");
  }

  static Failure damaged() {
    return Failure.fatal(0, "The MAT-file is damaged. Copy or save it again.", "damaged-file");
  }

  private static Failure truncated() {
    return Failure.fatal(0, "The MAT-file is cut off. Copy or save it again.", "truncated-file");
  }
}
