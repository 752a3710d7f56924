package org.beamplan.files.internal;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.beamplan.engine.UserText;
import org.beamplan.files.JsonValue;

/** Turns GeoJSON into a header, and a row for each feature with its properties and its point. */
final class GeoJsonPoints {
  private static final String POSITION = "(?i)lat|latitude|lon|lng|long|longitude";

  private GeoJsonPoints() {}

  static void convert(JsonValue root, ConvertedTable table) {
    if (!root.tree().isJsonObject() || !root.get("type").present()) {
      throw table.refusal("is JSON, but neither GeoJSON nor a table; export the data as CSV");
    }
    JsonValue crs = root.get("crs");
    if (crs.present()
        && !crs.tree().toString().matches("(?i).*(CRS:?84|\\b4326\\b|\\b4979\\b).*")) {
      throw crs.error(
          "the coordinates are not in WGS 84, but in "
              + UserText.shortened(crs.get("properties").tree().toString())
              + "; export the points in EPSG:4326");
    }
    JsonValue features = root.get("features");
    Set<String> otherShapes = new TreeSet<>();
    Set<String> header = new LinkedHashSet<>();
    List<Map<String, String>> rows = new ArrayList<>();
    for (JsonValue feature : features.present() ? features.items() : List.of(root)) {
      rows.add(row(feature, otherShapes));
      header.addAll(rows.get(rows.size() - 1).keySet());
    }
    String others = String.join(" and ", otherShapes);
    if (!header.contains("latitude")) {
      throw table.refusal(
          "is GeoJSON without points"
              + (others.isEmpty() ? "" : ": it has only features of the type " + others)
              + "; a table needs a Point for each row");
    } else if (!others.isEmpty()) {
      table.warnings.add("only the points are read, not the features of the type " + others);
    }
    table.add(List.copyOf(header));
    rows.forEach(row -> table.add(header.stream().map(key -> row.getOrDefault(key, "")).toList()));
  }

  /** Returns a feature's cells by their columns. A line or an area has none, and is noted. */
  private static Map<String, String> row(JsonValue feature, Set<String> otherShapes) {
    JsonValue geometry = feature.get("coordinates").present() ? feature : feature.get("geometry");
    String shape = geometry.present() ? geometry.get("type").text() : "Point";
    Map<String, String> cells = new LinkedHashMap<>();
    if (!shape.equals("Point") && !shape.equals("MultiPoint")) {
      otherShapes.add(UserText.quoted(shape));
      return cells;
    }
    if (feature.get("properties").present()) {
      feature.get("properties").members().forEach((key, value) -> cells.put(key, text(value)));
    }
    if (feature.get("id").present()
        && cells.keySet().stream().noneMatch(key -> key.matches("(?i)id|name"))) {
      cells.put("id", text(feature.get("id")));
    }
    // Exports often repeat the position among the properties. The geometry is what a map shows.
    cells.keySet().removeIf(key -> key.matches(POSITION));
    if (geometry.present()) {
      JsonValue point = geometry.get("coordinates");
      if (shape.equals("MultiPoint") && point.items().size() != 1) {
        throw point.error("a row takes one point; split the MultiPoint into single points");
      }
      List<JsonValue> numbers = (shape.equals("Point") ? point : point.items().get(0)).items();
      if (numbers.size() < 2) {
        throw point.error("expected [longitude, latitude]");
      }
      cells.put("latitude", UserText.plain(numbers.get(1).number()));
      cells.put("longitude", UserText.plain(numbers.get(0).number()));
    }
    return cells;
  }

  private static String text(JsonValue value) {
    JsonElement tree = value.tree();
    return !value.present() ? "" : tree.isJsonPrimitive() ? value.text() : tree.toString();
  }
}
