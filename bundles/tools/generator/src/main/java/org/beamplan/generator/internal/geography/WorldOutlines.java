package org.beamplan.generator.internal.geography;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.StringReader;
import org.beamplan.files.JsonValue;
import org.beamplan.report.Reports;

/**
 * The coarse outlines of the countries, from the map that the report draws. That is ECharts'
 * world.js: GeoJSON inside a script, with each ring packed into a string.
 */
final class WorldOutlines {
  private static final double STEPS_PER_DEGREE = 1024;
  private static final int FIRST_CHARACTER = 64;

  private WorldOutlines() {}

  /** The same as plain GeoJSON. */
  static JsonValue geoJson() {
    String script = Reports.worldOutlines();
    JsonReader reader =
        new JsonReader(new StringReader(script.substring(script.indexOf("{\"type\":"))));
    JsonObject world = JsonParser.parseReader(reader).getAsJsonObject();
    for (JsonElement feature : world.getAsJsonArray("features")) {
      feature.getAsJsonObject().addProperty("type", "Feature");
      JsonObject geometry = feature.getAsJsonObject().getAsJsonObject("geometry");
      geometry.add(
          "coordinates",
          unpack(geometry.get("coordinates"), geometry.getAsJsonArray("encodeOffsets")));
    }
    return new JsonValue(world, "the built-in outlines");
  }

  /** The offsets are nested like the rings, and hold the point from which each ring starts. */
  private static JsonArray unpack(JsonElement packed, JsonArray offsets) {
    if (packed.isJsonPrimitive()) {
      return ring(packed.getAsString(), offsets.get(0).getAsInt(), offsets.get(1).getAsInt());
    }
    JsonArray items = new JsonArray();
    for (JsonElement item : packed.getAsJsonArray()) {
      items.add(unpack(item, offsets.get(items.size()).getAsJsonArray()));
    }
    return items;
  }

  /** Each pair of characters is the step to the next corner. */
  private static JsonArray ring(String steps, int startX, int startY) {
    JsonArray corners = new JsonArray();
    int x = startX;
    int y = startY;
    for (int i = 0; i + 1 < steps.length(); i += 2) {
      x += step(steps.charAt(i));
      y += step(steps.charAt(i + 1));
      JsonArray corner = new JsonArray();
      corner.add(x / STEPS_PER_DEGREE);
      corner.add(y / STEPS_PER_DEGREE);
      corners.add(corner);
    }
    return corners;
  }

  /** Zigzag coding: the lowest bit holds the sign. */
  private static int step(char character) {
    int code = character - FIRST_CHARACTER;
    return (code >> 1) ^ -(code & 1);
  }
}
