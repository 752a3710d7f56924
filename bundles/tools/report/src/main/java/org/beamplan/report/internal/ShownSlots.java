package org.beamplan.report.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.engine.Wording;
import org.beamplan.files.Json;
import org.beamplan.run.Comparison;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;

/** Chooses the slots that a page holds, so that it stays small enough to open and to send. */
final class ShownSlots {
  /** With its scripts and its map, a page then stays below 20 MB. */
  private static final long MOST_BYTES = 17_000_000;

  private ShownSlots() {}

  /**
   * The page's {@code results}, and under {@code leftOut} the sentences about those that did not
   * fit.
   *
   * @param extras adds to the data of the result with this index
   */
  static JsonObject data(
      List<Result> results, Path source, BiConsumer<Integer, JsonObject> extras) {
    Map<String, List<Integer>> bySlot =
        IntStream.range(0, results.size())
            .boxed()
            .collect(Collectors.groupingBy(index -> results.get(index).slot()));
    Map<Integer, JsonObject> shown = new TreeMap<>();
    List<String> slots = byPreference(results);
    int count = 0;
    for (long bytes = 0; count < slots.size(); count++) {
      Map<Integer, JsonObject> ofSlot = new TreeMap<>();
      for (int index : bySlot.getOrDefault(slots.get(count), List.of())) {
        JsonObject json = ResultData.of(results.get(index));
        extras.accept(index, json);
        bytes += Json.line(json).getBytes(StandardCharsets.UTF_8).length;
        ofSlot.put(index, json);
      }
      if (bytes > MOST_BYTES && count > 0) {
        break;
      }
      shown.putAll(ofSlot);
    }
    List<String> sentences = new ArrayList<>();
    if (count < slots.size()) {
      sentences.add(
          Wording.format(
              "To stay small, this page shows %,d of the %,d slots: the busiest, and others spread over all. Its tables, counts and charts leave out the rest, which are in %s.",
              count, slots.size(), source.getFileName()));
      new Comparison(
              IntStream.range(0, results.size())
                  .filter(index -> !shown.containsKey(index))
                  .<RunOutcome>mapToObj(results::get)
                  .toList())
          .warnings()
          .forEach(warning -> sentences.add("Among the slots that are left out: " + warning));
    }
    JsonObject data = new JsonObject();
    JsonArray list = new JsonArray();
    shown.values().forEach(list::add);
    data.add("results", list);
    data.add("leftOut", Json.tree(sentences));
    return data;
  }

  /** The busiest slot, and then the others in an order of which each beginning is spread evenly. */
  private static List<String> byPreference(List<Result> results) {
    List<String> slots = results.stream().map(Result::slot).distinct().toList();
    return Stream.concat(
            results.stream()
                .max(Comparator.comparingDouble(result -> result.kpi("requestedMbps")))
                .map(Result::slot)
                .stream(),
            IntStream.range(0, slots.size())
                .boxed()
                .sorted(Comparator.comparing(Integer::reverse, Integer::compareUnsigned))
                .map(slots::get))
        .distinct()
        .toList();
  }
}
