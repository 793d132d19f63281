package org.facts.powsybl.internal.cgmes;

import com.powsybl.cgmes.conversion.CgmesImport;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.impl.NetworkFactoryImpl;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.facts.internal.equipment.GridBuilder;
import org.facts.internal.equipment.Notes;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.internal.equipment.Origin;
import org.facts.powsybl.internal.iidm.Mapping;
import org.facts.powsybl.internal.iidm.StationNaming;
import org.facts.powsybl.internal.input.Archive;
import org.facts.powsybl.internal.input.Archive.Entry;
import org.facts.powsybl.internal.input.Failures;
import org.facts.powsybl.internal.input.Reading;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;

/** Reads a CGMES model. */
final class CgmesFile {
  /**
   * PowSyBl's store of RDF takes about four bytes of heap for each byte of XML. Below this many
   * there is no point in trying.
   */
  private static final int LEAST_MEMORY_PER_BYTE = 2;

  private static final Remark NO_BOUNDARY =
      Remark.warning(
          "missing-boundary",
          "The model refers to nodes that it does not hold, as those of a boundary set. The power that is exchanged there is left out."
              + BoundarySet.ADVICE);
  private static final Remark BOUNDARY_BESIDE =
      Remark.notice("boundary-set", "The boundary set is taken from beside the model.");

  private CgmesFile() {}

  /** Reads a zip, a folder, or one XML file that has all profiles. */
  static NetworkFile read(Reading reading) throws InvalidInputException, IOException {
    Archive archive = new Archive();
    List<Entry> entries = archive.xmlFiles(reading.file());
    long bytes = entries.stream().mapToLong(Entry::size).sum();
    if (bytes * LEAST_MEMORY_PER_BYTE > Runtime.getRuntime().maxMemory()) {
      throw reading.outOfMemory();
    }
    Model own = Model.of(entries);
    own.requireWhole(reading);
    Notes notes = new Notes(reading.file(), "");
    Model model = BoundarySet.isMissed(own) ? withBoundary(own, archive, reading, notes) : own;
    Network network = convert(model, reading);
    Supplement.apply(model, network, notes);
    GridBuilder grid = reading.grid(notes, Mapping.BASE);
    Mapping.describe(network, new StationNaming(network), grid, notes);
    List<Path> files =
        model.parts().stream()
            .map(part -> part.entry.file())
            .filter(file -> !file.equals(reading.file()))
            .distinct()
            .toList();
    return reading.finish(grid, notes, files);
  }

  private static Model withBoundary(Model own, Archive archive, Reading reading, Notes notes)
      throws InvalidInputException, IOException {
    List<Part> found = BoundarySet.beside(own, archive, reading);
    found.forEach(part -> notes.add(BOUNDARY_BESIDE, Origin.FILE, Model.shortName(part)));
    Model model = own.plus(found);
    if (model.lacks(Property.BASE_VOLTAGE)) {
      throw reading.error(
          1,
          (model.parts().stream().anyMatch(Part::isBoundary)
                  ? "The boundary set is not this model's: it lacks base voltages that the model uses."
                  : "The model needs its boundary set, which has base voltages that it uses.")
              + BoundarySet.ADVICE,
          "missing-boundary");
    }
    if (BoundarySet.isMissed(model)) {
      notes.add(NO_BOUNDARY, Origin.FILE);
    }
    return model;
  }

  private static Network convert(Model model, Reading reading) throws InvalidInputException {
    List<Part> grids = model.with(Profile.EQ);
    Properties settings = new Properties();
    // PowSyBl converts the grid of each operator by itself, if it can tell their files apart.
    boolean apart = grids.stream().map(part -> part.authority).distinct().count() == grids.size();
    settings.setProperty(
        CgmesImport.IMPORT_CGM_WITH_SUBNETWORKS, String.valueOf(apart && grids.size() > 1));
    settings.setProperty(CgmesImport.STORE_CGMES_MODEL_AS_NETWORK_EXTENSION, "false");
    settings.setProperty(CgmesImport.IMPORT_CONTROL_AREAS, "false");
    try {
      return new CgmesImport().importData(model.contents(), new NetworkFactoryImpl(), settings);
    } catch (RuntimeException e) {
      String cause = Failures.explain(e);
      String message =
          BoundarySet.isMissed(model)
              ? cause + " It also refers to nodes that it does not hold." + BoundarySet.ADVICE
              : cause;
      // The error stands at the first object whose id PowSyBl's reason gives.
      throw Stream.of(cause.split("[\\s'\",:()]+_?|\\.( |$)"))
          .flatMap(word -> model.definition(word).stream())
          .findFirst()
          .map(at -> new InvalidInputException(at.file(), at.line(), 1, message, Failures.CODE))
          .orElseGet(() -> reading.error(1, message, Failures.CODE));
    }
  }
}
