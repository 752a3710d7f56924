package org.beamplan.files;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.beamplan.api.InputException;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.files.internal.json.JsonText;

/**
 * A value in a JSON file, with its place. A key that is absent or null gives a value that is not
 * {@link #present}. Asking a value for what it is not throws an {@link InputException}.
 */
public final class JsonValue {
  private final JsonElement element;
  private final String file;
  private final String path;

  /** The root of a document; {@code file} is its name in errors. */
  public JsonValue(JsonElement element, String file) {
    this(element, file, "");
  }

  private JsonValue(JsonElement element, String file, String path) {
    this.element = element;
    this.file = file;
    this.path = path;
  }

  /** Parses strictly; {@code place} names the text in errors. */
  public static JsonValue parse(String text, String place) {
    try {
      return JsonText.parse(new StringReader(text), place);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Such as {@code plan.json, beams[3].chunks}. */
  public String place() {
    return path.isEmpty() ? file : file + ", " + path;
  }

  /** An error at this place. */
  public InputException error(String cause) {
    return new InputException(UserText.printable(place()), UserText.printable(cause));
  }

  /** Whether there is a value other than null. */
  public boolean present() {
    return !element.isJsonNull();
  }

  /** The value as Gson holds it. */
  public JsonElement tree() {
    return element;
  }

  /** A member of this object. */
  public JsonValue get(String key) {
    expect(element.isJsonObject(), "an object {...}");
    return new JsonValue(
        Objects.requireNonNullElse(element.getAsJsonObject().get(key), JsonNull.INSTANCE),
        file,
        path.isEmpty() ? key : path + "." + key);
  }

  /** Gives this object a member if it lacks it, as files of an older release do. Returns itself. */
  public JsonValue withDefault(String key, Object value) {
    if (!get(key).present()) {
      element.getAsJsonObject().add(key, Json.tree(value));
    }
    return this;
  }

  /** The members of this object, in the file's order. */
  public Map<String, JsonValue> members() {
    expect(element.isJsonObject(), "an object {...}");
    Map<String, JsonValue> members = new LinkedHashMap<>();
    element.getAsJsonObject().keySet().forEach(key -> members.put(key, get(key)));
    return members;
  }

  /** The items of this array. */
  public List<JsonValue> items() {
    expect(element.isJsonArray(), "a list [...]");
    List<JsonValue> items = new ArrayList<>();
    for (JsonElement item : element.getAsJsonArray()) {
      items.add(new JsonValue(item, file, path + "[" + items.size() + "]"));
    }
    return items;
  }

  /** A string, or a number or boolean as it is written. */
  public String text() {
    expect(element.isJsonPrimitive(), "a single value");
    return element.getAsString();
  }

  /** A finite number. */
  public double number() {
    expect(isNumber() && Double.isFinite(element.getAsDouble()), "a finite number");
    return element.getAsDouble();
  }

  /** A whole number within inclusive bounds; 1e6 and 4.0 are whole. */
  public long integer(long least, long most) {
    expect(isNumber(), "a whole number");
    long value;
    try {
      value = element.getAsBigDecimal().longValueExact();
    } catch (ArithmeticException | NumberFormatException e) {
      throw mismatch("a whole number");
    }
    if (value < least || value > most) {
      throw mismatch(value < least ? "at least " + least : "at most " + most);
    }
    return value;
  }

  /** True or false. */
  public boolean flag() {
    expect(element.isJsonPrimitive() && element.getAsJsonPrimitive().isBoolean(), "true or false");
    return element.getAsBoolean();
  }

  /** Refuses every other key of this object, each with a suggestion. */
  public void allowOnly(Collection<String> keys) {
    Problems problems = new Problems();
    members()
        .forEach(
            (key, value) -> {
              if (!keys.contains(key) && !problems.full()) {
                problems.add(value.place(), UnknownNames.unknown("key", key, keys));
              }
            });
    problems.throwIfAny();
  }

  /** Refuses a document of a newer format. One without a {@code formatVersion} is of version 1. */
  public void checkFormatVersion() {
    JsonValue version = get("formatVersion");
    if (version.present() && version.integer(1, Long.MAX_VALUE) > Json.NEWEST_VERSION) {
      throw version.error(
          Wording.format(
              "format version %s is newer than this Beamplan, which reads up to version %s; use a newer Beamplan",
              version.text(), Json.NEWEST_VERSION));
    }
  }

  private boolean isNumber() {
    return element.isJsonPrimitive() && element.getAsJsonPrimitive().isNumber();
  }

  private void expect(boolean met, String words) {
    if (!met) {
      throw mismatch(words);
    }
  }

  private InputException mismatch(String words) {
    if (!present()) {
      return error("is missing; expected " + words);
    }
    String found =
        element.isJsonPrimitive()
            ? UserText.shortened(element.toString())
            : element.isJsonArray() ? "a list" : "an object";
    return error("must be " + words + ", but is " + found);
  }
}
