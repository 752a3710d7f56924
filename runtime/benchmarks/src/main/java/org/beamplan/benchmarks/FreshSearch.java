package org.beamplan.benchmarks;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One {@code optimize} command, which runs in a fresh process for each seed.
 *
 * @param options its further words
 */
record FreshSearch(
    Installation installation, String scenario, double seconds, int threads, List<String> options) {

  /** What one process gave. */
  record Outcome(double score, double shortfallMbps, double nanosPerMove, double secondsOutside) {}

  /** A search of the checkout, under the safeguards. */
  static FreshSearch of(String scenario, double seconds, int threads, String... options) {
    return new FreshSearch(Installation.CHECKOUT, scenario, seconds, threads, List.of(options));
  }

  /** The same search on the paper's problem, in this installation. */
  FreshSearch paper(Installation in) {
    return new FreshSearch(
        in,
        scenario,
        seconds,
        threads,
        Stream.concat(options.stream(), in.withoutSafeguards().stream()).toList());
  }

  /**
   * Prints a row for each search. They take turns, so that a drift in the machine's speed favours
   * none of them.
   */
  static void compare(String title, List<FreshSearch> searches) {
    List<List<Outcome>> bySeed =
        IntStream.rangeClosed(1, Series.SEEDS)
            .mapToObj(seed -> searches.stream().map(search -> search.run(seed)).toList())
            .toList();
    MarkdownTable table =
        new MarkdownTable(
            title, "Search", "Seconds", "Threads", "Score", "Shortfall", "ns a move", "s outside");
    for (FreshSearch search : searches) {
      List<Outcome> own = bySeed.stream().map(all -> all.get(searches.indexOf(search))).toList();
      String other = search.installation.equals(Installation.CHECKOUT) ? "" : " in the other";
      table.row(
          search.scenario + other + " " + String.join(" ", search.options),
          search.seconds,
          search.threads,
          Series.of(own, Outcome::score).show("%.4f"),
          Series.of(own, Outcome::shortfallMbps).show("%.1f"),
          Series.of(own, Outcome::nanosPerMove).show("%.0f"),
          Series.of(own, Outcome::secondsOutside).show("%.2f"));
    }
  }

  private Outcome run(int seed) {
    List<String> words = new ArrayList<>(List.of("optimize", Scenarios.locate(scenario), "--json"));
    words.addAll(List.of("--time", seconds + "s", "--threads", "" + threads, "--seed", "" + seed));

    words.addAll(options);
    long start = System.nanoTime();
    JsonObject result = installation.json(words);
    double elapsed = (System.nanoTime() - start) / 1e9;

    JsonObject kpis = result.getAsJsonObject("kpis");
    JsonObject search = result.getAsJsonObject("search");
    return new Outcome(
        result.get("score").getAsDouble(),
        kpis.has("floorShortfallMbps") ? kpis.get("floorShortfallMbps").getAsDouble() : 0,
        1e9 * search.get("seconds").getAsDouble() / search.get("moves").getAsDouble(),
        elapsed - seconds);
  }
}
