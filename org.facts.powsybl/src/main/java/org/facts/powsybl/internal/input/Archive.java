package org.facts.powsybl.internal.input;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;
import org.facts.internal.text.TextFile;
import org.facts.solver.io.InvalidInputException;

/**
 * Finds the XML files in zips and folders, within limits that hold for all of them together. A zip
 * stays in memory, so the name of an entry is never used as a path.
 */
public final class Archive {
  /** The most that is held in memory: the zips, nested ones too, or one XML file by itself. */
  public static final int MAX_HELD_BYTES = 128 << 20;

  private static final long MAX_UNPACKED_BYTES = 1L << 30;
  private static final int MAX_ENTRIES = 1000;
  private static final int MAX_NESTING = 3;

  /**
   * An XML file.
   *
   * @param name for messages; that of an entry is its zip's path, a slash and its own
   * @param file the file on disk that it is, or lies in
   */
  public record Entry(String name, Path file, long size, Content content) {}

  private long held;
  private long unpacked;
  private int count;

  /** The XML files of a zip or a folder, or the file itself, in the order of their names. */
  public List<Entry> xmlFiles(Path path) throws InvalidInputException, IOException {
    List<Entry> found = new ArrayList<>();
    if (Files.isDirectory(path)) {
      addFolder(path, found);
    } else {
      byte[] bytes = TextFile.bytes(path, MAX_HELD_BYTES);
      hold(path.toString(), bytes.length);
      if (hasExtension(path.toString(), ".zip") || isSignature(bytes, 0, 3, 4)) {
        addZip(path.toString(), path, bytes, 1, found);
      } else {
        found.add(
            new Entry(path.toString(), path, bytes.length, () -> new ByteArrayInputStream(bytes)));
      }
    }
    found.sort(Comparator.comparing(Entry::name));
    return found;
  }

  /** Whether a name is that of an XML file or a zip, and not of what macOS adds beside one. */
  public static boolean isXmlOrZip(String name) {
    return (hasExtension(name, ".xml") || hasExtension(name, ".zip"))
        && !name.startsWith("._", name.lastIndexOf('/') + 1);
  }

  private void addFolder(Path folder, List<Entry> found) throws InvalidInputException, IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files =
          all.filter(file -> isXmlOrZip(String.valueOf(file.getFileName())))
              .filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
              .limit(MAX_ENTRIES + 1)
              .sorted()
              .toList();
    }
    count(folder.toString(), files.size());
    for (Path file : files) {
      String name = file.toString();
      if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        throw error(
            name,
            "This is a link or a device, which FLDC does not follow out of a folder. Put the file"
                + " itself there.",
            "unreadable-file");
      }
      if (hasExtension(name, ".zip")) {
        found.addAll(xmlFiles(file));
      } else {
        long size = Files.size(file);
        unpack(name, size);
        found.add(
            new Entry(
                name, file, size, () -> Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)));
      }
    }
  }

  private void addZip(String name, Path file, byte[] bytes, int nesting, List<Entry> found)
      throws InvalidInputException {
    if (nesting > MAX_NESTING) {
      throw beyond(name, "Zips are nested more than " + MAX_NESTING + " deep");
    }
    // Counted before the directory is parsed, which for millions of entries would fill the heap.
    if (directoryRecords(bytes) > MAX_ENTRIES) {
      throw tooMany(name);
    }
    try {
      ZipFile zip =
          ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      count(name, entries.size());
      entries.removeIf(entry -> !isXmlOrZip(entry.getName()));
      for (ZipArchiveEntry entry : entries) {
        unpack(name, entry.getSize());
      }
      for (ZipArchiveEntry entry : entries) {
        String inner = name + "/" + Failures.oneLine(entry.getName());
        if (!zip.canReadEntryData(entry)) {
          throw error(
              inner,
              "This entry is encrypted, or packed in an unusual way. Unpack the zip, and name the"
                  + " folder.",
              "bad-archive");
        }
        if (hasExtension(inner, ".zip")) {
          hold(inner, entry.getSize());
          ByteArrayOutputStream nested = new ByteArrayOutputStream((int) entry.getSize());
          copyChecked(zip, entry, nested);
          addZip(inner, file, nested.toByteArray(), nesting + 1, found);
        } else {
          copyChecked(zip, entry, OutputStream.nullOutputStream());
          found.add(new Entry(inner, file, entry.getSize(), () -> zip.getInputStream(entry)));
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw error(
          name,
          "This is no zip, or it is cut off or damaged. Copy or export it again.",
          "bad-archive");
    }
  }

  /** Stops at the size that the entry declares, so that a false one gets past no limit. */
  private static void copyChecked(ZipFile zip, ZipArchiveEntry entry, OutputStream out)
      throws IOException {
    CRC32 crc = new CRC32();
    try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), crc)) {
      if (IOUtils.copyLarge(in, out, 0, entry.getSize()) != entry.getSize()
          || in.read() >= 0
          || crc.getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName());
      }
    }
  }

  private static int directoryRecords(byte[] bytes) {
    int records = 0;
    for (int at = 0; at < bytes.length; at++) {
      records += isSignature(bytes, at, 1, 2) ? 1 : 0;
    }
    return records;
  }

  private static boolean isSignature(byte[] bytes, int at, int third, int fourth) {
    return at + 3 < bytes.length
        && bytes[at] == 'P'
        && bytes[at + 1] == 'K'
        && bytes[at + 2] == third
        && bytes[at + 3] == fourth;
  }

  private void count(String name, int entries) throws InvalidInputException {
    count += entries;
    if (count > MAX_ENTRIES) {
      throw tooMany(name);
    }
  }

  private void hold(String name, long bytes) throws InvalidInputException {
    held += bytes;
    if (held > MAX_HELD_BYTES) {
      throw beyond(name, "The zips together take more than " + (MAX_HELD_BYTES >> 20) + " MB");
    }
  }

  private void unpack(String name, long bytes) throws InvalidInputException {
    if (bytes < 0 || bytes > MAX_UNPACKED_BYTES - unpacked) {
      throw beyond(name, "Unpacked, it takes more than " + (MAX_UNPACKED_BYTES >> 20) + " MB");
    }
    unpacked += bytes;
  }

  private static boolean hasExtension(String name, String extension) {
    return name.toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private static InvalidInputException tooMany(String name) {
    return beyond(name, "There are more than " + MAX_ENTRIES + " files");
  }

  private static InvalidInputException beyond(String name, String limit) {
    return error(
        name,
        limit + ", the most that FLDC reads. Keep only the files of one grid at one time.",
        "file-too-large");
  }

  private static InvalidInputException error(String name, String message, String code) {
    return new InvalidInputException(name, 1, 1, message, code);
  }
}
