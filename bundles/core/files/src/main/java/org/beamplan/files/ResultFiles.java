package org.beamplan.files;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.files.internal.ResultCheck;
import org.beamplan.files.internal.ResultTables;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Failure;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.TerminalResult;

/** A folder of results: that of one run, or that of a comparison. */
public final class ResultFiles {
  /** The file of one run. */
  public static final String RESULT = "result.json";

  /** The file of several runs. */
  public static final String COMPARISON = "comparison.json";

  /** The files of one run, as {@link #texts(Result)} gives them. */
  public static final List<String> RESULT_NAMES = List.of("plan.json", "capacity.csv", RESULT);

  /** The files of several runs, as {@link #texts(Comparison)} gives them. */
  public static final List<String> COMPARISON_NAMES = List.of("comparison.csv", COMPARISON);

  /** The file of a design. */
  public static final String DESIGN = "design.json";

  private static final String[] OPTIONAL_KEYS = {
    "search", "stoppedEarly", "polarisation", "gateway"
  };

  private ResultFiles() {}

  /** A result as in its file, for {@link Json#document} or {@link Json#line}. */
  public static JsonObject json(Result result) {
    JsonObject json = Json.versioned(result, PlanFiles.formatVersion(result.plan()));
    json.add("plan", PlanFiles.json(result.plan()));
    json.add("warnings", Json.tree(result.warnings()));
    return json;
  }

  /** A comparison as in its file. */
  public static JsonObject json(Comparison comparison) {
    JsonArray results = new JsonArray();
    comparison.results().forEach(result -> results.add(json(result)));
    JsonObject json =
        Json.versioned(
            Map.of(),
            comparison.results().stream()
                .mapToInt(result -> PlanFiles.formatVersion(result.plan()))
                .max()
                .orElse(Json.FORMAT_VERSION));
    json.add("results", results);
    json.add("failures", Json.tree(comparison.failures()));
    return json;
  }

  /** A design as in its file. */
  public static JsonObject json(Design design) {
    JsonObject json = Json.versioned(design);
    List<JsonElement> slots = json.getAsJsonArray("slots").asList();
    for (int index = 0; index < slots.size(); index++) {
      slots.get(index).getAsJsonObject().add("before", json(design.slots().get(index).before()));
      slots.get(index).getAsJsonObject().add("after", json(design.slots().get(index).after()));
    }
    return json;
  }

  /** Reads back what {@link #json(Design)} gave. */
  public static Design design(JsonValue json) {
    json.checkFormatVersion();
    for (JsonValue slot : json.get("slots").items()) {
      result(slot.get("before"));
      result(slot.get("after"));
    }
    Design design = json.as(Design.class, OPTIONAL_KEYS);
    if (design.slots().isEmpty()) {
      throw json.error("is damaged: it holds no slot");
    }
    return design;
  }

  /** The texts of plan.json, capacity.csv and result.json, by name. */
  public static Map<String, String> texts(Result result) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("plan.json", PlanFiles.text(result.plan()));
    texts.put("capacity.csv", ResultTables.capacity(result));
    texts.put(RESULT, Json.document(json(result)));
    return texts;
  }

  /** The text of a table with a row for each terminal. */
  public static String text(List<TerminalResult> terminals) {
    return ResultTables.terminals(terminals);
  }

  /** The texts of comparison.csv and comparison.json, by name. */
  public static Map<String, String> texts(Comparison comparison) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("comparison.csv", ResultTables.comparison(comparison));
    texts.put(COMPARISON, Json.document(json(comparison)));
    return texts;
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
                        "holds neither result.json nor comparison.json; optimize and compare save"
                            + " them"));
    return readFile(file);
  }

  /** Each of result.json and comparison.json that the folder holds undamaged, by name. */
  public static Map<String, Comparison> readEach(Path directory) {
    Map<String, Comparison> found = new LinkedHashMap<>();
    for (String name : List.of(RESULT, COMPARISON)) {
      new FileProblems()
          .result(() -> readFile(directory.resolve(name)))
          .ifPresent(saved -> found.put(name, saved));
    }
    return found;
  }

  private static Comparison readFile(Path file) {
    JsonValue root = new UserFiles(Path.of("")).json(file, SizeLimits.RESULT_BYTES);
    if (file.endsWith(RESULT)) {
      return new Comparison(List.of(result(root)));
    }
    root.checkFormatVersion();
    List<RunOutcome> runs = new ArrayList<>();
    root.get("results").items().forEach(item -> runs.add(result(item)));
    root.get("failures")
        .items()
        .forEach(
            item -> runs.add(item.withDefault("reason", Failure.Reason.PLUGIN).as(Failure.class)));
    if (runs.isEmpty()) {
      throw root.error("is damaged: it holds no run");
    }
    return new Comparison(runs);
  }

  /** Reads back what {@link #json(Result)} gave. */
  public static Result result(JsonValue json) {
    json.checkFormatVersion();
    OldResults.migrate(json);
    // A plan that gives power by beam has no TWTAs.
    if (json.get("plan").present()) {
      json.get("plan").withDefault("twtas", List.of());
    }
    Result result = json.as(Result.class, OPTIONAL_KEYS);
    ResultCheck.check(result, json);
    return result;
  }
}
