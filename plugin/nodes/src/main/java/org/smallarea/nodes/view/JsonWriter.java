package org.smallarea.nodes.view;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.SerializableString;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.io.CharacterEscapes;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;

/** Writes JSON in ASCII, with numbers no longer than a page needs. */
final class JsonWriter {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .characterEscapes(new PageEscapes())
          .build();

  /** Enough for any chart or table, at a third of the size of full precision. */
  private static final MathContext DIGITS = new MathContext(7);

  /** From here on, those digits would end before the decimal point. */
  private static final double LARGE = 1e7;

  private static final double LARGEST_WHOLE = 1e15;

  private final JsonGenerator json;

  private JsonWriter(JsonGenerator json) {
    this.json = json;
  }

  /** Writes an object with these fields, and leaves {@code out} open. */
  static void write(Writer out, Consumer<JsonWriter> fields) throws IOException {
    try (JsonGenerator generator = FACTORY.createGenerator(ObjectWriteContext.empty(), out)) {
      JsonWriter writer = new JsonWriter(generator);
      writer.object(() -> fields.accept(writer));
    } catch (JacksonIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /** With no {@code <}, users' text cannot end the page's script element. */
  private static final class PageEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes['<'] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return null;
    }
  }

  JsonWriter key(String name) {
    json.writeName(name);
    return this;
  }

  void object(Runnable fields) {
    json.writeStartObject();
    fields.run();
    json.writeEndObject();
  }

  void array(int size, IntConsumer item) {
    json.writeStartArray();
    for (int i = 0; i < size; i++) {
      item.accept(i);
    }
    json.writeEndArray();
  }

  <T> void objects(List<T> items, Consumer<T> fields) {
    array(items.size(), i -> object(() -> fields.accept(items.get(i))));
  }

  void string(String text) {
    json.writeString(text);
  }

  void strings(List<String> texts) {
    array(texts.size(), i -> string(texts.get(i)));
  }

  void flag(boolean value) {
    json.writeBoolean(value);
  }

  void whole(long value) {
    json.writeNumber(value);
  }

  void wholes(int[] values) {
    json.writeArray(values, 0, values.length);
  }

  /** Rounded, but never before the decimal point. One that is not finite is null. */
  void number(double value) {
    double size = Math.abs(value);
    if (!Double.isFinite(value)) {
      json.writeNull();
    } else if (size < LARGEST_WHOLE && (size >= LARGE || value == Math.rint(value))) {
      whole(Math.round(value));
    } else {
      json.writeNumber(new BigDecimal(value, DIGITS).stripTrailingZeros());
    }
  }

  void numbers(double[] values) {
    array(values.length, i -> number(values[i]));
  }

  /** With every digit. */
  void exactNumber(double value) {
    if (Double.isFinite(value) && value != Math.rint(value)) {
      json.writeNumber(value);
    } else {
      number(value);
    }
  }
}
