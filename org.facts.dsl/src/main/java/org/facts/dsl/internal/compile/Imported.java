package org.facts.dsl.internal.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.facts.dsl.FldcFile;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.ReadOptions;
import org.facts.solver.scenario.Scenario;

/**
 * What an {@code import} statement brings in.
 *
 * @param failed whether the import could not be read, so that an unknown name may still be right
 * @param fldc the imported file, if it is a .fldc file
 * @param foreign the file at the end of the chain, if it is no .fldc file
 * @param diagnostics the errors of the imported files, and the notices of a foreign one
 * @param files the chain of imported files, and those that a foreign one loads
 * @param options those with which the imported file was read
 */
record Imported(
    boolean failed,
    Optional<FldcFile> fldc,
    Optional<NetworkFile> foreign,
    List<Diagnostic> diagnostics,
    List<Stamp> files,
    ReadOptions options) {
  static final Network EMPTY = new Network("", 1, List.of(), List.of());
  static final Imported NOTHING =
      new Imported(
          false, Optional.empty(), Optional.empty(), List.of(), List.of(), ReadOptions.defaults());

  /**
   * A file's state before it was read: its unsaved text if it has one, or else its size and time.
   */
  record Stamp(Path file, String state) {
    static Stamp of(Path file, Origin origin) {
      return origin
          .held(file)
          .map(held -> new Stamp(file, held.text()))
          .orElseGet(() -> onDisk(file));
    }

    private static Stamp onDisk(Path file) {
      try {
        return new Stamp(file, Files.size(file) + " " + Files.getLastModifiedTime(file));
      } catch (IOException e) {
        return new Stamp(file, "missing");
      }
    }
  }

  static Imported failure(List<Diagnostic> diagnostics, List<Stamp> files) {
    return new Imported(
        true, Optional.empty(), Optional.empty(), diagnostics, files, ReadOptions.defaults());
  }

  /** Empty if there is no import or it failed. */
  Network network() {
    return fldc.map(FldcFile::network).or(() -> foreign.map(NetworkFile::network)).orElse(EMPTY);
  }

  List<Scenario> scenarios() {
    return fldc.map(FldcFile::scenarios).orElse(List.of());
  }

  List<Integer> switchable() {
    return fldc.map(FldcFile::switchable).orElse(List.of());
  }

  /** Whether this is what reading the file again would give. */
  boolean isCurrent(Path file, Origin origin) {
    return !failed
        && !files.isEmpty()
        && files.get(0).file().equals(file)
        && options.equals(origin.options())
        && files.stream().allMatch(stamp -> stamp.equals(Stamp.of(stamp.file(), origin)));
  }
}
