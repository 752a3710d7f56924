package org.beamplan.files.internal.json;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.api.InputException;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UserText;
import org.beamplan.files.JsonValue;
import org.beamplan.files.SizeLimits;

/** Builds a tree from Gson's tokens. Gson's own builder would let a repeated key win in silence. */
public final class JsonText {
  private static final Pattern POSITION = Pattern.compile(" at line (\\d+) column (\\d+) path ");

  private static final TypeAdapter<JsonElement> SINGLE_VALUES =
      new Gson().getAdapter(JsonElement.class);

  private final JsonReader in;
  private final String name;
  private final Problems problems;

  private JsonText(Reader reader, String name, Problems problems) {
    this.in = new JsonReader(reader);
    this.name = name;
    this.problems = problems;
    in.setStrictness(Strictness.STRICT);
  }

  /** Parses one document. */
  public static JsonValue parse(Reader reader, String name) throws IOException {
    Problems problems = new Problems();
    JsonValue root = parse(reader, name, problems);
    problems.throwIfAny();
    return root;
  }

  /** The same, but duplicate keys are only noted. */
  public static JsonValue parse(Reader reader, String name, Problems problems) throws IOException {
    JsonText text = new JsonText(reader, name, problems);
    try {
      JsonElement root = text.value(1);
      if (text.in.peek() != JsonToken.END_DOCUMENT) {
        throw text.malformed("text follows the document");
      }
      return new JsonValue(root, name);
    } catch (EOFException e) {
      throw text.malformed("the text ends too early; is the file cut off, or a bracket missing?");
    } catch (MalformedJsonException e) {
      throw text.malformed(cause(String.valueOf(e.getMessage())));
    }
  }

  private JsonElement value(int depth) throws IOException {
    JsonToken token = in.peek();
    boolean nests = token == JsonToken.BEGIN_OBJECT || token == JsonToken.BEGIN_ARRAY;
    if (nests && depth > SizeLimits.NESTING) {
      throw new InputException(
          place(), "is nested deeper than the limit of " + SizeLimits.NESTING + " levels");
    }
    return switch (token) {
      case BEGIN_OBJECT -> object(depth);
      case BEGIN_ARRAY -> array(depth);
      default -> SINGLE_VALUES.read(in);
    };
  }

  private JsonObject object(int depth) throws IOException {
    JsonObject object = new JsonObject();
    in.beginObject();
    while (in.hasNext()) {
      String key = in.nextName();
      if (object.has(key) && !problems.full()) {
        problems.add(place(), "duplicate key " + UserText.quoted(key) + "; keep one of the two");
      }
      object.add(key, value(depth + 1));
    }
    in.endObject();
    return object;
  }

  private JsonArray array(int depth) throws IOException {
    JsonArray array = new JsonArray();
    in.beginArray();
    while (in.hasNext()) {
      array.add(value(depth + 1));
    }
    in.endArray();
    return array;
  }

  /** Rewords Gson's message, which is written for programmers. */
  private static String cause(String message) {
    if (message.startsWith("Unterminated object") || message.startsWith("Unterminated array")) {
      return "expected a comma or a closing bracket; a number takes a decimal point";
    } else if (message.startsWith("Unterminated string") || message.startsWith("Unescaped")) {
      return "text lacks its closing quote, or holds a tab or a line break";
    } else if (message.contains("escape")) {
      return "a backslash in text must be doubled; in a path, write / instead";
    } else if (message.startsWith("Expected ':'")) {
      return "expected a colon after the key";
    } else if (message.startsWith("Expected name")) {
      return "expected a key in double quotes; no comma may follow the last member";
    }
    return "unexpected text; JSON has no comments, single or curly quotes, bare words such as NaN,"
        + " decimal commas or trailing commas";
  }

  private InputException malformed(String cause) {
    return new InputException(place(), "malformed JSON: " + cause);
  }

  /** Gson gives the line and the column only within a text, so they are parsed from it. */
  private String place() {
    Matcher position = POSITION.matcher(in.toString());
    return position.find()
        ? name + ", line " + position.group(1) + ", column " + position.group(2)
        : name;
  }
}
