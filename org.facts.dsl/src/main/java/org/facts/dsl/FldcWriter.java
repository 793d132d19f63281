package org.facts.dsl;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.function.IntFunction;
import org.facts.dsl.internal.compile.LineNames;
import org.facts.dsl.internal.syntax.Names;
import org.facts.dsl.internal.syntax.Numerals;
import org.facts.dsl.internal.syntax.SusceptanceText;
import org.facts.internal.text.Numbers;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Shifter;

/**
 * Writes a network as .fldc text that reads back as an equal network, provided that it has a bus,
 * that its names have 1 to 1,000 characters, and that no emergency capacity is below its line's
 * capacity. Lines end in LF. A writer is immutable.
 */
public final class FldcWriter {
  private final List<String> header;
  private final IntFunction<String> busComments;
  private final IntFunction<String> lineComments;
  private final IntFunction<String> linkComments;
  private final SusceptanceText susceptances;

  /** A writer of no comments. */
  public FldcWriter() {
    this(List.of(), bus -> "", line -> "", link -> "", SusceptanceText.EXACT);
  }

  private FldcWriter(
      List<String> header,
      IntFunction<String> busComments,
      IntFunction<String> lineComments,
      IntFunction<String> linkComments,
      SusceptanceText susceptances) {
    this.header = header;
    this.busComments = busComments;
    this.lineComments = lineComments;
    this.linkComments = linkComments;
    this.susceptances = susceptances;
  }

  /**
   * This writer with susceptances that read back to a relative 1e-12 rather than exactly. The short
   * notation {@code 1/0.000826±30%} then also fits those that a rounding error has touched, such as
   * that of a transformer, whose reactance is multiplied by its tap.
   */
  public FldcWriter rounded() {
    return new FldcWriter(header, busComments, lineComments, linkComments, SusceptanceText.ROUNDED);
  }

  /** This writer with comment lines at the top. Any text is safe in a comment. */
  public FldcWriter withHeader(List<String> lines) {
    return new FldcWriter(
        List.copyOf(lines), busComments, lineComments, linkComments, susceptances);
  }

  /** This writer with a comment after each bus, by its index. An empty one is left out. */
  public FldcWriter withBusComments(IntFunction<String> comments) {
    return new FldcWriter(header, comments, lineComments, linkComments, susceptances);
  }

  /** This writer with a comment after each line, by its index. An empty one is left out. */
  public FldcWriter withLineComments(IntFunction<String> comments) {
    return new FldcWriter(header, busComments, comments, linkComments, susceptances);
  }

  /** This writer with a comment after each link, by its index. An empty one is left out. */
  public FldcWriter withLinkComments(IntFunction<String> comments) {
    return new FldcWriter(header, busComments, lineComments, comments, susceptances);
  }

  /** The text of the network. */
  public String write(Network network) {
    StringBuilder out = new StringBuilder();
    header.forEach(line -> out.append(comment(line)).append('\n'));
    if (!network.name().isEmpty()) {
      out.append("network ").append(Names.spell(network.name())).append('\n');
    }
    if (network.base() != 1) {
      out.append("base ").append(Numbers.exact(network.base())).append('\n');
    }
    if (!out.isEmpty()) {
      out.append('\n');
    }
    List<Bus> buses = network.buses();
    for (int i = 0; i < buses.size(); i++) {
      writeBus(out, buses.get(i), network.priority(i));
      endLine(out, busComments.apply(i));
    }
    if (!network.lines().isEmpty()) {
      out.append('\n');
    }
    LineNames names = new LineNames();
    for (int i = 0; i < network.lines().size(); i++) {
      Line line = network.lines().get(i);
      String from = buses.get(line.from()).name();
      String to = buses.get(line.to()).name();
      out.append("line ").append(Names.spell(from)).append('-').append(Names.spell(to));
      writeValues(out, network, i);
      out.append(label(names, from, to, line.name())).append(line.open() ? " open" : "");
      endLine(out, lineComments.apply(i));
    }
    if (!network.links().isEmpty()) {
      out.append('\n');
    }
    for (int i = 0; i < network.links().size(); i++) {
      Link link = network.links().get(i);
      String from = buses.get(link.from()).name();
      String to = buses.get(link.to()).name();
      out.append("link ").append(Names.spell(from)).append('-').append(Names.spell(to));
      out.append('_').append(eitherWay(link.min(), link.max()));
      out.append(label(names, from, to, link.name())).append(link.open() ? " open" : "");
      endLine(out, linkComments.apply(i));
    }
    return out.toString();
  }

  /** Empty where the name is the one that the next line or link gets by itself. */
  private static String label(LineNames names, String from, String to, String name) {
    boolean usual = names.next(from, to).equals(name);
    names.add(name);
    return usual ? "" : " as " + Names.spell(name);
  }

  private static void writeBus(StringBuilder out, Bus bus, double priority) {
    String name = Names.spell(bus.name());
    if (bus.generation() > 0 && bus.demand() == 0 && priority == 1) {
      out.append("generator ").append(name);
      writeUnless(out, " max ", bus.generation(), POSITIVE_INFINITY);
    } else if (bus.demand() > 0 && bus.generation() == 0) {
      out.append("load ").append(name);
      writeUnless(out, " max ", bus.demand(), POSITIVE_INFINITY);
    } else {
      out.append("bus ").append(name);
      writeUnless(out, " generation ", bus.generation(), 0);
      writeUnless(out, " demand ", bus.demand(), 0);
    }
    writeUnless(out, " priority ", priority, 1);
  }

  private void writeValues(StringBuilder out, Network network, int index) {
    Line line = network.lines().get(index);
    out.append('_').append(Numbers.exact(line.capacity()));
    out.append('^').append(susceptances.of(line.susceptance()));
    Shifter shifter = network.shifter(index).orElse(null);
    if (shifter == null) {
      writeUnless(out, " shift ", line.shift(), 0);
    } else {
      out.append(" shift ").append(Numerals.range(shifter.min(), shifter.max()));
      writeUnless(out, " at ", line.shift(), shifter.nearest(0));
    }
    network
        .angleLimit(index)
        .ifPresent(limit -> out.append(" angle ").append(eitherWay(limit.min(), limit.max())));
    Double emergency = network.equipment().emergencyCapacities().get(index);
    if (emergency != null) {
      out.append(" emergency ").append(Numbers.exact(emergency));
    }
  }

  /** One number where the range reaches equally far either way. */
  private static String eitherWay(double min, double max) {
    return min == -max ? Numbers.exact(max) : Numerals.range(min, max);
  }

  private static void writeUnless(StringBuilder out, String keyword, double value, double implied) {
    if (value != implied) {
      out.append(keyword).append(Numbers.exact(value));
    }
  }

  private static void endLine(StringBuilder out, String comment) {
    if (!comment.isBlank()) {
      out.append(' ').append(comment(comment));
    }
    out.append('\n');
  }

  /** A line break would end the comment, and other invisible characters could disguise the text. */
  private static String comment(String text) {
    StringBuilder out = new StringBuilder("// ");
    text.codePoints().forEach(c -> out.appendCodePoint(Names.isVisible(c) ? c : ' '));
    return out.toString().stripTrailing();
  }
}
