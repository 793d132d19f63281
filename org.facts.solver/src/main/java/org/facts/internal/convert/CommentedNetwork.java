package org.facts.internal.convert;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.facts.internal.text.Numbers;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.NetworkReader;
import org.facts.solver.io.ReadOptions;
import org.facts.solver.scenario.Amount;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;

/**
 * The network of a converted case, with the comments that trace it to its source. They hold no date
 * and no folder, so the same case always gives the same text.
 *
 * @param source the case
 * @param network its network after the changes
 * @param header the lines of the comment at the top
 */
public record CommentedNetwork(NetworkFile source, Network network, List<String> header) {
  private static final int MAX_NAMES = 8;

  /** Reads a case and applies a scenario to it, which may throw as {@link Scenario#apply} does. */
  public static CommentedNetwork read(
      NetworkReader reader,
      Path file,
      ReadOptions options,
      Scenario scenario,
      Consumer<Diagnostic> notices)
      throws InvalidInputException {
    List<Diagnostic> diagnostics = new ArrayList<>();
    NetworkFile source = reader.open(file, options, diagnostics::add);
    if (source.network().buses().isEmpty()) {
      throw new InvalidInputException(
          file.toString(),
          1,
          1,
          "No bus is in service, so there is no network to convert.",
          "no-buses");
    }
    Network network = scenario.apply(source.network());
    diagnostics.forEach(notices);
    List<String> header = new ArrayList<>();
    header.add(
        "Converted from the "
            + reader.formatName()
            + " "
            + file.getFileName()
            + ", which credits its sources.");
    source.files().stream()
        .skip(1)
        .forEach(loaded -> header.add("It loads " + loaded.getFileName() + "."));
    header.add(
        "Power is in MW and susceptance in per unit. The comment on each line traces it to the case.");
    scenario.changes().stream().flatMap(change -> describe(change).stream()).forEach(header::add);
    diagnostics.stream()
        .filter(notice -> !notice.code().equals("passed-over"))
        .forEach(notice -> header.add(notice.message()));
    return new CommentedNetwork(source, network, header);
  }

  /** The name that the case gives a bus; empty if none. */
  public String busComment(int bus) {
    return source.busLabel(bus).orElse("");
  }

  /** What identifies a line in the case; empty if nothing. */
  public String lineComment(int line) {
    return source.lineLabel(line).orElse("");
  }

  /** What identifies a link in the case; empty if nothing. */
  public String linkComment(int link) {
    return source.linkLabel(link).orElse("");
  }

  private static Optional<String> describe(Change change) {
    if (change instanceof Change.Congestion factors) {
      return Optional.of(
          "Generation is multiplied by "
              + Numbers.exact(factors.generation())
              + ", and load by "
              + Numbers.exact(factors.load())
              + ".");
    }
    if (change instanceof Change.Devices devices) {
      List<String> names = devices.lines();
      return Optional.of(
          devices(devices.rangePercent())
              + (names.size() > MAX_NAMES
                  ? names.size() + " chosen lines"
                  : String.join(", ", names))
              + ".");
    }
    if (change instanceof Change.RandomDevices devices) {
      return Optional.of(
          devices(devices.rangePercent())
              + amount(devices)
              + " of the closed lines, drawn with seed "
              + devices.seed()
              + ".");
    }
    return Optional.empty();
  }

  /** How many lines are drawn: {@code 30%} or {@code 12}. */
  public static String amount(Change.RandomDevices devices) {
    return devices.amount() instanceof Amount.Percent share
        ? Numbers.exact(share.percent()) + "%"
        : Integer.toString(devices.amount().of(Integer.MAX_VALUE));
  }

  private static String devices(double range) {
    return "Devices with a range of " + Numbers.exact(range) + "% are on ";
  }
}
