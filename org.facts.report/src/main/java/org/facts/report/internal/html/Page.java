package org.facts.report.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;

/**
 * The frame of every report, with its styles and scripts inside.
 *
 * @param kind such as "Supply report"
 * @param source the name of the file, which is the title if the network has no name
 * @param warnings shown above all else
 * @param model how the footer starts
 */
public record Page(String kind, String source, List<Diagnostic> warnings, String model) {
  /** The model of a page without an answer in AC. */
  public static final String DC_MODEL = "Linear DC model.";

  /** That of a page with one. */
  public static final String AC_MODEL = "AC: the full AC equations. All else: the linear DC model.";

  private static final List<String> SCRIPTS =
      List.of(
          "packed",
          "table",
          "geometry",
          "camera",
          "labels",
          "frame",
          "painter",
          "gestures",
          "search",
          "viewer",
          "page");

  /** The whole document. */
  public String of(Optional<Network> network, Markup content) {
    String name = network.map(Network::name).filter(it -> !it.isEmpty()).orElse(source);
    String title = name.isEmpty() ? "Unnamed network" : name;
    String script =
        "'use strict';\nconst PAINTS = "
            + Svg.paints()
            + ";\n"
            + SCRIPTS.stream().map(file -> resource(file + ".js")).collect(Collectors.joining());
    // The browser then refuses to fetch anything, and to run any script but this one.
    String policy =
        "default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-" + hash(script) + "'";
    Markup html = new Markup().trusted("<!DOCTYPE html>\n").open("html", "lang", "en");
    html.open("head").empty("meta", "charset", "utf-8");
    html.empty("meta", "http-equiv", "Content-Security-Policy", "content", policy);
    html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.element("title", Wording.name(title) + " · " + kind + " · FLDC");
    html.open("style").trusted(styles()).close().close();
    html.open("body").open("header").open("div");
    html.open("p", "class", "kicker").element("b", "FLDC").text(kind).close();
    html.open("h1").name(title).close().open("p", "class", "muted");
    if (!source.isEmpty() && !source.equals(title)) {
      html.name(source).text(" · ");
    }
    html.text(network.map(Page::size).orElse("")).close().close();
    html.open("div", "class", "controls");
    html.element("button", "Light / dark", "id", "theme").element("button", "Print", "id", "print");
    html.close().close().open("main");
    warnings.forEach(it -> html.add(Blocks.notice("Warning: " + Wording.name(it.message()))));
    html.add(content).close();
    html.element(
        "footer",
        model
            + " MPF: devices at rest. MFF: devices at their best setting. IM: a"
            + " heuristic setting. MF: capacities alone, which no setting can beat.");
    return html.open("script").trusted(script).close().close().close() + "\n";
  }

  /** Text that the page unpacks when it is needed. A large grid would otherwise be too heavy. */
  static Markup packed(String content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(bytes)) {
      gzip.write(content.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String text = Base64.getEncoder().encodeToString(bytes.toByteArray());
    return new Markup().element("script", text, "type", "application/gzip");
  }

  private static String size(Network network) {
    long open = network.lines().stream().filter(Line::open).count();
    return Wording.count(network.buses().size(), "bus")
        + " · "
        + Wording.count(network.lines().size(), "line")
        + (open == 0 ? "" : " (" + Wording.number((double) open) + " open)")
        + " · "
        + Wording.count(network.lines().stream().filter(Line::isDevice).count(), "FACTS device")
        + ifAny(
            IntStream.range(0, network.lines().size())
                .filter(line -> network.shifter(line).isPresent())
                .count(),
            "phase shifter")
        + ifAny(network.links().size(), "DC link");
  }

  private static String ifAny(long count, String noun) {
    return count == 0 ? "" : " · " + Wording.count(count, noun);
  }

  /** Paper always gets the light theme. */
  private static String styles() {
    return ":root{"
        + Svg.variables(Paint::light)
        + "}"
        + "@media screen{:root.dark{"
        + Svg.variables(Paint::dark)
        + "}}"
        + Svg.themeRules()
        + resource("page.css");
  }

  /** A browser hashes a script after it has turned its line ends into line feeds. */
  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String script) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
