package org.facts.powsybl.internal.format;

import com.powsybl.commons.report.ReportNode;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.impl.NetworkFactoryImpl;
import com.powsybl.iidm.serde.IidmSerDeConstants;
import com.powsybl.iidm.serde.IidmVersion;
import com.powsybl.iidm.serde.ImportOptions;
import com.powsybl.iidm.serde.NetworkSerDe;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.facts.internal.equipment.GridBuilder;
import org.facts.internal.equipment.Notes;
import org.facts.internal.text.TextFile;
import org.facts.powsybl.internal.iidm.Mapping;
import org.facts.powsybl.internal.iidm.StationNaming;
import org.facts.powsybl.internal.input.Archive;
import org.facts.powsybl.internal.input.Failures;
import org.facts.powsybl.internal.input.Reading;
import org.facts.powsybl.internal.input.XmlScan;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;
import org.xml.sax.Attributes;

/** Reads XIIDM. */
public final class XiidmFile {
  private XiidmFile() {}

  /** Reads a file, whose own declaration gives its encoding. */
  public static NetworkFile read(Reading reading) throws InvalidInputException, IOException {
    byte[] bytes = TextFile.bytes(reading.file(), Archive.MAX_HELD_BYTES);
    new VersionCheck(reading.file().toString()).scan(() -> new ByteArrayInputStream(bytes));
    LineByLine in = new LineByLine(bytes);
    Network network;
    try {
      network =
          NetworkSerDe.read(
              in, new ImportOptions(), null, new NetworkFactoryImpl(), ReportNode.NO_OP);
    } catch (RuntimeException e) {
      throw reading.error(in.line(), Failures.explain(e), Failures.CODE);
    }
    Notes notes = new Notes(reading.file(), "");
    GridBuilder grid = reading.grid(notes, Mapping.BASE);
    Mapping.describe(network, new StationNaming(network), grid, notes);
    return reading.finish(grid, notes, List.of());
  }

  private static final class VersionCheck extends XmlScan {
    VersionCheck(String name) {
      super(name);
    }

    @Override
    protected boolean start(int level, String namespace, String tag, Attributes attributes)
        throws InvalidInputException {
      if (level > 1) {
        return true;
      }
      if (!tag.equals("network") || !namespace.contains("/schema/iidm/")) {
        throw error("This is XML, but not XIIDM: its root is no IIDM network.", "not-a-case");
      }
      String version = namespace.substring(namespace.lastIndexOf('/') + 1).replace('_', '.');
      if (Stream.of(IidmVersion.values()).noneMatch(known -> known.toString(".").equals(version))) {
        String newest = IidmSerDeConstants.CURRENT_IIDM_VERSION.toString(".");
        throw error(
            "This is XIIDM "
                + Failures.oneLine(version)
                + ", and FLDC reads up to "
                + newest
                + ". Export it with iidm.export.xml.version="
                + newest
                + ".",
            "unsupported-revision");
      }
      return true;
    }
  }

  /** Hands out a line at a time, which shows how far the parser had come when PowSyBl failed. */
  private static final class LineByLine extends ByteArrayInputStream {
    LineByLine(byte[] bytes) {
      super(bytes);
    }

    @Override
    public synchronized int read(byte[] into, int offset, int length) {
      int end = pos;
      while (end < count && end - pos < length && buf[end] != '\n') {
        end++;
      }
      return super.read(into, offset, Math.min(length, end + 1 - pos));
    }

    /** References are resolved after the last line, and their faults belong to none. */
    synchronized int line() {
      int line = 1;
      for (int at = 0; at < pos - 1; at++) {
        line += buf[at] == '\n' ? 1 : 0;
      }
      return pos < count ? line : 1;
    }
  }
}
