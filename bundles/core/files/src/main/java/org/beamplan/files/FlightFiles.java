package org.beamplan.files;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.run.Flight;
import org.beamplan.run.Sellable;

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
        "availability.csv", table(flight, Flight.Availability.class, Flight.Flown::terminals));
    contents.put("timeline.csv", table(flight, Span.class, result -> spans(result.timeline())));
    contents.put(FLIGHT, out -> write(flight, true, out));
    return contents;
  }

  /** A row of timeline.csv. */
  record Span(
      double hours,
      double requestedMbps,
      double carriedMbps,
      double outagePercent,
      double fadedPercent,
      double changes) {}

  private static List<Span> spans(Flight.Series all) {
    return IntStream.range(0, all.changes().size())
        .mapToObj(
            index ->
                new Span(
                    index * all.seconds() / 3600,
                    all.requestedMbps().get(index),
                    all.carriedMbps().get(index),
                    all.outagePercent().get(index),
                    all.fadedPercent().get(index),
                    all.changes().get(index)))
        .toList();
  }

  /** A table with the rows of each payload in turn. */
  private static <T extends Record> Outputs.Content table(
      Flight flight, Class<T> type, Function<Flight.Flown, List<T>> rowsOf) {
    List<OutputColumn<Map.Entry<String, T>>> columns = new ArrayList<>();
    columns.add(new OutputColumn<>("payload", Map.Entry::getKey));
    OutputColumn.<T>of(type).forEach(column -> columns.add(column.within(Map.Entry::getValue)));
    Function<Flight.Flown, Stream<Map.Entry<String, T>>> rows =
        result -> rowsOf.apply(result).stream().map(row -> Map.entry(result.payload(), row));
    return Csv.table(columns, () -> flight.results().stream().flatMap(rows).iterator());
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
