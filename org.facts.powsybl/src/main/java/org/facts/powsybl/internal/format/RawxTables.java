package org.facts.powsybl.internal.format;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.facts.powsybl.internal.input.Reading;
import org.facts.solver.io.InvalidInputException;

/** The tables of a RAWX file, each with its {@code fields} and its {@code data}. */
final class RawxTables {
  /** One record of a table. */
  record Row(JsonNode fields, ArrayNode values) {
    JsonNode get(String field) {
      int column = column(field);
      return column < 0 ? MissingNode.getInstance() : values.path(column);
    }

    void set(String field, int value) {
      int column = column(field);
      if (column >= 0 && column < values.size()) {
        values.set(column, value);
      }
    }

    /** Changes the sign of a number. Any other value stays. */
    void negate(String field) {
      JsonNode value = get(field);
      if (value.isNumber()) {
        values.set(column(field), -value.asDouble());
      }
    }

    private int column(String field) {
      for (int column = 0; column < fields.size(); column++) {
        if (fields.path(column).asText().equals(field)) {
          return column;
        }
      }
      return -1;
    }
  }

  private final ObjectMapper json;
  private final ObjectNode network;

  private RawxTables(ObjectMapper json, ObjectNode network) {
    this.json = json;
    this.network = network;
  }

  static RawxTables parse(String text, Reading reading) throws InvalidInputException {
    ObjectMapper json = new ObjectMapper();
    try {
      if (json.readTree(text).path("network") instanceof ObjectNode network) {
        return new RawxTables(json, network);
      }
      throw reading.error(1, "This is no RAWX file: it has no \"network\".", "not-a-case");
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      int line = at == null ? 1 : at.getLineNr();
      throw e instanceof JsonEOFException || (at != null && at.getCharOffset() >= text.length())
          ? reading.error(
              line, "The file is cut off here. Copy or export it again.", "truncated-file")
          : reading.error(line, "This is not valid JSON, or it is nested too deep.", "bad-json");
    }
  }

  /** The records of a table. One that has a single record may write it without a list. */
  List<Row> rows(String table) {
    JsonNode fields = network.path(table).path("fields");
    JsonNode data = network.path(table).path("data");
    List<Row> rows = new ArrayList<>();
    for (JsonNode values : data.path(0).isValueNode() ? List.of(data) : data) {
      if (values instanceof ArrayNode array && !array.isEmpty()) {
        rows.add(new Row(fields, array));
      }
    }
    return rows;
  }

  /**
   * Replaces a table by these fields of some records. What a record lacks has its default, or else
   * is 0.
   */
  void replace(String table, List<String> fields, Map<String, Integer> defaults, List<Row> rows) {
    ObjectNode replaced = network.putObject(table);
    fields.forEach(replaced.putArray("fields")::add);
    ArrayNode data = replaced.putArray("data");
    for (Row row : rows) {
      ArrayNode values = data.addArray();
      for (String field : fields) {
        JsonNode value = row.get(field);
        boolean lacking = value.isMissingNode() || value.isNull();
        values.add(lacking ? values.numberNode(defaults.getOrDefault(field, 0)) : value);
      }
    }
  }

  void retain(List<String> tables) {
    network.retain(tables);
  }

  /** The file, in ASCII, which reads the same in every platform's charset. */
  byte[] bytes() throws IOException {
    return json.writer()
        .with(JsonWriteFeature.ESCAPE_NON_ASCII)
        .writeValueAsBytes(json.createObjectNode().set("network", network));
  }
}
