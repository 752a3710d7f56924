package org.beamplan.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * One {@code optimize} command without the safeguards, which runs in a fresh process for each seed.
 *
 * @param options its further words
 */
record FreshSearch(
    Installation installation, String scenario, double seconds, int threads, List<String> options) {
  /** The latest outcomes of each search. */
  private static final Map<FreshSearch, List<Outcome>> MEASURED = new HashMap<>();

  /** What one process gave. */
  record Outcome(double sgm, double shortfallMbps, double nanosPerMove, double secondsOutside) {}

  /** A search of the checkout. */
  static FreshSearch of(String scenario, double seconds, int threads, String... options) {
    return new FreshSearch(Installation.CHECKOUT, scenario, seconds, threads, List.of(options));
  }

  /** The same search in another installation. */
  FreshSearch in(Installation other) {
    return new FreshSearch(other, scenario, seconds, threads, options);
  }

  /**
   * Runs the searches afresh and in turns, so that a drift in the machine's speed favours none of
   * them.
   */
  static void measureTogether(List<FreshSearch> searches) {
    searches.forEach(MEASURED::remove);
    for (int seed = 1; seed <= Series.SEEDS; seed++) {
      for (FreshSearch search : searches) {
        MEASURED.computeIfAbsent(search, first -> new ArrayList<>()).add(search.run(seed));
      }
    }
  }

  /** A figure for each seed. */
  Series series(ToDoubleFunction<Outcome> figure) {
    if (!MEASURED.containsKey(this)) {
      measureTogether(List.of(this));
    }
    return Series.of(Objects.requireNonNull(MEASURED.get(this)), figure);
  }

  /** The SGM as a table shows it. */
  String sgm() {
    return series(Outcome::sgm).show("%.4f");
  }

  private Outcome run(int seed) {
    List<String> words = new ArrayList<>(List.of("optimize", Scenarios.locate(scenario), "--json"));
    words.addAll(List.of("--time", seconds + "s", "--threads", "" + threads, "--seed", "" + seed));
    words.addAll(installation.withoutSafeguards());
    words.addAll(options);
    long start = System.nanoTime();
    String printed = installation.run(words);
    double elapsed = (System.nanoTime() - start) / 1e9;
    JsonObject result = JsonParser.parseString(printed).getAsJsonObject();
    JsonObject kpis = result.getAsJsonObject("kpis");
    JsonObject search = result.getAsJsonObject("search");
    return new Outcome(
        kpis.get("sgm").getAsDouble(),
        kpis.has("floorShortfallMbps") ? kpis.get("floorShortfallMbps").getAsDouble() : 0,
        1e9 * search.get("seconds").getAsDouble() / search.get("moves").getAsDouble(),
        elapsed - seconds);
  }
}
