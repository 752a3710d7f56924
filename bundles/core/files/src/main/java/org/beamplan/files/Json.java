package org.beamplan.files;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beamplan.files.internal.json.JsonLayout;

/**
 * Writes records, lists, maps and Gson's trees as JSON. A record's components are the keys, and one
 * that is null or an empty optional is left out. An enum is its name in lower case, unless it has a
 * text of its own. JSON has no number that is not finite, so those are the strings "Infinity",
 * "-Infinity" and "NaN".
 */
public final class Json {
  /** The version in which a file is written unless it needs a newer one. */
  public static final int FORMAT_VERSION = 1;

  /** The newest version that this Beamplan reads. */
  public static final int NEWEST_VERSION = 2;

  private static final JsonSerializer<Double> NUMBERS =
      (value, type, context) ->
          Double.isFinite(value) ? new JsonPrimitive(value) : new JsonPrimitive(value.toString());
  private static final JsonSerializer<Enum<?>> ENUMS =
      (value, type, context) ->
          new JsonPrimitive(
              value.toString().replace(value.name(), value.name().toLowerCase(Locale.ROOT)));
  private static final JsonSerializer<Object> TEXTS =
      (value, type, context) -> new JsonPrimitive(value.toString());
  private static final JsonSerializer<Optional<?>> OPTIONALS =
      (value, type, context) -> value.map(context::serialize).orElse(JsonNull.INSTANCE);
  private static final JsonSerializer<OptionalDouble> OPTIONAL_NUMBERS =
      (value, type, context) ->
          value.isPresent() ? context.serialize(value.getAsDouble()) : JsonNull.INSTANCE;
  private static final Gson GSON =
      new GsonBuilder()
          .registerTypeAdapter(double.class, NUMBERS)
          .registerTypeAdapter(Double.class, NUMBERS)
          .registerTypeHierarchyAdapter(Enum.class, ENUMS)
          .registerTypeHierarchyAdapter(Path.class, TEXTS)
          .registerTypeAdapter(Instant.class, TEXTS)
          .registerTypeAdapter(Optional.class, OPTIONALS)
          .registerTypeAdapter(OptionalDouble.class, OPTIONAL_NUMBERS)
          .create();

  private Json() {}

  /** The value as a tree, to which more can be added. */
  public static JsonElement tree(Object value) {
    return value instanceof JsonElement element ? element : GSON.toJsonTree(value);
  }

  /** A record or map as a tree that begins with the {@code formatVersion}. */
  public static JsonObject versioned(Object value) {
    return versioned(value, FORMAT_VERSION);
  }

  /** The same with another version. A tree that already has one keeps it. */
  public static JsonObject versioned(Object value, int version) {
    JsonObject document = new JsonObject();
    document.addProperty("formatVersion", version);
    tree(value).getAsJsonObject().asMap().forEach(document::add);
    return document;
  }

  /**
   * The text of a file or of a command's JSON output: {@link #versioned}, indented, with a final
   * newline.
   */
  public static String document(Object value) {
    return JsonLayout.indented(versioned(value)) + "\n";
  }

  /** The value on one line, without a newline. */
  public static String line(Object value) {
    return tree(value).toString();
  }

  /** The object under the key, which is added if it is absent. */
  public static JsonObject member(JsonObject parent, String key) {
    return parent.asMap().computeIfAbsent(key, absent -> new JsonObject()).getAsJsonObject();
  }
}
