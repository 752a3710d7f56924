package org.beamplan.files;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beamplan.api.InputException;
import org.beamplan.files.internal.json.JsonLayout;

/**
 * Writes and reads a JSON document whose bulk is one list, an item at a time. A tree takes ten
 * times the memory of its text, so that of a thousand results would not fit. The frame is the
 * document with that list empty.
 */
final class LongList {
  private LongList() {}

  /** Writes what {@link Json#document} would give if the items stood under the frame's key. */
  static <T> void write(
      Object frame, String key, List<T> items, Function<T, JsonObject> json, Writer out)
      throws IOException {
    String text = Json.document(frame);
    String opening = "\n  \"" + key + "\": [";
    int inside = text.indexOf(opening) + opening.length();
    out.write(text, 0, inside);
    for (int index = 0; index < items.size(); index++) {
      out.write(("\n" + JsonLayout.indented(json.apply(items.get(index)))).replace("\n", "\n    "));
      out.write(index + 1 < items.size() ? "," : "\n  ");
    }
    out.write(text.substring(inside));
  }

  /** Hands over each item under the key, and returns the frame. */
  static JsonValue read(Path file, String key, Consumer<JsonValue> each) {
    // A file that fits is read whole, since that reader explains the slips of a hand edit.
    JsonValue root =
        file.toFile().length() <= SizeLimits.JSON_BYTES
            ? new UserFiles(Path.of("")).json(file)
            : readLarge(file, key, each);
    root.checkFormatVersion();
    root.get(key).items().forEach(each);
    root.tree().getAsJsonObject().add(key, new JsonArray());
    return root;
  }

  private static JsonValue readLarge(Path file, String key, Consumer<JsonValue> each) {
    JsonObject frame = new JsonObject();
    try (JsonReader in = new JsonReader(Files.newBufferedReader(file))) {
      in.setStrictness(Strictness.STRICT);
      in.beginObject();
      while (in.hasNext()) {
        String name = in.nextName();
        frame.add(name, name.equals(key) ? new JsonArray() : JsonParser.parseReader(in));
        if (name.equals(key)) {
          in.beginArray();
          while (in.hasNext()) {
            String place = file + ", " + in.getPath().substring("$.".length());
            each.accept(new JsonValue(JsonParser.parseReader(in), place));
          }
          in.endArray();
        }
      }
    } catch (IOException | JsonParseException | IllegalStateException e) {
      if (e.getCause() instanceof OutOfMemoryError full) {
        throw full; // Gson reports a full heap as bad JSON.
      }
      throw new InputException(
          file.toString(), "cannot be read to its end as JSON in UTF-8; save the results again");
    }
    return new JsonValue(frame, file.toString());
  }
}
