package org.beamplan.benchmarks;

import static org.beamplan.benchmarks.Installation.CHECKOUT;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Whole commands through the launcher, as users run them. */
final class ProcessBenchmarks {
  /** For each thread. With equal moves and seeds, builds that give the same plan do equal work. */
  private static final long BASELINE_MOVES = 5_000_000;

  /** In thousands of moves a second. */
  private record Speeds(double own, double other) {}

  private ProcessBenchmarks() {}

  /** What {@code fast} reaches on europe200. */
  static void targets() {
    MarkdownTable table =
        new MarkdownTable("fast on europe200", "Slot", "Payload", "Time", "Threads", "SGM");
    String[][] cases = {
      {"19:00", "full", "10s", "2"},
      {"19:00", "full", "3.5s", "1"},
      {"19:00", "bandwidth", "10s", "2"},
      {"19:00", "power", "10s", "2"},
      {"00:00", "full", "10s", "2"},
    };
    for (String[] each : cases) {
      String line =
          "optimize europe200 --slot %s --payload %s --time %s --threads %s --json --seed "
              .formatted((Object[]) each);
      Series sgm = new Series(seed -> sgm(CHECKOUT.json(line + seed), "kpis"));
      table.row(each[0], each[1], each[2], each[3], sgm.show("%.4f"));
    }
  }

  /** What {@code fast} reaches on europe200 with floors, one block for each beam, or a pool. */
  static void limits() {
    MarkdownTable table =
        new MarkdownTable(
            "fast on europe200 at 19:00, 10 s on two threads",
            "Options",
            "SGM",
            "Shortfall, Mbit/s");
    for (String options :
        List.of(
            "--set floors.ofDemand=0.4",
            "--set floors.ofConventional=1",
            "--set limits.maxBlocks=1",
            "--payload digital")) {
      String line = "optimize europe200 --slot 19:00 --time 10s --threads 2 --json " + options;
      List<JsonObject> kpis =
          Series.bySeed(seed -> CHECKOUT.json(line + " --seed " + seed).getAsJsonObject("kpis"));
      table.row(
          "`" + options + "`",
          Series.of(kpis, each -> each.get("sgm").getAsDouble()).show("%.4f"),
          Series.of(kpis, each -> each.get("floorShortfallMbps").getAsDouble()).show("%.1f"));
    }
  }

  /** The speed of a plain search here and in another installation. */
  static void baseline(Installation other) {
    MarkdownTable table =
        new MarkdownTable(
            "Thousands of moves a second, against " + other.run(List.of("--version")).strip(),
            "Threads",
            "This build",
            "The other",
            "Ratio");
    for (int threads = 1; threads <= 2; threads++) {
      String line =
          "optimize europe200 --slot 19:00 --json --threads "
              + threads
              + " --moves "
              + threads * BASELINE_MOVES;
      List<Speeds> speeds = Series.bySeed(seed -> speeds(other, line + " --seed " + seed, seed));
      table.row(
          threads,
          Series.of(speeds, Speeds::own).show("%.0f"),
          Series.of(speeds, Speeds::other).show("%.0f"),
          Series.of(speeds, pair -> pair.own() / pair.other()).show("%.2f"));
    }
  }

  /** The two take turns to go first, so that a drift in the machine's speed favours neither. */
  private static Speeds speeds(Installation other, String line, int turn) {
    boolean ownFirst = turn % 2 == 0;
    double first = speed(ownFirst ? CHECKOUT : other, line);
    double second = speed(ownFirst ? other : CHECKOUT, line);
    return ownFirst ? new Speeds(first, second) : new Speeds(second, first);
  }

  private static double speed(Installation installation, String line) {
    JsonObject search = installation.json(line).getAsJsonObject("search");
    return search.get("moves").getAsDouble() / search.get("seconds").getAsDouble() / 1000;
  }

  /** Start-up, and the large scenario. */
  static void commands() {
    MarkdownTable table = new MarkdownTable("Whole commands", "Command", "Result");
    table.row("evaluate europe200", time(words("evaluate europe200")) + " s");
    Path folder = Scenarios.ROOT.resolve("runtime/benchmarks/target/large-" + System.nanoTime());
    List<String> init =
        words("init " + Scenarios.GENERATED.get("large") + " --set floors.ofConventional=0");
    init.add(folder.toString());
    CHECKOUT.run(init);
    String large = folder.resolve("scenario.json").toString();
    table.row("evaluate large", time(List.of("evaluate", large)) + " s");
    JsonObject result = CHECKOUT.json(List.of("optimize", large, "--time", "10s", "--json"));
    table.row(
        "optimize large --time 10s",
        String.format(
            Locale.ROOT,
            "SGM %.4f, from %.4f",
            sgm(result, "kpis"),
            sgm(result, "conventionalKpis")));
    long start = System.nanoTime();
    CHECKOUT.run(words("compare europe200"));
    table.row("compare europe200", Math.round((System.nanoTime() - start) / 1e9) + " s");
  }

  private static List<String> words(String line) {
    return new ArrayList<>(List.of(line.split(" ")));
  }

  private static double sgm(JsonObject result, String key) {
    return result.getAsJsonObject(key).get("sgm").getAsDouble();
  }

  private static String time(List<String> words) {
    return new Series(
            repeat -> {
              long start = System.nanoTime();
              CHECKOUT.run(words);
              return (System.nanoTime() - start) / 1e9;
            })
        .show("%.2f");
  }
}
