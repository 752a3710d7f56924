package org.beamplan.files;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.beamplan.run.Flight;
import org.beamplan.run.Sellable;
import org.jspecify.annotations.Nullable;

/** The files of {@code simulate} and of {@code capacity}. */
public final class FlightFiles {
  /** The file of a flight. */
  public static final String FLIGHT = "simulation.json";

  /** The file of sellable loads. */
  public static final String SELLABLE = "capacity.json";

  /** The files of a flight, as {@link #contents(Flight)} gives them. */
  public static final List<String> FLIGHT_NAMES =
      List.of("availability.csv", "timeline.csv", FLIGHT);

  private FlightFiles() {}

  /** Writes a flight's document. The series over time are large, so only its file has them. */
  public static void write(Flight flight, boolean withSeries, Writer out) throws IOException {
    LongList.write(
        flight.with(List.of()),
        "results",
        flight.results(),
        result -> {
          JsonObject json = Json.tree(result).getAsJsonObject();
          json.keySet().removeAll(withSeries ? List.of() : List.of("timeline", "beams"));
          return json;
        },
        out);
  }

  /** Sellable loads as in their file, where each plan has the form of a plan.json. */
  static JsonObject json(Sellable sellable) {
    JsonObject json = Json.tree(sellable).getAsJsonObject();
    for (int index = 0; index < sellable.results().size(); index++) {
      JsonObject plans =
          json.getAsJsonArray("results").get(index).getAsJsonObject().getAsJsonObject("plans");
      sellable
          .results()
          .get(index)
          .plans()
          .forEach((slot, plan) -> plans.add(slot, PlanFiles.json(plan)));
    }
    return json;
  }

  /** What a flight's files hold, by name. */
  public static Map<String, Outputs.Content> contents(Flight flight) {
    Map<String, Outputs.Content> contents = new LinkedHashMap<>();
    contents.put(
        "availability.csv",
        table(
            flight,
            "payload terminal beam outagePercent predictedOutagePercent carriedMbps requestedMbps outageLowPercent outageHighPercent",
            flight.results().get(0).terminals().size(),
            (result, row) -> {
              Flight.Availability own = result.terminals().get(row);
              return Arrays.asList(
                  result.payload(),
                  own.terminal(),
                  own.beam(),
                  own.outagePercent(),
                  own.predictedOutagePercent(),
                  own.carriedMbps(),
                  own.requestedMbps(),
                  own.outageLowPercent(),
                  own.outageHighPercent());
            }));
    contents.put(
        "timeline.csv",
        table(
            flight,
            "payload hours requestedMbps carriedMbps outagePercent fadedPercent changes",
            flight.results().get(0).timeline().changes().size(),
            (result, row) -> {
              Flight.Series own = result.timeline();
              return List.of(
                  result.payload(),
                  row * own.seconds() / 3600,
                  own.requestedMbps().get(row),
                  own.carriedMbps().get(row),
                  own.outagePercent().get(row),
                  own.fadedPercent().get(row),
                  own.changes().get(row));
            }));
    contents.put(FLIGHT, out -> write(flight, true, out));
    return contents;
  }

  /** A table with so many rows for each payload. */
  private static Outputs.Content table(
      Flight flight,
      String header,
      int rows,
      BiFunction<Flight.Flown, Integer, List<? extends @Nullable Object>> row) {
    return out ->
        Csv.write(
            out,
            1 + rows * flight.results().size(),
            line ->
                line == 0
                    ? List.of(header.split(" ", -1))
                    : row.apply(flight.results().get((line - 1) / rows), (line - 1) % rows));
  }

  /** Reads a simulation.json. */
  public static Flight flight(Path file) {
    List<Flight.Flown> results = new ArrayList<>();
    JsonValue frame =
        LongList.read(
            file, "results", item -> results.add(RecordReader.read(item, Flight.Flown.class)));
    if (results.isEmpty()) {
      throw frame.error("is damaged: it holds no result");
    }
    return RecordReader.read(frame, Flight.class, "start", "stoppedEarly").with(results);
  }

  /** Reads a capacity.json, but not its plans. */
  public static Sellable sellable(Path file) {
    JsonValue root = new UserFiles(Path.of("")).json(file, SizeLimits.RESULT_BYTES);
    root.checkFormatVersion();
    root.get("results")
        .items()
        .forEach(
            load ->
                load.withDefault("plans", Map.of())
                    .tree()
                    .getAsJsonObject()
                    .add("plans", new JsonObject()));
    return RecordReader.read(root, Sellable.class, "stoppedEarly");
  }
}
