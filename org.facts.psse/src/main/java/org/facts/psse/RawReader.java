package org.facts.psse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.facts.internal.equipment.GridBuilder;
import org.facts.internal.equipment.Notes;
import org.facts.internal.text.TextFile;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.NetworkReader;
import org.facts.solver.io.ReadOptions;

/** The service through which PSS/E RAW files are imported. */
public final class RawReader implements NetworkReader {
  @Override
  public boolean accepts(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".raw");
  }

  @Override
  public boolean recognises(Path file, String head) {
    return Header.starts(head);
  }

  @Override
  public String formatName() {
    return "PSS/E RAW file";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("raw");
  }

  @Override
  public Network read(Path file, Consumer<Diagnostic> notices) throws InvalidInputException {
    return open(file, ReadOptions.defaults(), notices).network();
  }

  @Override
  public NetworkFile open(Path file, ReadOptions options, Consumer<Diagnostic> notices)
      throws InvalidInputException {
    Decoded decoded = Decoded.of(file, options);
    Notes notes = new Notes(file, decoded.text());
    RawFile raw = RawFile.split(decoded.text(), notes);
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    GridBuilder grid = new GridBuilder(notes, name, raw.header().base());
    Buses buses = Buses.read(raw, grid);
    Injections.read(raw, buses);
    Circuits circuits = new Circuits(notes);
    Branches.read(raw, buses, circuits, grid);
    Transformer.readAll(raw, buses, circuits, grid);
    FactsDevices.read(raw, buses, grid);
    DcLines.read(raw, buses, grid);
    Unmodelled.report(raw);
    NetworkFile result = grid.build(options.model().orElse(defaultModel()), List.of(file));
    decoded.warning().ifPresent(notices);
    notes.diagnostics().forEach(notices);
    return result;
  }

  /** A file's text, without its bytes, which would double the memory. */
  private record Decoded(String text, Optional<Diagnostic> warning) {
    static Decoded of(Path file, ReadOptions options) throws InvalidInputException {
      byte[] bytes = TextFile.bytes(file, Limits.BYTES);
      Optional<Diagnostic> warning = TextFile.encodingWarning(file.toString(), bytes, options);
      return new Decoded(TextFile.decode(file.toString(), bytes, options), warning);
    }
  }
}
