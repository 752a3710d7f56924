package org.beamplan.report.internal;

import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.engine.Wording;
import org.beamplan.files.Json;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Comparison;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.TerminalResult;
import org.jspecify.annotations.Nullable;

/**
 * The data of a page of runs. Its {@code outlines} give the totals of every run, and the traffic of
 * its beams. Its {@code results} give all else, for as many slots as fit.
 */
final class RunData {
  /** The terminals of the busiest slot may fill the page's data up to this size. */
  private static final long WITH_FIRST_TERMINALS = 9_000_000;

  /** The beams' traffic may then fill it up to this size, which leaves room for more slots. */
  private static final long WITH_BEAMS = 15_000_000;

  private final List<SavedRun> runs;
  private final PageData page;
  private final List<JsonObject> outlines;
  private final Map<Integer, JsonObject> shown = new TreeMap<>();

  /**
   * A result, and the file of its terminals, which need not exist.
   *
   * @param extras further keys for the page
   */
  record SavedRun(Result result, @Nullable Path terminals, Map<String, Object> extras) {}

  private RunData(List<SavedRun> runs, PageData page) {
    this.runs = runs;
    this.page = page;
    outlines = runs.stream().map(RunData::outline).toList();
    page.admits(outlines, Long.MAX_VALUE);
  }

  /** The keys {@code outlines} and {@code results}. The source is the file of the results. */
  static JsonObject of(List<SavedRun> runs, Path source, PageData page) {
    RunData data = new RunData(runs, page);
    data.fill(source);
    JsonObject json = new JsonObject();
    json.add("outlines", Json.tree(data.outlines));
    json.add("results", Json.tree(new ArrayList<>(data.shown.values())));
    return json;
  }

  private void fill(Path source) {
    List<List<Integer>> slots = slotsByPreference();
    if (slots.isEmpty()) {
      return;
    }
    show(slots.get(0), Long.MAX_VALUE);
    addTerminals(slots.get(0), WITH_FIRST_TERMINALS);
    int withBeams = 0;
    while (withBeams < slots.size() && addBeams(slots.get(withBeams), withBeams == 0)) {
      withBeams++;
    }
    int count = 1;
    for (; count < withBeams && show(slots.get(count), PageData.MOST_BYTES); count++) {
      // A slot's terminals get only a part of the room that is left, so that more slots follow.
      long part = (PageData.MOST_BYTES - page.bytes()) / Math.min(8, slots.size() - count);
      addTerminals(slots.get(count), page.bytes() + part);
    }
    if (withBeams < slots.size()) {
      page.leaveOut(
          Wording.format(
              "The traffic of single beams is shown for %,d of the %,d slots, spread over all.",
              withBeams, slots.size()));
    }
    if (count < slots.size()) {
      page.leaveOut(
          Wording.format(
              "To stay small, this page shows %,d of the %,d slots in full: the busiest, the worst served, and others spread over all. The summary and the views over time cover all slots; the other views leave out the rest, which are in %s.",
              count, slots.size(), source.getFileName()));
      new Comparison(
              IntStream.range(0, runs.size())
                  .filter(index -> !shown.containsKey(index))
                  .<RunOutcome>mapToObj(index -> runs.get(index).result())
                  .toList())
          .warnings()
          .forEach(warning -> page.leaveOut("Among the slots that are left out: " + warning));
    }
  }

  private static JsonObject outline(SavedRun run) {
    Result result = run.result();
    JsonObject json = Json.tree(run.extras()).getAsJsonObject();
    json.addProperty("slot", result.slot());
    json.addProperty("payload", result.payload());
    json.addProperty("objective", result.objective());
    json.addProperty("requestedMbps", result.kpi("requestedMbps"));
    json.addProperty("carriedMbps", carried(result.kpis()));
    json.addProperty("conventionalMbps", carried(result.conventionalKpis()));
    json.addProperty("faulty", result.notices().stream().anyMatch(n -> n.kind().isFaultOfPlan()));
    if (result.search() != null) {
      JsonObject search = Json.member(json, "search");
      search.addProperty("optimizer", result.optimizer());
      search.addProperty("changes", result.search().changes());
    }
    return json;
  }

  /** Before 1.2, results had no carried traffic. The demand that was met stands in for it. */
  private static double carried(Map<String, Double> kpis) {
    return kpis.getOrDefault(
        "carriedMbps",
        kpis.getOrDefault("requestedMbps", 0.0) - kpis.getOrDefault("unmetMbps", 0.0));
  }

  /** Adds the results of a slot in full, if they fit. */
  private boolean show(List<Integer> slot, long limit) {
    Map<Integer, JsonObject> results = new HashMap<>();
    for (int index : slot) {
      JsonObject json = ResultData.of(runs.get(index).result());
      json.addProperty("outline", index);
      results.put(index, json);
    }
    boolean fits = page.admits(results, limit);
    shown.putAll(fits ? results : Map.of());
    return fits;
  }

  /** Adds the terminals of a slot's runs. The run that carries most has the first claim on room. */
  private void addTerminals(List<Integer> slot, long limit) {
    Comparator<Integer> mostFirst =
        Comparator.comparingDouble(index -> -carried(runs.get(index).result().kpis()));
    for (int index : slot.stream().sorted(mostFirst).toList()) {
      outlines
          .get(index)
          .add(
              "terminals",
              TerminalData.table(
                  TerminalData.read(runs.get(index).terminals(), page),
                  List.of(
                      row -> row.carriedMbps() / row.requestedMbps(),
                      TerminalResult::marginDb,
                      row -> -Objects.requireNonNullElse(row.outagePercent(), 0.0)),
                  page,
                  limit));
    }
  }

  /**
   * Adds what each beam asks for, carries and holds in a slot's runs, if that fits or if it must.
   */
  private boolean addBeams(List<Integer> slot, boolean must) {
    Map<Integer, JsonObject> tables = new HashMap<>();
    for (int index : slot) {
      Map<String, Double> carried =
          TerminalData.read(runs.get(index).terminals(), page).stream()
              .filter(row -> Double.isFinite(row.carriedMbps()))
              .collect(
                  Collectors.toMap(TerminalResult::beam, TerminalResult::carriedMbps, Double::sum));
      List<BeamResult> beams = runs.get(index).result().beams();
      Map<String, Stream<?>> cells = new TreeMap<>();
      cells.put("requestedMbps", beams.stream().map(BeamResult::requestedMbps));
      cells.put(
          "carriedMbps",
          beams.stream()
              .map(
                  beam ->
                      carried.getOrDefault(
                          beam.beam(), Math.min(beam.offeredMbps(), beam.requestedMbps()))));
      Map<String, List<Integer>> held = new HashMap<>();
      runs.get(index).result().plan().beams().forEach(beam -> held.put(beam.beam(), beam.chunks()));
      cells.put(
          "chunks", beams.stream().map(beam -> bits(held.getOrDefault(beam.beam(), List.of()))));
      JsonObject table = page.table(cells, must ? Long.MAX_VALUE : WITH_BEAMS);
      if (table == null) {
        return false;
      }
      tables.put(index, table);
    }
    tables.forEach((index, table) -> outlines.get(index).add("traffic", table));
    return true;
  }

  /** A hexadecimal number in which the bit of each chunk is set. */
  private static String bits(List<Integer> chunks) {
    return chunks.stream().reduce(BigInteger.ZERO, BigInteger::setBit, BigInteger::or).toString(16);
  }

  /**
   * Each slot as the indexes of its runs. The busiest comes first, then those with the worst beam
   * of each payload, and then the others in an order of which each beginning is spread evenly.
   */
  private List<List<Integer>> slotsByPreference() {
    Map<String, List<Integer>> bySlot =
        IntStream.range(0, runs.size())
            .boxed()
            .collect(Collectors.groupingBy(index -> runs.get(index).result().slot()));
    List<Result> results = runs.stream().map(SavedRun::result).toList();
    List<String> slots = results.stream().map(Result::slot).distinct().toList();
    Stream<Result> busiest =
        results.stream()
            .max(Comparator.comparingDouble(result -> result.kpi("requestedMbps")))
            .stream();
    Stream<Result> worst =
        results.stream()
            .sorted(
                Comparator.comparingDouble(
                    result -> result.kpis().getOrDefault("minSatisfaction", 1.0)))
            .collect(
                Collectors.toMap(
                    Result::payload, first -> first, (first, later) -> first, TreeMap::new))
            .values()
            .stream();
    return Stream.concat(
            Stream.concat(busiest, worst).map(Result::slot),
            IntStream.range(0, slots.size())
                .boxed()
                .sorted(Comparator.comparing(Integer::reverse, Integer::compareUnsigned))
                .map(slots::get))
        .distinct()
        .map(slot -> bySlot.getOrDefault(slot, List.of()))
        .toList();
  }
}
