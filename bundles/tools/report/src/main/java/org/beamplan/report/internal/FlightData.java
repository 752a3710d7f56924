package org.beamplan.report.internal;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamplan.files.Json;
import org.beamplan.run.Flight;
import org.jspecify.annotations.Nullable;

/** A simulation as the page gets it: the saved JSON, with tables in place of its long lists. */
final class FlightData {
  private static final Map<String, Function<Flight.Series, List<Double>>> SERIES =
      Map.of(
          "requestedMbps", Flight.Series::requestedMbps,
          "carriedMbps", Flight.Series::carriedMbps,
          "outagePercent", Flight.Series::outagePercent,
          "fadedPercent", Flight.Series::fadedPercent,
          "changes", Flight.Series::changes);

  private FlightData() {}

  static JsonObject of(Flight flight) {
    PageData page = new PageData();
    JsonObject data = Json.tree(flight.with(List.of())).getAsJsonObject();
    ResultData.keepDigits(data, "seed");
    data.add(
        "beams",
        Json.tree(
            flight.results().get(0).beams().stream()
                .map(beam -> List.of(beam.beam(), beam.latitudeDeg(), beam.longitudeDeg()))
                .toList()));
    page.admits(data, Long.MAX_VALUE);
    List<JsonObject> results = new ArrayList<>();
    for (Flight.Flown flown : flight.results()) {
      JsonObject json = new JsonObject();
      json.addProperty("payload", flown.payload());
      json.add("kpis", Json.tree(flown.kpis()));
      json.add("intervals", Json.tree(flown.intervals()));
      json.add("timeline", series(List.of(flown.timeline()), page, Long.MAX_VALUE));
      List<Flight.Series> beams = flown.beams().stream().map(Flight.BeamSeries::timeline).toList();
      json.add("beamTimelines", series(beams, page, PageData.MOST_BYTES * 3 / 4));
      if (!json.get("beamTimelines").isJsonObject()) {
        page.leaveOut("The beams of payload " + flown.payload() + " are only in simulation.json.");
      }
      results.add(json);
    }
    // The payload that carries most has the first claim on room for its terminals.
    Comparator<Flight.Flown> mostFirst =
        Comparator.comparingDouble(flown -> -flown.kpis().getOrDefault("carriedMbps", 0.0));
    for (Flight.Flown flown : flight.results().stream().sorted(mostFirst).toList()) {
      results
          .get(flight.results().indexOf(flown))
          .add(
              "terminals",
              TerminalData.table(
                  flown.terminals(),
                  List.of(
                      row -> row.carriedMbps() / row.requestedMbps(), row -> -row.outagePercent()),
                  page,
                  PageData.MOST_BYTES));
    }
    data.add("results", Json.tree(results));
    return page.complete(data);
  }

  /** A table of series of equal spans, one after the other. Returns null if it does not fit. */
  private static @Nullable JsonObject series(List<Flight.Series> all, PageData page, long limit) {
    Map<String, Stream<?>> cells = new TreeMap<>();
    SERIES.forEach(
        (name, values) -> cells.put(name, all.stream().map(values).flatMap(List::stream)));
    JsonObject columns = all.isEmpty() ? null : page.table(cells, limit);
    if (columns == null) {
      return null;
    }
    JsonObject json = new JsonObject();
    json.addProperty("seconds", all.get(0).seconds());
    json.add("columns", columns);
    return json;
  }
}
