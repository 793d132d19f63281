package org.facts.matpower.internal.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.facts.matpower.internal.value.Budget;
import org.facts.matpower.internal.value.Failure;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.format.Mat5Tag;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Source;

/** MFL's reader, kept from allocating or recursing as far as a damaged file's sizes tell it to. */
final class BoundedMatReader extends Mat5Reader {
  /** About what the objects of one nested array take. */
  private static final int BYTES_PER_ARRAY = 64;

  private final Allowance allowance;
  private int depth;

  BoundedMatReader(Source source) {
    this(source, new Allowance());
    disableSubsystemProcessing();
  }

  private BoundedMatReader(Source source, Allowance allowance) {
    super(source);
    this.allowance = allowance;
    this.bufferAllocator = allowance;
  }

  @Override
  protected Mat5Reader createChildReader(Source inflated) {
    return new BoundedMatReader(inflated, allowance);
  }

  @Override
  protected Mat5Tag readTagWithExpectedType(Mat5Type expected) throws IOException {
    Mat5Tag tag = super.readTagWithExpectedType(expected);
    if (tag.getNumBytes() < 0 || tag.getNumBytes() > MatFileFrame.MAX_BYTES) {
      throw MatFileFrame.damaged();
    }
    return tag;
  }

  @Override
  protected Array readNestedArray() throws IOException {
    if (++depth > Budget.MAX_DEPTH) {
      throw Failure.tooDeep(0);
    }
    Array array = super.readNestedArray();
    depth--;
    return array;
  }

  @Override
  protected Array readCell(EntryHeader header) throws IOException {
    allowance.take((long) BYTES_PER_ARRAY * header.getNumElements());
    return super.readCell(header);
  }

  @Override
  protected Array[][] readValues(EntryHeader header, int fields, String[] names)
      throws IOException {
    allowance.take(
        BYTES_PER_ARRAY * Math.min(Integer.MAX_VALUE, (fields + 1L) * header.getNumElements()));
    return super.readValues(header, fields, names);
  }

  /** Hands out heap buffers, which need no release, up to the limit for one file. */
  private static final class Allowance implements BufferAllocator {
    private long left = MatFileFrame.MAX_BYTES;

    void take(long bytes) {
      if (bytes < 0) {
        throw MatFileFrame.damaged();
      }
      left -= bytes;
      if (left < 0) {
        throw MatFileFrame.tooLarge();
      }
    }

    @Override
    public ByteBuffer allocate(int bytes) {
      take(bytes);
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
