package org.facts.report.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.facts.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Writes the fields of one JSON object, with our spelling of missing and infinite numbers. */
public final class Json {
  /** Pure ASCII survives any console encoding. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private final JsonGenerator out;

  private Json(JsonGenerator out) {
    this.out = out;
  }

  /** Writes the fields that describe a value. */
  public interface Fields<T> {
    void write(T value) throws IOException;
  }

  /** An object with these fields, on one line. */
  public static String of(Fields<Json> fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      out.writeStartObject();
      fields.write(new Json(out));
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** An object that describes a value. */
  public <T> void object(String name, T value, Fields<T> fields) throws IOException {
    out.writeObjectFieldStart(name);
    fields.write(value);
    out.writeEndObject();
  }

  /** An object that describes a value, or null where there is none. */
  public <T> void objectOrNull(String name, Optional<T> value, Fields<T> fields)
      throws IOException {
    if (value.isPresent()) {
      object(name, value.get(), fields);
    } else {
      out.writeNullField(name);
    }
  }

  /** An array with an object for each value. */
  public <T> void objects(String name, List<T> values, Fields<T> fields) throws IOException {
    out.writeArrayFieldStart(name);
    for (T value : values) {
      out.writeStartObject();
      fields.write(value);
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  /** An array with an object for each index below {@code count}. */
  public void objects(String name, int count, Fields<Integer> fields) throws IOException {
    objects(name, IntStream.range(0, count).boxed().toList(), fields);
  }

  /** A string, or null. */
  public void text(String name, @Nullable String value) throws IOException {
    out.writeStringField(name, value);
  }

  /** An array of strings. */
  public void texts(String name, List<String> values) throws IOException {
    out.writeFieldName(name);
    out.writeArray(values.toArray(String[]::new), 0, values.size());
  }

  /** True or false. */
  public void flag(String name, boolean value) throws IOException {
    out.writeBooleanField(name, value);
  }

  /** A whole number, or null. */
  public void count(String name, OptionalInt value) throws IOException {
    if (value.isPresent()) {
      count(name, value.getAsInt());
    } else {
      out.writeNullField(name);
    }
  }

  /** A whole number. */
  public void count(String name, int value) throws IOException {
    out.writeNumberField(name, value);
  }

  /** A number, or null. */
  public void number(String name, OptionalDouble value) throws IOException {
    number(name, value.orElse(Double.NaN));
  }

  /** A number; null for NaN, and a string for an infinite one. */
  public void number(String name, double value) throws IOException {
    out.writeFieldName(name);
    if (Double.isNaN(value)) {
      out.writeNull();
    } else if (Double.isInfinite(value)) {
      out.writeString(Numbers.exact(value));
    } else {
      // Adding 0 drops the sign of a zero.
      out.writeNumber(value + 0.0);
    }
  }
}
