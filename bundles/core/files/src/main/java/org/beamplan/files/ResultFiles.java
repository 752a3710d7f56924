package org.beamplan.files;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.engine.Wording;
import org.beamplan.files.internal.ResultCheck;
import org.beamplan.files.internal.ResultTables;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Failure;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.Schedule;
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

  private static final int LONGEST_NAME = 40;

  private static final String[] OPTIONAL_KEYS = {
    "search", "stoppedEarly", "polarisation", "gateway"
  };

  private ResultFiles() {}

  /** Any value of the library in the form that files and {@code --json} give it. */
  public static JsonElement tree(Object value) {
    if (value instanceof Result result) {
      return json(result);
    } else if (value instanceof Comparison comparison) {
      return json(comparison);
    } else if (value instanceof Schedule schedule) {
      JsonObject json = json(schedule.comparison());
      json.addProperty("changes", schedule.changes());
      json.add("totals", Json.tree(schedule.totals()));
      return json;
    } else if (value instanceof Design design) {
      return json(design);
    }
    return value instanceof SavedPlan plan ? PlanFiles.json(plan) : Json.tree(value);
  }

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
    IntStream versions =
        comparison.results().stream().map(Result::plan).mapToInt(PlanFiles::formatVersion);
    JsonObject json = Json.versioned(Map.of(), versions.max().orElse(Json.FORMAT_VERSION));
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
    Design design = RecordReader.read(json, Design.class, OPTIONAL_KEYS);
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

  /** The file among these that was written last. */
  public static Path newest(Path directory, List<String> names) {
    if (!Files.isDirectory(directory)) {
      throw new InputException(
          directory.toString(),
          Files.exists(directory)
              ? "is a file; name the folder that holds the results"
              : "no such folder");
    }
    return names.stream()
        .map(directory::resolve)
        .filter(Files::exists)
        .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
        .orElseThrow(
            () ->
                new InputException(
                    directory.toString(),
                    "holds no "
                        + String.join(" or ", names)
                        + "; commands save their results with --out"));
  }

  /**
   * Reads the newer of result.json and comparison.json. A single result comes as a comparison of
   * one.
   */
  public static Comparison read(Path directory) {
    return readFile(newest(directory, List.of(COMPARISON, RESULT)));
  }

  /**
   * The texts of the files that the results in a folder were saved with, by name, as far as they
   * follow from those results. Release 1.0 kept no list of its files.
   */
  public static List<Map.Entry<String, String>> regenerate(Path directory) {
    List<Map.Entry<String, String>> texts = new ArrayList<>();
    for (Path file : List.of(directory.resolve(RESULT), directory.resolve(COMPARISON))) {
      try {
        Comparison saved = readFile(file);
        texts.add(Map.entry(file.getFileName().toString(), Files.readString(file)));
        texts.addAll(
            (file.endsWith(RESULT) ? texts(saved.results().get(0)) : texts(saved)).entrySet());
        for (Result result : saved.results()) {
          // A failed slot leaves no mark of its place, so each place is tried.
          IntStream.range(0, saved.runs().size())
              .forEach(
                  index ->
                      texts.add(
                          Map.entry(
                              planFile(result.slot(), index, saved.runs().size()),
                              PlanFiles.text(result.plan()))));
        }
      } catch (InputException | IOException absentOrDamaged) {
        // Its files count as the user's.
      }
    }
    return texts;
  }

  /** Such as plans/20_19-00.json. */
  public static String planFile(String slot, int index, int count) {
    return "plans/" + stem(slot, index, count) + ".json";
  }

  /** A slot's part of a file name. The number keeps the order, and alike names apart. */
  public static String stem(String slot, int index, int count) {
    String name = slot.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
    int digits = Math.max(2, Integer.toString(count).length());
    return Wording.format(
        "%0" + digits + "d%s%s",
        index + 1,
        name.isEmpty() ? "" : "_",
        name.substring(0, Math.min(name.length(), LONGEST_NAME)));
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
        .forEach(item -> runs.add(RecordReader.read(OldFormats.failure(item), Failure.class)));
    if (runs.isEmpty()) {
      throw root.error("is damaged: it holds no run");
    }
    return new Comparison(runs);
  }

  /** Reads back what {@link #json(Result)} gave. */
  public static Result result(JsonValue json) {
    json.checkFormatVersion();
    OldFormats.migrate(json);
    // A plan that gives power by beam has no TWTAs.
    if (json.get("plan").present()) {
      json.get("plan").withDefault("twtas", List.of());
    }
    Result result = RecordReader.read(json, Result.class, OPTIONAL_KEYS);
    ResultCheck.check(result, json);
    return result;
  }
}
