package org.facts.matpower;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.facts.matpower.internal.read.AcConversion;
import org.facts.matpower.internal.read.AnswerCheck;
import org.facts.matpower.internal.read.CaseFile;
import org.facts.matpower.internal.read.Conversion;
import org.facts.matpower.internal.read.Positions;
import org.facts.matpower.internal.read.Table;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcData;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * A MATPOWER case as read from a .m or .mat file: its network, and all else that it holds, for
 * {@link MatpowerExport#keeping}. Immutable.
 */
public final class MatpowerCase implements NetworkFile {
  private final CaseFile file;
  private final Conversion conversion;
  private volatile @Nullable AcData ac;

  private MatpowerCase(CaseFile file) {
    this.file = file;
    this.conversion = file.conversion();
  }

  /**
   * Reads a case. A .m file is evaluated here: nothing is run, and the only other files opened are
   * those beside it that it names.
   *
   * @param notices receives the warnings, and the notices of what lies outside the model
   * @throws InvalidInputException if the file is no valid case, or if its network depends on a
   *     statement that cannot be evaluated
   */
  public static MatpowerCase read(Path file, Consumer<Diagnostic> notices)
      throws InvalidInputException {
    return read(file, ReadOptions.defaults(), notices);
  }

  /** As {@link #read(Path, Consumer)}, with options. The model is the basic one unless they say. */
  public static MatpowerCase read(Path file, ReadOptions options, Consumer<Diagnostic> notices)
      throws InvalidInputException {
    return new MatpowerCase(CaseFile.read(file, options, notices));
  }

  /** The network, in MW, with the case's bus numbers as names and without its isolated buses. */
  @Override
  public Network network() {
    return conversion.network();
  }

  /** What the case's {@code bus_name} calls a bus, given by its index in the network. */
  public Optional<String> busName(int bus) {
    return conversion.given().busName(conversion.busRow(bus));
  }

  /**
   * The row of {@code branch}, counted from 1, of a line given by its index in the network. The
   * switches and series compensators of the full model come after the last row, as in an export.
   */
  public int branchRow(int line) {
    return conversion.branchRow(line) + 1;
  }

  @Override
  public List<Path> files() {
    return file.sources().files();
  }

  @Override
  public Optional<AcData> ac() throws InvalidInputException {
    AcData data = ac;
    if (data == null) {
      data = AcConversion.of(file);
      ac = data;
    }
    return Optional.of(data);
  }

  @Override
  public Optional<Place> busPlace(int bus) {
    return file.sources()
        .place(conversion.data().table(Table.BUS).origin(conversion.busRow(bus)), 1);
  }

  @Override
  public Optional<Place> linePlace(int line) {
    return file.sources()
        .place(conversion.data().table(Table.BRANCH).origin(conversion.branchRow(line)), 2);
  }

  @Override
  public Optional<Place> linkPlace(int link) {
    return file.sources().place(conversion.additions().dcLineOrigin(conversion.dcLineRow(link)), 2);
  }

  @Override
  public Map<String, Position> positions() {
    return Positions.of(conversion);
  }

  @Override
  public List<Diagnostic> warnings(Solution solution) {
    return AnswerCheck.warnings(file, solution);
  }

  @Override
  public Optional<String> busLabel(int bus) {
    return busName(bus);
  }

  @Override
  public Optional<String> lineLabel(int line) {
    return Optional.of(conversion.additions().branchLabel(conversion.branchRow(line)));
  }

  @Override
  public Optional<String> linkLabel(int link) {
    return Optional.of(conversion.additions().dcLineLabel(conversion.dcLineRow(link)));
  }

  Conversion conversion() {
    return conversion;
  }
}
