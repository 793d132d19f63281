package org.facts.solver.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.facts.internal.text.AtomicFile;

/**
 * The folder of one study, with its results.csv and report.html. Each row is on disk as soon as it
 * is finished, and a later run of the same plan makes only the missing ones. While it is open, no
 * other study can use the folder. The message of every {@link IOException} is for the user.
 */
public final class StudyFolder implements Closeable {
  private final Path folder;
  private final StudyPlan plan;
  private final Journal journal;

  private StudyFolder(Path folder, StudyPlan plan) throws IOException {
    this.folder = folder;
    this.plan = plan;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw failure(folder, "this is a file, and a study needs a folder.");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw failure(folder, "the folder cannot be created. Choose one where you can write.");
    }
    AtomicFile.check(results(), AtomicFile.Mode.REPLACE);
    AtomicFile.check(report(), AtomicFile.Mode.REPLACE);
    journal = Journal.lock(folder, plan);
  }

  /**
   * Creates the folder, or opens it to resume.
   *
   * @throws IOException also if it has rows made from other input, or files of the same names that
   *     no study wrote, or if another study has it open
   */
  public static StudyFolder open(Path folder, StudyPlan plan) throws IOException {
    boolean used =
        Files.exists(folder.resolve("results.csv"), NOFOLLOW_LINKS)
            || Files.exists(folder.resolve("report.html"), NOFOLLOW_LINKS);
    String advice = " Choose another folder, or start afresh with --force.";
    IOException foreign =
        failure(
            folder, "it has a results.csv or report.html that is not from this study." + advice);
    if (used && !Files.exists(folder.resolve(Journal.NAME))) {
      throw foreign;
    }
    StudyFolder opened = new StudyFolder(folder, plan);
    if (opened.journal.hasRowsOfOtherInput()) {
      opened.close();
      throw failure(
          folder,
          "its rows were made from other input: the network, the scenario, the study or its"
              + " settings differ."
              + advice);
    }
    if (used && opened.journal.isBlank()) {
      opened.close();
      throw foreign;
    }
    return opened;
  }

  /** Creates the folder, or opens it and discards the rows that it has. */
  public static StudyFolder replace(Path folder, StudyPlan plan) throws IOException {
    StudyFolder opened = new StudyFolder(folder, plan);
    try {
      opened.journal.restart();
      return opened;
    } catch (IOException e) {
      opened.close();
      throw e;
    }
  }

  /**
   * A folder in {@code parent} for this plan alone: one whose name starts with {@code prefix} and
   * that has the plan's rows, or else one whose name ends in a digest of the plan. So the same
   * study resumes, and a changed one never meets earlier results. Nothing is created.
   */
  public static Path choose(Path parent, String prefix, StudyPlan plan) {
    String fingerprint = Fingerprint.of(plan);
    return Stream.of(Objects.requireNonNullElse(parent.toFile().list(), new String[0]))
        .filter(name -> name.startsWith(prefix))
        .sorted()
        .map(parent::resolve)
        .filter(folder -> Journal.isOf(fingerprint, folder))
        .findFirst()
        .orElse(parent.resolve(prefix + fingerprint.substring(0, 8)));
  }

  /** The table, with one row for each run. */
  public Path results() {
    return folder.resolve("results.csv");
  }

  /** The page that {@link #writeReport} writes. */
  public Path report() {
    return folder.resolve("report.html");
  }

  /**
   * Makes the missing runs as {@link StudyPlan#run} does. results.csv grows in the order in which
   * they finish, and is put in order at the end. An earlier report.html is deleted.
   */
  public StudyResult run(Consumer<StudyProgress> progress) throws IOException {
    return run(RunMaker.THREADS, progress);
  }

  /** As above, with the runs made elsewhere. A folder does not depend on who made its rows. */
  public StudyResult run(RunMaker maker, Consumer<StudyProgress> progress) throws IOException {
    Execution execution = new Execution(plan, journal.resume(), progress);
    ResultsTable table = new ResultsTable(execution.result());
    Files.deleteIfExists(report());
    AtomicFile.write(results(), table.text(), AtomicFile.Mode.REPLACE);
    List<Run> missing = execution.begin();
    try (OutputStream csv = new FileOutputStream(results().toFile(), true)) {
      if (!missing.isEmpty()) {
        Consumer<Row> save = row -> save(row, table, csv);
        maker.make(plan, missing, save.andThen(execution::add));
      }
    } catch (UncheckedIOException e) {
      throw failure(
          folder,
          "a row cannot be written ("
              + e.getMessage()
              + "). The finished rows are kept, and the same command resumes.");
    }
    StudyResult result = execution.result();
    AtomicFile.write(results(), new ResultsTable(result).text(), AtomicFile.Mode.REPLACE);
    return result;
  }

  /** Writes report.html, whole or not at all. */
  public void writeReport(String html) throws IOException {
    AtomicFile.write(report(), html, AtomicFile.Mode.REPLACE);
  }

  @Override
  public void close() throws IOException {
    journal.close();
  }

  private void save(Row row, ResultsTable table, OutputStream csv) {
    try {
      journal.append(row);
      csv.write(table.add(row).getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private static IOException failure(Path folder, String reason) {
    return new FileSystemException(folder.toString(), null, reason);
  }
}
