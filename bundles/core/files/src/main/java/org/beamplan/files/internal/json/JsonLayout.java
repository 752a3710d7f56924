package org.beamplan.files.internal.json;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;

/** Indents JSON, but keeps a beam or a TWTA on one line, so that files stay short and diff well. */
public final class JsonLayout {
  private static final Gson ONE_LINE =
      new GsonBuilder()
          .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
          .disableHtmlEscaping()
          .serializeNulls()
          .create();

  private JsonLayout() {}

  /** The text, without a final newline. */
  public static String indented(JsonElement root) {
    StringWriter text = new StringWriter();
    try (JsonWriter out = new JsonWriter(text)) {
      out.setFormattingStyle(FormattingStyle.PRETTY);
      write(root, false, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonElement value, boolean item, JsonWriter out) throws IOException {
    if (flat(value) && (item || !value.isJsonObject())) {
      out.jsonValue(ONE_LINE.toJson(value));
    } else if (value.isJsonArray()) {
      out.beginArray();
      for (JsonElement each : value.getAsJsonArray()) {
        write(each, true, out);
      }
      out.endArray();
    } else {
      out.beginObject();
      for (Map.Entry<String, JsonElement> member : value.getAsJsonObject().entrySet()) {
        write(member.getValue(), false, out.name(member.getKey()));
      }
      out.endObject();
    }
  }

  /** Whether it holds no list of lists or of objects. */
  private static boolean flat(JsonElement value) {
    if (value.isJsonObject()) {
      return value.getAsJsonObject().asMap().values().stream().allMatch(JsonLayout::flat);
    }
    return !value.isJsonArray()
        || value.getAsJsonArray().asList().stream().allMatch(JsonElement::isJsonPrimitive);
  }
}
