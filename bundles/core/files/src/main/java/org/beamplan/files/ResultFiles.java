package org.beamplan.files;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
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
import org.beamplan.run.Carrier;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Failure;
import org.beamplan.run.Flight;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.Schedule;
import org.beamplan.run.Sellable;
import org.beamplan.run.TerminalResult;

/** A folder of results: that of one run, or that of a comparison. */
public final class ResultFiles {
  /** The file of one run. */
  public static final String RESULT = "result.json";

  /** The file of several runs. */
  public static final String COMPARISON = "comparison.json";

  /** The files of one run, as {@link #texts(Result)} gives them. */
  public static final List<String> RESULT_NAMES = List.of("plan.json", "capacity.csv", RESULT);

  /** The files of several runs, as {@link #contents} gives them. */
  public static final List<String> COMPARISON_NAMES = List.of("comparison.csv", COMPARISON);

  /** The file of a design. */
  public static final String DESIGN = "design.json";

  private static final int LONGEST_NAME = 40;

  private static final String[] OPTIONAL_KEYS = {
    "search", "stoppedEarly", "polarisation", "gateway", "assumed"
  };

  private ResultFiles() {}

  /**
   * A value of the library in the form that files and {@code --json} give it. Several runs can be
   * too large for a tree, and go through {@link #write}.
   */
  public static JsonElement tree(Object value) {
    if (value instanceof Result result) {
      return json(result);
    } else if (value instanceof Sellable sellable) {
      return FlightFiles.json(sellable);
    }
    return value instanceof SavedPlan plan ? PlanFiles.json(plan) : Json.tree(value);
  }

  /**
   * Writes the document of a comparison, a schedule, a design, a flight, or a value for {@link
   * #tree}.
   */
  public static void write(Object value, Writer out) throws IOException {
    if (value instanceof Comparison comparison) {
      LongList.write(frame(comparison), "results", comparison.results(), ResultFiles::json, out);
    } else if (value instanceof Schedule schedule) {
      JsonObject frame = frame(schedule.comparison());
      frame.addProperty("changes", schedule.changes());
      frame.add("totals", Json.tree(schedule.totals()));
      LongList.write(frame, "results", schedule.results(), ResultFiles::json, out);
    } else if (value instanceof Flight flight) {
      FlightFiles.write(flight, false, out);
    } else if (value instanceof Design design) {
      LongList.write(withSlots(design, List.of()), "slots", design.slots(), ResultFiles::json, out);
    } else {
      out.write(Json.document(tree(value)));
    }
  }

  /** A result as in its file, for {@link Json#document} or {@link Json#line}. */
  public static JsonObject json(Result result) {
    JsonObject json = Json.versioned(result, PlanFiles.formatVersion(result.plan()));
    json.add("plan", PlanFiles.json(result.plan()));
    json.add("warnings", Json.tree(result.warnings()));
    return json;
  }

  /** A comparison as in its file, but with no results in the list. */
  private static JsonObject frame(Comparison comparison) {
    IntStream versions =
        comparison.results().stream().map(Result::plan).mapToInt(PlanFiles::formatVersion);
    JsonObject json = Json.versioned(Map.of(), versions.max().orElse(Json.FORMAT_VERSION));
    json.add("results", new JsonArray());
    json.add("failures", Json.tree(comparison.failures()));
    return json;
  }

  private static JsonObject json(Design.SlotGain slot) {
    JsonObject json = new JsonObject();
    json.addProperty("slot", slot.slot());
    json.addProperty("chosen", slot.chosen());
    json.add("before", json(slot.before()));
    json.add("after", json(slot.after()));
    return json;
  }

  private static Design withSlots(Design design, List<Design.SlotGain> slots) {
    return new Design(
        design.scenario(),
        design.payload(),
        design.optimizer(),
        design.objective(),
        design.designer(),
        design.changed(),
        design.stoppedEarly(),
        design.warnings(),
        design.beams(),
        slots,
        design.provenance(),
        design.changes(),
        design.terminals());
  }

  /** Reads a design.json. */
  public static Design design(Path file) {
    List<Design.SlotGain> slots = new ArrayList<>();
    JsonValue frame =
        LongList.read(
            file,
            "slots",
            slot ->
                slots.add(
                    new Design.SlotGain(
                        slot.get("slot").text(),
                        slot.get("chosen").flag(),
                        result(slot.get("before")),
                        result(slot.get("after")))));
    if (slots.isEmpty()) {
      throw frame.error("is damaged: it holds no slot");
    }
    return withSlots(
        RecordReader.read(OldFormats.design(frame), Design.class, OPTIONAL_KEYS), slots);
  }

  /** The texts of plan.json, capacity.csv and result.json, by name. */
  public static Map<String, String> texts(Result result) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("plan.json", PlanFiles.text(result.plan()));
    texts.put("capacity.csv", ResultTables.capacity(result));
    texts.put(RESULT, Json.document(json(result)));
    return texts;
  }

  /** A table with a row for each terminal. */
  public static Outputs.Content terminals(List<TerminalResult> terminals) {
    return ResultTables.of(TerminalResult.class, terminals, "outagePercent");
  }

  /** A table with a row for each terminal that a design moves. */
  public static Outputs.Content moves(Design design) {
    return ResultTables.moves(design);
  }

  /** A table with a row for each carrier. */
  public static Outputs.Content carriers(List<Carrier> carriers) {
    return ResultTables.of(Carrier.class, carriers, "timeShare");
  }

  /** What comparison.csv and comparison.json hold, by name. */
  public static Map<String, Outputs.Content> contents(Comparison comparison) {
    Map<String, Outputs.Content> contents = new LinkedHashMap<>();
    contents.put("comparison.csv", Outputs.Content.of(ResultTables.comparison(comparison)));
    contents.put(COMPARISON, out -> write(comparison, out));
    return contents;
  }

  /** Refuses a path that is no folder. */
  public static void requireFolder(Path directory) {
    if (!Files.isDirectory(directory)) {
      throw new InputException(
          directory.toString(),
          Files.exists(directory)
              ? "is a file; name the folder that holds the results"
              : "no such folder");
    }
  }

  /** The file among these that was written last. */
  public static Path newest(Path directory, List<String> names) {
    requireFolder(directory);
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
            (file.endsWith(RESULT)
                    ? texts(saved.results().get(0))
                    : Map.of("comparison.csv", ResultTables.comparison(saved)))
                .entrySet());
        for (Result result : saved.results()) {
          String plan = PlanFiles.text(result.plan());
          // A failed slot leaves no mark of its place, so each place is tried.
          IntStream.range(0, saved.runs().size())
              .forEach(
                  index ->
                      texts.add(
                          Map.entry(planFile(result.slot(), index, saved.runs().size()), plan)));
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
    if (file.endsWith(RESULT)) {
      return new Comparison(
          List.of(result(new UserFiles(Path.of("")).json(file, SizeLimits.RESULT_BYTES))));
    }
    List<RunOutcome> runs = new ArrayList<>();
    JsonValue root = LongList.read(file, "results", item -> runs.add(result(item)));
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
