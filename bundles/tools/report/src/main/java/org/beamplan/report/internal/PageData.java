package org.beamplan.report.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.files.Json;
import org.beamplan.files.OutputColumn;
import org.jspecify.annotations.Nullable;

/**
 * Counts the bytes of a page's data, and holds its long tables in little room.
 *
 * <p>A table is an object that gives each column's place in the page's list {@code columns}. Equal
 * columns share a place, so the terminals' names, for example, are there only once. Each column is
 * the text of a JSON list, which the page parses when it needs it.
 */
final class PageData {
  /** With its scripts and its map, a page then stays below 20 MB. */
  static final long MOST_BYTES = 17_000_000;

  private static final MathContext DIGITS = new MathContext(5);

  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Set<String> leftOut = new LinkedHashSet<>();
  private long bytes;

  /** The bytes that are counted so far. */
  long bytes() {
    return bytes;
  }

  /** Counts a value and returns true, unless the page's data would then exceed the limit. */
  boolean admits(Object value, long limit) {
    long total = bytes + Page.embedded(Json.tree(value)).getBytes(StandardCharsets.UTF_8).length;
    if (total <= limit) {
      bytes = total;
    }
    return total <= limit;
  }

  /** Adds a table with these columns. Returns null if the page's data would exceed the limit. */
  @Nullable JsonObject table(Map<String, Stream<?>> cells, long limit) {
    Map<String, String> texts = new LinkedHashMap<>();
    cells.forEach(
        (name, column) ->
            texts.put(name, column.map(PageData::cell).collect(Collectors.joining(",", "[", "]"))));
    List<String> added =
        texts.values().stream().filter(text -> !columns.containsKey(text)).distinct().toList();
    if (!admits(List.of(added, List.copyOf(texts.keySet())), limit)) {
      return null;
    }
    added.forEach(text -> columns.put(text, columns.size()));
    JsonObject table = new JsonObject();
    texts.forEach((name, text) -> table.addProperty(name, columns.get(text)));
    return table;
  }

  /** A column for each component of these records, of which there must be at least one. */
  static Map<String, Stream<?>> columnsOf(List<? extends Record> rows) {
    Map<String, Stream<?>> cells = new LinkedHashMap<>();
    for (OutputColumn<Record> column : OutputColumn.<Record>of(rows.get(0).getClass())) {
      cells.put(column.name(), rows.stream().map(column.cell()));
    }
    return cells;
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toString()
          : "null";
    }
    return value == null ? "null" : Json.line(value);
  }

  /** Adds a sentence about something that the page does not hold. */
  void leaveOut(String sentence) {
    leftOut.add(sentence);
  }

  /** Adds the {@code columns} and the sentences {@code leftOut} to the rest of a page's data. */
  JsonObject complete(JsonElement rest) {
    JsonObject data = rest.getAsJsonObject();
    data.add("columns", Json.tree(new ArrayList<>(columns.keySet())));
    data.add("leftOut", Json.tree(new ArrayList<>(leftOut)));
    return data;
  }
}
