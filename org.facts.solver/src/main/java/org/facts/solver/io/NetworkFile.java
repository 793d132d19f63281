package org.facts.solver.io;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcData;

/**
 * A file as a {@link NetworkReader} read it. Buses, lines and links are given by their index in
 * {@link #network()}. Immutable.
 */
public interface NetworkFile {
  /**
   * A stretch of a file's decoded text, in chars counted from 0.
   *
   * @param file one of {@link #files()}
   * @param start its first char
   * @param end the char after its last
   */
  record Place(Path file, int start, int end) {}

  /**
   * Where a bus lies on a map or a drawing.
   *
   * @param x grows to the east or right; the longitude where the position is geographic
   * @param y grows to the north or up; the latitude where the position is geographic
   * @param geographic whether both are in degrees
   */
  record Position(double x, double y, boolean geographic) implements Serializable {}

  /** The network. */
  Network network();

  /** Every file that was read: the one that was opened, then those that it loads. */
  List<Path> files();

  /**
   * What the AC equations need beyond the network; empty if the format has no such data. It may be
   * built only when it is first asked for.
   *
   * @throws InvalidInputException if a value that only AC depends on is invalid
   */
  default Optional<AcData> ac() throws InvalidInputException {
    return Optional.empty();
  }

  /** Where a bus is written; empty in a binary file. */
  default Optional<Place> busPlace(int bus) {
    return Optional.empty();
  }

  /** Where a line is written; empty in a binary file. */
  default Optional<Place> linePlace(int line) {
    return Optional.empty();
  }

  /** Where a link is written; empty in a binary file. */
  default Optional<Place> linkPlace(int link) {
    return Optional.empty();
  }

  /** What the file calls a bus, beside its name in the network. */
  default Optional<String> busLabel(int bus) {
    return Optional.empty();
  }

  /** What identifies a line in the file, such as {@code branch 7}. */
  default Optional<String> lineLabel(int line) {
    return Optional.empty();
  }

  /** What identifies a link in the file, such as {@code dcline 2}. */
  default Optional<String> linkLabel(int link) {
    return Optional.empty();
  }

  /** The positions that the file gives, by the name of the bus. Some or all may be missing. */
  default Map<String, Position> positions() {
    return Map.of();
  }

  /**
   * The warnings that only an answer can show, such as a limit of the file that is not modelled and
   * that the answer breaks. There are none for a solution without an answer.
   *
   * @param solution of this network or of one made from it, whose buses and lines are matched by
   *     name
   */
  default List<Diagnostic> warnings(Solution solution) {
    return List.of();
  }
}
