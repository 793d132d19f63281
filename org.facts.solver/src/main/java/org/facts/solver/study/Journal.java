package org.facts.solver.study;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import org.facts.solver.Status;

/**
 * The file from which a study resumes, locked while it is open. It is apart from results.csv, which
 * a spreadsheet may save back rounded or reordered.
 *
 * <p>The first line holds the format's version and the plan's fingerprint. Each other line is one
 * row, ending in a checksum, so that one that a kill or a power cut has torn is simply made again.
 * Only the rows of a network with priorities hold values beside their supplies.
 */
final class Journal implements Closeable {
  static final String NAME = ".fldc-study";
  private static final String FORMAT = "fldc-study 1 ";

  /**
   * POSIX drops a process's lock when it closes any handle of the file, so none is opened twice.
   */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final RandomAccessFile file;
  private final String header;
  private final boolean weighted;
  private final List<Run> runs = new ArrayList<>(List.of(new Run.Baseline()));
  private final Map<Run, Integer> numbers = new HashMap<>();
  private List<String> lines = List.of();

  private Journal(Path path, RandomAccessFile file, StudyPlan plan) {
    this.path = path;
    this.file = file;
    header = FORMAT + Fingerprint.of(plan);
    weighted = plan.network().hasPriorities();
    runs.addAll(plan.runs());
    runs.forEach(run -> numbers.put(run, numbers.size()));
  }

  static Journal lock(Path folder, StudyPlan plan) throws IOException {
    Path path = folder.toRealPath().resolve(NAME);
    if (!OPEN.add(path)) {
      throw busy(folder);
    }
    RandomAccessFile file = null;
    try {
      file = new RandomAccessFile(path.toFile(), "rw");
      if (file.getChannel().tryLock() == null) {
        throw busy(folder);
      }
      Journal journal = new Journal(path, file, plan);
      journal.read();
      return journal;
    } catch (IOException | RuntimeException e) {
      if (file != null) {
        file.close();
      }
      OPEN.remove(path);
      throw e;
    }
  }

  /** Whether a folder has a journal of the plan with this fingerprint, which is not open here. */
  static boolean isOf(String fingerprint, Path folder) {
    byte[] header = (FORMAT + fingerprint).getBytes(US_ASCII);
    try {
      Path path = folder.toRealPath().resolve(NAME);
      if (OPEN.contains(path)) {
        return false;
      }
      try (InputStream in = Files.newInputStream(path)) {
        return Arrays.equals(in.readNBytes(header.length), header);
      }
    } catch (IOException noJournal) {
      return false;
    }
  }

  /** Whether no study has begun here. */
  boolean isBlank() {
    return lines.isEmpty();
  }

  boolean hasRowsOfOtherInput() {
    return lines.size() > 1 && !lines.get(0).equals(header);
  }

  /** Empties the journal, and gives it to this plan. */
  void restart() throws IOException {
    file.setLength(0);
    file.write((header + "\n").getBytes(US_ASCII));
    file.getFD().sync();
    lines = List.of(header);
  }

  /** Reads the rows and gets ready for more. Those without a verdict get another try. */
  Map<Run, Row> resume() throws IOException {
    read();
    if (lines.size() <= 1) {
      restart();
    }
    file.seek(file.length() - 1);
    if (file.read() != '\n') {
      file.write('\n');
    }
    Map<Run, Row> rows = new HashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String fields = line.substring(0, Math.max(0, line.lastIndexOf(' ')));
      if (line.equals(sealed(fields))) {
        Row row = parse(List.of(fields.split(" ", -1)).iterator());
        if (row.status() != Status.UNKNOWN) {
          rows.put(row.run(), row);
        }
      }
    }
    return rows;
  }

  void append(Row row) throws IOException {
    StringJoiner fields = new StringJoiner(" ");
    fields.add(String.valueOf(numbers.get(row.run())));
    fields.add(text(row.mpf())).add(text(row.mff())).add(text(row.bound()));
    fields.add(row.status().name()).add(Double.toString(row.seconds()));
    fields.add(URLEncoder.encode(row.failure().orElse(""), UTF_8));
    if (weighted) {
      fields.add(text(row.mpfValue())).add(text(row.mffValue()));
    }
    for (Row.Trial trial : row.trials()) {
      fields.add(trial.approach().name()).add(text(trial.supply())).add(text(trial.bound()));
      fields.add(Double.toString(trial.seconds()));
    }
    file.write((sealed(fields.toString()) + "\n").getBytes(US_ASCII));
  }

  @Override
  public void close() throws IOException {
    try {
      file.close();
    } finally {
      OPEN.remove(path);
    }
  }

  private void read() throws IOException {
    byte[] bytes = new byte[Math.toIntExact(file.length())];
    file.seek(0);
    file.readFully(bytes);
    lines = new String(bytes, US_ASCII).lines().toList();
  }

  private Row parse(Iterator<String> fields) {
    Run run = runs.get(Integer.parseInt(fields.next()));
    OptionalDouble mpf = number(fields);
    OptionalDouble mff = number(fields);
    OptionalDouble bound = number(fields);
    Status status = Status.valueOf(fields.next());
    double seconds = number(fields).orElseThrow();
    Optional<String> failure =
        Optional.of(URLDecoder.decode(fields.next(), UTF_8)).filter(text -> !text.isEmpty());
    OptionalDouble mpfValue = weighted ? number(fields) : mpf;
    OptionalDouble mffValue = weighted ? number(fields) : mff;
    List<Row.Trial> trials = new ArrayList<>();
    while (fields.hasNext()) {
      Row.Approach approach = Row.Approach.valueOf(fields.next());
      trials.add(
          new Row.Trial(approach, number(fields), number(fields), number(fields).orElseThrow()));
    }
    return new Row(run, mpf, mff, bound, status, seconds, trials, failure, mpfValue, mffValue);
  }

  private static String sealed(String fields) {
    CRC32 sum = new CRC32();
    sum.update(fields.getBytes(US_ASCII));
    return fields + " #" + Long.toHexString(sum.getValue());
  }

  private static String text(OptionalDouble value) {
    return value.isPresent() ? Double.toString(value.getAsDouble()) : "-";
  }

  private static OptionalDouble number(Iterator<String> fields) {
    String text = fields.next();
    return text.equals("-") ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text));
  }

  private static IOException busy(Path folder) {
    return new FileSystemException(
        folder.toString(),
        null,
        "another study is running in this folder. Wait for it, or choose another folder.");
  }
}
