package org.facts.powsybl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.facts.powsybl.internal.cgmes.LastRead;
import org.facts.powsybl.internal.format.CdfFile;
import org.facts.powsybl.internal.format.RawxFile;
import org.facts.powsybl.internal.format.UcteFile;
import org.facts.powsybl.internal.format.XiidmFile;
import org.facts.powsybl.internal.input.Failures;
import org.facts.powsybl.internal.input.Reading;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.NetworkReader;
import org.facts.solver.io.ReadOptions;

/**
 * A format that comes through PowSyBl. Every command makes these readers and asks them about its
 * file, so they do little until {@link #open}.
 */
public abstract class GridReader implements NetworkReader {
  private final String name;
  private final List<String> extensions;

  private GridReader(String name, String... extensions) {
    this.name = name;
    this.extensions = List.of(extensions);
  }

  @Override
  public String formatName() {
    return name;
  }

  @Override
  public List<String> fileExtensions() {
    return extensions;
  }

  @Override
  public boolean accepts(Path file) {
    return extensions.contains(extension(file));
  }

  @Override
  public Network read(Path file, Consumer<Diagnostic> notices) throws InvalidInputException {
    return open(file, ReadOptions.defaults(), notices).network();
  }

  @Override
  public NetworkFile open(Path file, ReadOptions options, Consumer<Diagnostic> notices)
      throws InvalidInputException {
    Reading reading = new Reading(file, options.withModel(options.model().orElse(defaultModel())));
    Thread thread = Thread.currentThread();
    ClassLoader callers = thread.getContextClassLoader();
    // PowSyBl finds its services through the thread's loader, which under OSGi does not see them.
    thread.setContextClassLoader(GridReader.class.getClassLoader());
    NetworkFile opened;
    try {
      opened = load(reading);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw reading.error(1, Failures.explain(e), Failures.CODE);
    } catch (OutOfMemoryError e) {
      throw reading.outOfMemory();
    } finally {
      thread.setContextClassLoader(callers);
    }
    reading.diagnostics().forEach(notices);
    return opened;
  }

  abstract NetworkFile load(Reading reading) throws InvalidInputException, IOException;

  private static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  private static boolean isXmlWith(String head, String namespace) {
    return head.stripLeading().startsWith("<") && head.contains(namespace);
  }

  /** CGMES, as a zip or a folder. */
  public static final class Cgmes extends GridReader {
    /** Makes the service. */
    public Cgmes() {
      super("CGMES model", "zip");
    }

    @Override
    public boolean recognises(Path file, String head) {
      return head.startsWith("PK\3\4")
          || isXmlWith(head, "://iec.ch/TC57/")
          || (Files.isDirectory(file) && holdsXmlOrZip(file));
    }

    private static boolean holdsXmlOrZip(Path folder) {
      try (Stream<Path> files = Files.list(folder)) {
        return files.map(GridReader::extension).anyMatch(List.of("xml", "zip")::contains);
      } catch (IOException | UncheckedIOException e) {
        return false;
      }
    }

    @Override
    NetworkFile load(Reading reading) throws InvalidInputException, IOException {
      return LastRead.orRead(reading);
    }
  }

  /** UCTE-DEF. */
  public static final class Ucte extends GridReader {
    /** Makes the service. */
    public Ucte() {
      super("UCTE-DEF file", "uct", "ucte");
    }

    @Override
    public boolean recognises(Path file, String head) {
      return head.stripLeading().startsWith("##C") && head.contains("##N");
    }

    @Override
    NetworkFile load(Reading reading) throws InvalidInputException, IOException {
      return UcteFile.read(reading);
    }
  }

  /** PowSyBl's own XML. */
  public static final class Xiidm extends GridReader {
    /** Makes the service. */
    public Xiidm() {
      super("PowSyBl XIIDM file", "xiidm", "iidm");
    }

    @Override
    public boolean recognises(Path file, String head) {
      return isXmlWith(head, "/schema/iidm/");
    }

    @Override
    NetworkFile load(Reading reading) throws InvalidInputException, IOException {
      return XiidmFile.read(reading);
    }
  }

  /** PSS/E's JSON. */
  public static final class Rawx extends GridReader {
    /** Makes the service. */
    public Rawx() {
      super("PSS/E RAWX file", "rawx");
    }

    @Override
    public boolean recognises(Path file, String head) {
      return head.stripLeading().startsWith("{") && head.contains("\"caseid\"");
    }

    @Override
    NetworkFile load(Reading reading) throws InvalidInputException, IOException {
      return RawxFile.read(reading);
    }
  }

  /** The IEEE Common Data Format, whose files mostly end in .txt and are known by content. */
  public static final class Cdf extends GridReader {
    /** Makes the service. */
    public Cdf() {
      super("IEEE CDF file", "cdf");
    }

    @Override
    public boolean recognises(Path file, String head) {
      return head.contains(CdfFile.BUSES)
          && Pattern.compile("(?!\\s*/[/*]).*\\R" + CdfFile.BUSES).matcher(head).lookingAt();
    }

    @Override
    NetworkFile load(Reading reading) throws InvalidInputException {
      return CdfFile.read(reading);
    }
  }
}
