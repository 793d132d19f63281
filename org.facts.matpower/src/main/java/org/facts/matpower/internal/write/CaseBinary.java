package org.facts.matpower.internal.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.facts.matpower.internal.value.Cell;
import org.facts.matpower.internal.value.Matrix;
import org.facts.matpower.internal.value.Struct;
import org.facts.matpower.internal.value.Text;
import org.facts.matpower.internal.value.Value;
import us.hebi.matlab.mat.format.CharEncoding;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** Writes a case as a MAT-file that holds the one variable mpc. */
public final class CaseBinary {
  /** Takes the place of the library's description, whose date would make each file differ. */
  private static final String DESCRIPTION = "MATLAB 5.0 MAT-file, written by FLDC";

  private static final int DESCRIPTION_BYTES = 116;

  private CaseBinary() {}

  /** The file's content. */
  public static byte[] of(Struct mpc) throws IOException {
    try (MatFile file = Mat5.newMatFile().addArray("mpc", array(mpc))) {
      ByteBuffer buffer =
          ByteBuffer.allocate(Math.toIntExact(file.getUncompressedSerializedSize()));
      // MFL writes UTF-16 rightly only in this byte order.
      try (Sink sink = Sinks.wrap(buffer.order(ByteOrder.LITTLE_ENDIAN))) {
        Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(file);
      }
      String description = DESCRIPTION + " ".repeat(DESCRIPTION_BYTES - DESCRIPTION.length());
      return buffer.put(0, description.getBytes(ISO_8859_1)).array();
    }
  }

  private static Array array(Value value) {
    int rows = value.rows();
    int columns = value.columns();
    if (value instanceof Matrix matrix) {
      var array =
          matrix.isLogical() ? Mat5.newLogical(rows, columns) : Mat5.newMatrix(rows, columns);
      IntStream.range(0, matrix.size()).forEach(i -> array.setDouble(i, matrix.get(i)));
      return array;
    }
    if (value instanceof Text text) {
      Char array = Mat5.newChar(rows, columns, CharEncoding.Utf16);
      IntStream.range(0, text.size())
          .forEach(i -> array.setChar(i, text.lines().get(i % rows).charAt(i / rows)));
      return array;
    }
    if (value instanceof Cell cell) {
      var array = Mat5.newCell(rows, columns);
      IntStream.range(0, cell.size()).forEach(i -> array.set(i, array(cell.items().get(i))));
      return array;
    }
    var array = Mat5.newStruct();
    ((Struct) value).fields().forEach((name, field) -> array.set(name, array(field)));
    return array;
  }
}
