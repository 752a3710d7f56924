package org.beamplan.files;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.engine.result.Comparison;
import org.beamplan.engine.result.Failure;
import org.beamplan.engine.result.Result;
import org.beamplan.files.internal.ResultCheck;
import org.beamplan.files.internal.ResultTables;

/** A folder of results: that of one run, or that of a comparison. */
public final class ResultFiles {
  /** The file of one run. */
  public static final String RESULT = "result.json";

  /** The file of several runs. */
  public static final String COMPARISON = "comparison.json";

  /** What {@link #write(Path, Result, Outputs)} writes, for {@link Outputs#check}. */
  public static final List<String> RESULT_NAMES = List.of("plan.json", "capacity.csv", RESULT);

  /** What {@link #write(Path, Comparison, Outputs)} writes, for {@link Outputs#check}. */
  public static final List<String> COMPARISON_NAMES = List.of("comparison.csv", COMPARISON);

  private ResultFiles() {}

  /** A result as in its file, for {@link Json#document} or {@link Json#line}. */
  public static JsonObject json(Result result) {
    JsonObject json = Json.versioned(result);
    json.add("plan", Json.versioned(json.get("plan")));
    return json;
  }

  /** A comparison as in its file. */
  public static JsonObject json(Comparison comparison) {
    JsonArray results = new JsonArray();
    comparison.results().forEach(result -> results.add(json(result)));
    JsonObject json = Json.versioned(new Comparison(List.of(), comparison.failures()));
    json.add("results", results);
    return json;
  }

  /** Writes result.json, plan.json and capacity.csv. */
  public static void write(Path directory, Result result, Outputs outputs) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("plan.json", Json.document(result.plan()));
    texts.put("capacity.csv", ResultTables.capacity(result));
    texts.put(RESULT, Json.document(json(result)));
    outputs.writeAll(directory, texts);
  }

  /** Writes comparison.json and comparison.csv. */
  public static void write(Path directory, Comparison comparison, Outputs outputs) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("comparison.csv", ResultTables.comparison(comparison));
    texts.put(COMPARISON, Json.document(json(comparison)));
    outputs.writeAll(directory, texts);
  }

  /** The folder's result.json or comparison.json; of both, the one written last. */
  public static Optional<Path> find(Path directory) {
    return Stream.of(COMPARISON, RESULT)
        .map(directory::resolve)
        .filter(Files::exists)
        .max(Comparator.comparingLong(file -> file.toFile().lastModified()));
  }

  /** Reads what {@link #find} finds. A single result comes as a comparison of one. */
  public static Comparison read(Path directory) {
    if (!Files.isDirectory(directory)) {
      throw new InputException(
          directory.toString(), Files.exists(directory) ? "is not a folder" : "no such folder");
    }
    Path file =
        find(directory)
            .orElseThrow(
                () ->
                    new InputException(
                        directory.toString(),
                        "holds neither result.json nor comparison.json; optimize and compare write"
                            + " them with --out"));
    JsonValue root = new UserFiles(Path.of("")).json(file, SizeLimits.RESULT_BYTES);
    if (file.endsWith(RESULT)) {
      return new Comparison(List.of(result(root)), List.of());
    }
    root.checkFormatVersion();
    Comparison comparison =
        new Comparison(
            root.get("results").items().stream().map(ResultFiles::result).toList(),
            root.get("failures").items().stream().map(item -> item.as(Failure.class)).toList());
    if (comparison.results().isEmpty() && comparison.failures().isEmpty()) {
      throw root.error("is damaged: it holds no run");
    }
    return comparison;
  }

  /** Reads back what {@link #json(Result)} gave. */
  public static Result result(JsonValue json) {
    json.checkFormatVersion();
    Result result = json.as(Result.class, "search", "stoppedEarly");
    ResultCheck.check(result, json);
    return result;
  }
}
