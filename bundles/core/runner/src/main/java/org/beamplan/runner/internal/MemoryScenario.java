package org.beamplan.runner.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.beamplan.api.InputException;
import org.beamplan.files.Csv;
import org.beamplan.files.Json;
import org.beamplan.run.ScenarioBuilder;

/** A builder's scenario as the texts of its files, so that one reader checks every scenario. */
public final class MemoryScenario {
  private static final String SUFFIX = " (in memory)";

  private final Path file;
  private final Map<Path, String> byPath = new HashMap<>();

  /** The texts stand in for files in the directory, at which relative paths therefore start. */
  public MemoryScenario(ScenarioBuilder builder, Path directory) {
    JsonObject json = Json.versioned(Map.of(), Json.NEWEST_VERSION);
    builder
        .lists()
        .forEach(
            (list, rows) -> {
              // A list that has no rows may be a file that the builder names.
              if (!rows.isEmpty() && builder.values().containsKey(list)) {
                throw new InputException(list, "is given both as rows and as a file; keep one");
              } else if (!rows.isEmpty()) {
                json.addProperty(list, list + SUFFIX);
                byPath.put(directory.toAbsolutePath().resolve(list + SUFFIX), table(rows));
              }
            });
    builder.values().forEach((key, value) -> put(json, key, value));
    file = directory.toAbsolutePath().resolve("scenario" + SUFFIX);
    byPath.put(file, Json.document(json));
  }

  /** The path that stands for scenario.json. */
  public Path file() {
    return file;
  }

  /** The text of each file. */
  public Map<Path, String> byPath() {
    return byPath;
  }

  /** SECTION.NAME goes into its section, and KIND.ID.OPTION into the object "options". */
  private static void put(JsonObject json, String key, String value) {
    String[] parts = key.split("\\.", -1);
    String section = parts.length > 2 ? "options" : parts[0];
    if (json.has(section) && (parts.length == 1 || !json.get(section).isJsonObject())) {
      throw new InputException(key, "clashes with another value of " + section);
    } else if (parts.length == 1) {
      json.addProperty(key, value);
    } else {
      json.asMap().putIfAbsent(section, new JsonObject());
      json.getAsJsonObject(section).addProperty(parts.length > 2 ? key : parts[1], value);
    }
  }

  private static String table(List<Map<String, Object>> rows) {
    List<String> header = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    List<List<?>> lines = new ArrayList<>(List.of(header));
    rows.forEach(
        row ->
            lines.add(
                header.stream()
                    .map(column -> Objects.requireNonNullElse(row.get(column), ""))
                    .toList()));
    return Csv.table(lines);
  }
}
