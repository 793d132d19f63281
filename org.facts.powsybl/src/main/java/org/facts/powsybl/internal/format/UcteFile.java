package org.facts.powsybl.internal.format;

import com.powsybl.commons.report.ReportNode;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TieLine;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import com.powsybl.iidm.network.impl.NetworkFactoryImpl;
import com.powsybl.ucte.converter.UcteImporter;
import com.powsybl.ucte.network.UcteNetwork;
import com.powsybl.ucte.network.UcteRegulation;
import com.powsybl.ucte.network.io.UcteReader;
import java.io.IOException;
import java.io.LineNumberReader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facts.internal.equipment.GridBuilder;
import org.facts.internal.equipment.Notes;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.internal.equipment.Origin;
import org.facts.powsybl.internal.iidm.Mapping;
import org.facts.powsybl.internal.iidm.Naming;
import org.facts.powsybl.internal.input.Contents;
import org.facts.powsybl.internal.input.Failures;
import org.facts.powsybl.internal.input.Reading;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;

/** Reads UCTE-DEF, and names its elements by their node codes and order codes. */
public final class UcteFile implements Naming {
  private static final int NODE_CODE = 8;
  private static final int ELEMENT_ID = 19;
  private static final List<String> VERSIONS = List.of("2003.09.01", "2007.05.01");

  /** For each block, the column in which the last value that a record must have begins. */
  private static final Map<String, Integer> LAST_REQUIRED =
      Map.of("N", 57, "L", 45, "T", 70, "R", 20);

  private static final Remark TAP_TABLES =
      Remark.leftOut("The tables of transformers' steps (##TT)");
  private static final Remark INCOMPLETE_REGULATION =
      Remark.leftOut("Regulations (##R) that lack a value or have no steps");
  private static final Pattern NOT_ZERO = Pattern.compile("[1-9]");

  private final Notes notes;

  /** The nodes, lines and transformers, by their ids. */
  private final Map<String, Card> cards = new HashMap<>();

  /** The regulations, by the ids of their transformers. */
  private final Map<String, Card> regulations = new HashMap<>();

  private UcteFile(Notes notes) {
    this.notes = notes;
  }

  /** Reads a file. */
  public static NetworkFile read(Reading reading) throws InvalidInputException, IOException {
    String text = reading.text();
    Notes notes = new Notes(reading.file(), text);
    UcteFile file = new UcteFile(notes);
    file.index(Card.of(text), text.length());
    // The importer would not tell the line at which it fails to parse.
    LineNumberReader lines = new LineNumberReader(new StringReader(text));
    UcteNetwork parsed;
    try {
      parsed = new UcteReader().read(lines, ReportNode.NO_OP);
    } catch (RuntimeException e) {
      String message = Failures.explain(e);
      throw lines.read() >= 0 || file.mentionedIn(e).isEmpty()
          ? reading.error(lines.getLineNumber(), message, Failures.CODE)
          : file.explain(e);
    }
    file.checkRegulations(parsed);
    Network network;
    try {
      // The importer decodes by the platform's charset, and all that it needs is ASCII.
      byte[] ascii = text.replaceAll("\\P{ASCII}", "?").getBytes(StandardCharsets.US_ASCII);
      network =
          new UcteImporter()
              .importData(Contents.of("uct", ascii), new NetworkFactoryImpl(), new Properties());
    } catch (RuntimeException e) {
      throw file.explain(e);
    }
    GridBuilder grid = reading.grid(notes, Mapping.BASE);
    Mapping.describe(network, file, grid, notes);
    return reading.finish(grid, notes, List.of());
  }

  private void index(List<Card> all, int length) throws InvalidInputException {
    if (all.isEmpty() || !all.get(0).text().startsWith("##C")) {
      throw notes.error(
          Origin.FILE, "This is no UCTE-DEF file, which starts with ##C.", "not-a-case");
    }
    if (!VERSIONS.contains(all.get(0).columns(4, 14))) {
      throw notes.error(
          all.get(0).origin(),
          "FLDC reads the UCTE-DEF versions "
              + String.join(" and ", VERSIONS)
              + ". Name one of them after ##C.",
          "unsupported-revision");
    }
    String block = "C";
    boolean hasBranches = false;
    for (Card card : all) {
      if (card.text().startsWith("##")) {
        block =
            card.text().startsWith("##Z")
                ? "N"
                : card.text().startsWith("##TT") ? "TT" : card.columns(2, 3);
        hasBranches |= block.equals("L") || block.equals("T");
      } else if (card.origin().end() == length
          && card.text().length() <= LAST_REQUIRED.getOrDefault(block, 0)) {
        throw cutOff(card, "in the middle of a record");
      } else if (block.equals("N")) {
        addOnce(cards, id(card, NODE_CODE), card, "Give each node its own code.");
      } else if (block.equals("L") || block.equals("T")) {
        addElement(card);
      } else if (block.equals("R")) {
        addOnce(regulations, id(card, ELEMENT_ID), card, "Give both regulations in one record.");
      } else if (block.equals("TT")) {
        notes.add(TAP_TABLES, card.origin());
      }
    }
    if (!hasBranches && !cards.isEmpty()) {
      throw cutOff(all.get(all.size() - 1), "before its lines (##L)");
    }
  }

  private void addElement(Card card) throws InvalidInputException {
    String id = id(card, ELEMENT_ID);
    for (String node : List.of(id.substring(0, NODE_CODE), id.substring(9, 9 + NODE_CODE))) {
      if (!cards.containsKey(node)) {
        throw notes.error(
            card.origin(),
            "The node '" + Failures.oneLine(node) + "' is not among the file's nodes (##N).",
            "unknown-bus");
      }
    }
    addOnce(cards, id, card, "Give each parallel line or transformer its own order code.");
  }

  /** Of two records with one id, PowSyBl would keep only the last, in silence. */
  private void addOnce(Map<String, Card> records, String id, Card card, String advice)
      throws InvalidInputException {
    if (records.put(id, card) != null) {
      throw notes.error(
          card.origin(),
          "'" + Failures.oneLine(id) + "' is in the file twice. " + advice,
          "duplicate-name");
    }
  }

  /** PowSyBl drops in silence a regulation that is incomplete, or has no transformer. */
  private void checkRegulations(UcteNetwork parsed) throws InvalidInputException {
    Set<String> transformers =
        parsed.getTransformers().stream()
            .map(transformer -> transformer.getId().toString())
            .collect(Collectors.toSet());
    for (UcteRegulation regulation : parsed.getRegulations()) {
      String id = regulation.getTransfoId().toString();
      Card card = regulations.getOrDefault(id, new Card("", Origin.FILE));
      if (!transformers.contains(id)) {
        throw notes.error(
            card.origin(),
            "'" + Failures.oneLine(id) + "' is not among the file's transformers (##T).",
            Failures.CODE);
      }
      boolean hasRatioSteps = NOT_ZERO.matcher(card.columns(20, 32)).find();
      boolean hasAngleSteps = NOT_ZERO.matcher(card.columns(39, 57)).find();
      if ((hasRatioSteps && regulation.getPhaseRegulation() == null)
          || (hasAngleSteps && regulation.getAngleRegulation() == null)) {
        notes.add(INCOMPLETE_REGULATION, card.origin(), Failures.oneLine(id));
      }
    }
  }

  /** The id as the importer sees it. */
  private static String id(Card card, int width) {
    return (card.text() + " ".repeat(width)).substring(0, width).replaceAll("\\P{ASCII}", "?");
  }

  private InvalidInputException cutOff(Card last, String where) {
    return notes.error(
        last.origin(),
        "The file is cut off " + where + ". Copy or export it again.",
        "truncated-file");
  }

  private InvalidInputException explain(RuntimeException failure) {
    return notes.error(
        mentionedIn(failure).orElse(Origin.FILE), Failures.explain(failure), Failures.CODE);
  }

  /** The element, or else the node, whose id the library's reason gives. */
  private Optional<Origin> mentionedIn(RuntimeException failure) {
    String reason = String.valueOf(failure.getMessage());
    return cards.entrySet().stream()
        .filter(entry -> reason.contains(entry.getKey()))
        .map(entry -> entry.getValue().origin())
        .max(Comparator.comparingInt(Origin::start));
  }

  @Override
  public String busName(Bus bus) {
    return code(Naming.nodes(bus).get(0));
  }

  /** The geographical name, and the codes of the other nodes that couplers join to it. */
  @Override
  public String busLabel(Bus bus) {
    List<Identifiable<?>> nodes = Naming.nodes(bus);
    return Stream.concat(
            card(nodes.get(0)).map(card -> card.columns(9, 21)).stream(),
            nodes.stream().skip(1).map(this::code))
        .filter(name -> !name.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** Flow counts from the first node of the name, which for a transformer is the file's second. */
  @Override
  public String name(Identifiable<?> element) {
    return card(element)
        .map(
            card -> {
              String first = card.columns(0, NODE_CODE);
              String second = card.columns(9, 9 + NODE_CODE);
              String order = card.columns(ELEMENT_ID - 1, ELEMENT_ID);
              boolean reversed =
                  element instanceof TwoWindingsTransformer
                      || (element instanceof DanglingLine && first.startsWith("X"));
              return (reversed ? second + "-" + first : first + "-" + second)
                  + (order.equals("1") ? "" : "#" + order);
            })
        .orElse("");
  }

  @Override
  public Origin origin(Identifiable<?> element) {
    return card(element instanceof TieLine line ? line.getDanglingLine1() : element)
        .map(Card::origin)
        .orElse(Origin.FILE);
  }

  private String code(Identifiable<?> node) {
    return card(node).map(card -> card.columns(0, NODE_CODE)).orElse(node.getId());
  }

  private Optional<Card> card(Identifiable<?> element) {
    return Optional.ofNullable(cards.get(element.getId()));
  }
}
