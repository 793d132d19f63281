package org.facts.report.diagram;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.facts.report.internal.text.Json.Fields;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Network;

/**
 * Writes the features and tiers of a map for the script of a page, which reads them in viewer.js.
 * Symbols and styles of text recur, so they are numbered and written once.
 */
final class MapJson {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final JsonGenerator json;
  private final Map<List<Figure>, Integer> symbols = new LinkedHashMap<>();
  private final Map<Style, Integer> styles = new LinkedHashMap<>();

  private record Style(double size, double height, boolean bold, Paint paint) {}

  private MapJson(JsonGenerator json) {
    this.json = json;
  }

  static String of(Network network, Extent extent, List<Feature> features, List<Tier> tiers) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      MapJson map = new MapJson(json);
      json.writeStartObject();
      map.extent(extent);
      map.objects("features", features, feature -> map.feature(network, feature));
      map.objects("tiers", tiers, map::tier);
      map.objects("symbols", map.symbols.keySet(), map::symbol);
      map.objects("styles", map.styles.keySet(), map::style);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void extent(Extent extent) throws IOException {
    json.writeObjectFieldStart("extent");
    box("bounds", extent.bounds());
    json.writeNumberField("spacing", extent.spacing());
    json.writeNumberField("stretch", extent.stretch());
    json.writeBooleanField("turns", extent.turns());
    numbers("margin", extent.margin().x(), extent.margin().y());
    json.writeNumberField("closest", extent.closest());
    flag("large", extent.large());
    json.writeEndObject();
  }

  private void feature(Network network, Feature feature) throws IOException {
    json.writeNumberField("index", feature.mark().index());
    flag("link", feature.mark().kind() == Mark.Kind.LINK);
    json.writeStringField("name", Wording.name(feature.mark().name(network)));
    json.writeNumberField("gap", feature.gap());
    if (feature instanceof Feature.Node node) {
      numbers("at", node.at().x(), node.at().y());
      json.writeNumberField("symbol", number(symbols, node.glyph()));
      flag("shed", node.shed());
    } else if (feature instanceof Feature.Edge edge) {
      edge(edge);
    }
    json.writeArrayFieldStart("labels");
    for (List<Figure.Text> label : feature.words().labels()) {
      json.writeStartArray();
      for (Figure.Text row : label) {
        json.writeStartArray();
        json.writeString(row.text());
        json.writeNumber((int) row.bounds().width());
        json.writeNumber(
            number(styles, new Style(row.size(), row.bounds().height(), row.bold(), row.paint())));
        json.writeEndArray();
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeStringField("description", String.join("\n", feature.words().description()));
  }

  private void edge(Feature.Edge edge) throws IOException {
    Feature.Look look = edge.look();
    json.writeNumberField("from", edge.from());
    json.writeNumberField("to", edge.to());
    json.writeNumberField("lane", edge.lane());
    json.writeNumberField("width", look.width());
    paint("paint", look.paint());
    flag("dashed", look.dashed());
    flag("halo", look.halo());
    flag("flows", look.flows());
    if (!look.device().isEmpty()) {
      json.writeNumberField("symbol", number(symbols, look.device()));
    }
  }

  private void tier(Tier tier) throws IOException {
    json.writeNumberField("detail", tier.detail().level);
    json.writeNumberField("room", tier.room());
    flag("urgent", tier.urgent());
    json.writeFieldName("features");
    int[] places = tier.features().stream().mapToInt(Integer::intValue).toArray();
    json.writeArray(places, 0, places.length);
  }

  private void symbol(List<Figure> symbol) throws IOException {
    box("outline", Symbols.outline(symbol));
    objects("figures", symbol, this::figure);
  }

  private void figure(Figure figure) throws IOException {
    if (figure instanceof Figure.Circle circle) {
      numbers("centre", circle.centre().x(), circle.centre().y());
      json.writeNumberField("radius", circle.radius());
      paint("fill", circle.fill());
      paint("stroke", circle.outline());
    } else if (figure instanceof Figure.Polygon polygon) {
      json.writeArrayFieldStart("points");
      for (Point point : polygon.points()) {
        json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
      }
      json.writeEndArray();
      paint("fill", polygon.fill());
      paint("stroke", polygon.outline());
    }
  }

  private void style(Style style) throws IOException {
    json.writeNumberField("size", style.size());
    json.writeNumberField("height", style.height());
    flag("bold", style.bold());
    paint("paint", style.paint());
  }

  private <T> void objects(String name, Collection<T> values, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T value : values) {
      json.writeStartObject();
      fields.write(value);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void paint(String name, Paint paint) throws IOException {
    json.writeStringField(name, paint.name().toLowerCase(Locale.ROOT));
  }

  private void box(String name, Box box) throws IOException {
    numbers(name, box.x(), box.y(), box.width(), box.height());
  }

  private void numbers(String name, double... values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values, 0, values.length);
  }

  /** A flag that is not set is left out. */
  private void flag(String name, boolean set) throws IOException {
    if (set) {
      json.writeBooleanField(name, true);
    }
  }

  private static <T> int number(Map<T, Integer> numbers, T value) {
    return numbers.computeIfAbsent(value, key -> numbers.size());
  }
}
