package org.beamplan.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Whole commands through the launcher, each in a cold JVM with 1 GiB of heap, as users run them.
 */
final class ProcessBenchmarks {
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
      Series sgm = new Series(seed -> sgm(run(words(line + seed)), "kpis"));
      table.row(each[0], each[1], each[2], each[3], sgm.show("%.4f"));
    }
  }

  /** Start-up, and the large scenario. */
  static void commands() {
    MarkdownTable table = new MarkdownTable("Whole commands", "Command", "Result");
    table.row("evaluate europe200", time(words("evaluate europe200")) + " s");
    Path folder = Scenarios.ROOT.resolve("runtime/benchmarks/target/large-" + System.nanoTime());
    List<String> init = words("init " + Scenarios.GENERATED.get("large"));
    init.add(folder.toString());
    run(init);
    String large = folder.resolve("scenario.json").toString();
    table.row("evaluate large", time(List.of("evaluate", large)) + " s");
    String result = run(List.of("optimize", large, "--time", "10s", "--json"));
    table.row(
        "optimize large --time 10s",
        String.format(
            Locale.ROOT,
            "SGM %.4f, from %.4f",
            sgm(result, "kpis"),
            sgm(result, "conventionalKpis")));
    long start = System.nanoTime();
    run(words("compare europe200"));
    table.row("compare europe200", Math.round((System.nanoTime() - start) / 1e9) + " s");
  }

  private static List<String> words(String line) {
    return new ArrayList<>(List.of(line.split(" ")));
  }

  private static double sgm(String json, String key) {
    JsonObject result = JsonParser.parseString(json).getAsJsonObject();
    return result.getAsJsonObject(key).get("sgm").getAsDouble();
  }

  private static String time(List<String> words) {
    return new Series(
            repeat -> {
              long start = System.nanoTime();
              run(words);
              return (System.nanoTime() - start) / 1e9;
            })
        .show("%.2f");
  }

  private static String run(List<String> words) {
    ProcessBuilder builder = new ProcessBuilder(Scenarios.ROOT.resolve("beamplan").toString());
    builder.command().addAll(words);
    builder.environment().put("BEAMPLAN_OPTS", "-Xmx1g");
    try {
      Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(words + " failed");
      }
      return out;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
