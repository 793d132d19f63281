package org.facts.powsybl.internal.format;

import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.impl.NetworkFactoryImpl;
import com.powsybl.psse.converter.PsseImporter;
import com.powsybl.psse.model.PsseException;
import com.powsybl.psse.model.PsseVersion;
import com.powsybl.psse.model.io.Context;
import com.powsybl.psse.model.pf.PsseFixes;
import com.powsybl.psse.model.pf.PssePowerFlowModel;
import com.powsybl.psse.model.pf.PsseValidation;
import com.powsybl.psse.model.pf.io.PowerFlowDataFactory;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.facts.internal.equipment.GridBuilder;
import org.facts.internal.equipment.Notes;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.internal.equipment.Origin;
import org.facts.powsybl.internal.format.RawxTables.Row;
import org.facts.powsybl.internal.iidm.Mapping;
import org.facts.powsybl.internal.input.Contents;
import org.facts.powsybl.internal.input.Failures;
import org.facts.powsybl.internal.input.Reading;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;

/** Reads PSS/E RAWX. PowSyBl gets only the tables that make the grid, and fails on no other. */
public final class RawxFile {
  private static final int REVISION = 35;
  private static final List<String> CONVERTED =
      List.of(
          "caseid",
          "bus",
          "load",
          "fixshunt",
          "generator",
          "acline",
          "transformer",
          "twotermdc",
          "vscdc",
          "facts",
          "swshunt");
  private static final List<String> LINE_FIELDS =
      List.of(
          "ibus", "jbus", "ckt", "rpu", "xpu", "bpu", "rate1", "rate2", "gi", "bi", "gj", "bj",
          "stat");
  private static final Map<String, String> LEFT_OUT =
      Map.of(
          "gne", "GNE devices",
          "impcor", "Impedance correction tables",
          "indmach", "Induction machines",
          "ntermdc", "Multi-terminal DC lines",
          "subswd", "The switches inside substations");
  private static final Remark SERIES_FACTS =
      Remark.warning(
          "left-out", "Series FACTS devices are left out. Save the case as RAW to have them.");
  private static final Remark DISTRIBUTED = Remark.leftOut("Generators that are part of a load");
  private static final Remark CHANGE_CASE =
      Remark.warning(
          "change-case",
          "The file is marked as changes to a case (IC = 1), and read as a whole one.");

  private RawxFile() {}

  /** Reads a file. */
  public static NetworkFile read(Reading reading) throws InvalidInputException, IOException {
    RawxTables tables = RawxTables.parse(reading.text(), reading);
    Notes notes = new Notes(reading.file(), "");
    checkHeader(tables, reading, notes);
    checkBuses(tables, reading);
    reportLeftOut(tables, notes);
    // PowSyBl passes over switching devices, which are lines without resistance.
    List<Row> lines =
        Stream.of("acline", "sysswd").flatMap(it -> tables.rows(it).stream()).toList();
    lines.forEach(line -> line.set("stat", Math.min(1, line.get("stat").asInt(1))));
    tables.replace("acline", LINE_FIELDS, Map.of("ckt", 1, "stat", 1), lines);
    // PowSyBl adds YQ to the reactive load, though it is negative where the load is inductive.
    tables.rows("load").forEach(load -> load.negate("yq"));
    // Unless a switched shunt is locked, PowSyBl rounds its stored value to one of its steps.
    tables.rows("swshunt").forEach(shunt -> shunt.set("modsw", 0));
    tables.retain(CONVERTED);
    Network network = convert(Contents.of("rawx", tables.bytes()));
    GridBuilder grid = reading.grid(notes, Mapping.BASE);
    Mapping.describe(network, new RawxSupplement(network, notes), grid, notes);
    return reading.finish(grid, notes, List.of());
  }

  private static Network convert(Contents file) throws IOException {
    try {
      return new PsseImporter().importData(file, new NetworkFactoryImpl(), new Properties());
    } catch (PsseException e) {
      // Of a case that fails its validation, the importer says only that it does.
      PsseVersion version = PsseVersion.fromRevision(REVISION);
      PssePowerFlowModel model =
          PowerFlowDataFactory.create("rawx", version).read(file, "rawx", new Context());
      new PsseFixes(model, version).fix();
      List<String> faults = new PsseValidation(model, version).getValidationErrors();
      throw faults.isEmpty() ? e : new PsseException(faults.get(0));
    }
  }

  private static void checkHeader(RawxTables tables, Reading reading, Notes notes)
      throws InvalidInputException {
    List<Row> headers = tables.rows("caseid");
    if (headers.isEmpty()) {
      throw reading.error(
          1, "The file lacks \"caseid\", with its base power and revision.", "not-a-case");
    }
    Row header = headers.get(0);
    if (header.get("rev").asInt() != REVISION) {
      throw reading.error(
          1,
          "This is RAWX of revision "
              + header.get("rev").asInt()
              + ", and FLDC reads "
              + REVISION
              + ". Save the case in that revision, or as RAW.",
          "unsupported-revision");
    }
    if (header.get("ic").asInt() != 0) {
      notes.add(CHANGE_CASE, Origin.FILE);
      header.set("ic", 0);
    }
  }

  /**
   * PowSyBl would drop equipment at an unknown bus in silence, and also at a bus whose number has
   * the minus sign of a metered end. So this removes that sign.
   */
  private static void checkBuses(RawxTables tables, Reading reading) throws InvalidInputException {
    Set<Integer> buses = new HashSet<>();
    for (Row bus : tables.rows("bus")) {
      int number = bus.get("ibus").asInt();
      if (number == 0 || !buses.add(number)) {
        throw reading.error(
            1,
            "The bus number "
                + Failures.oneLine(bus.get("ibus").asText())
                + " is not valid, or is in the file twice.",
            "duplicate-bus");
      }
    }
    for (String table : Stream.concat(CONVERTED.stream(), Stream.of("sysswd")).toList()) {
      for (Row row : tables.rows(table)) {
        for (String field : List.of("ibus", "jbus", "kbus", "ipr", "ipi", "ibus1", "ibus2")) {
          int bus = Math.abs(row.get(field).asInt());
          if (row.get(field).asInt() < 0) {
            row.set(field, bus);
          }
          // A third winding and the far end of a FACTS device may be 0, for none.
          boolean optional =
              field.equals("kbus") || (field.equals("jbus") && table.equals("facts"));
          boolean none = row.get(field).isMissingNode() || (optional && bus == 0);
          if (!none && !buses.contains(bus)) {
            throw reading.error(
                1,
                "The table \""
                    + table
                    + "\" names bus "
                    + bus
                    + ", which is not among the file's buses.",
                "unknown-bus");
          }
        }
      }
    }
  }

  private static void reportLeftOut(RawxTables tables, Notes notes) {
    new TreeMap<>(LEFT_OUT)
        .forEach(
            (table, kind) -> {
              if (!tables.rows(table).isEmpty()) {
                notes.add(Remark.leftOut(kind), Origin.FILE);
              }
            });
    for (Row device : tables.rows("facts")) {
      if (device.get("jbus").asInt() != 0) {
        notes.add(SERIES_FACTS, Origin.FILE, Failures.oneLine(device.get("name").asText()));
      }
    }
    for (Row load : tables.rows("load")) {
      if (load.get("dgenm").asInt() != 0 && load.get("dgenp").asDouble() != 0) {
        notes.add(DISTRIBUTED, Origin.FILE, "bus " + load.get("ibus").asInt());
      }
    }
  }
}
