package org.beamplan.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beamplan.engine.UnknownNames;

/** Runs the named parts, or all that need no argument, and prints their tables. */
public final class Main {
  /** The parts that are followed by the folder of another installation. */
  private static final Map<String, Consumer<Installation>> AGAINST =
      new TreeMap<>(
          Map.of(
              "baseline", SearchBenchmarks::baseline, "safeguards", SearchBenchmarks::safeguards));

  private Main() {}

  /** The arguments name parts. */
  public static void main(String[] args) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("evaluators", EvaluatorBenchmarks::run);
    parts.put("threads", SearchBenchmarks::threads);
    parts.put("busy", SearchBenchmarks::busy);

    parts.put("rival", SearchBenchmarks::rival);
    parts.put("limits", SearchBenchmarks::limits);
    parts.put("payloads", SearchBenchmarks::payloads);
    parts.put("wiring", WiringBenchmarks::run);
    parts.put("flight", FlightBenchmarks::run);
    parts.put("commands", ProcessBenchmarks::commands);
    parts.put("speed-up", SpeedUpBenchmark::speedUp);

    List<Runnable> chosen = new ArrayList<>(args.length == 0 ? parts.values() : List.of());
    for (Iterator<String> words = List.of(args).iterator(); words.hasNext(); ) {
      String name = words.next();
      Consumer<Installation> against = AGAINST.get(name);
      if (against != null) {
        require(words.hasNext(), "the part " + name + " needs the folder of another installation");
        Installation other = new Installation(Path.of(words.next()));
        require(Files.isRegularFile(other.launcher()), "there is no launcher " + other.launcher());
        chosen.add(() -> against.accept(other));
      } else {
        List<String> known =
            Stream.concat(parts.keySet().stream(), AGAINST.keySet().stream()).toList();
        require(parts.containsKey(name), UnknownNames.unknown("part", name, known));
        chosen.add(Objects.requireNonNull(parts.get(name)));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "Java %s, %s, %d cores%n",
        Runtime.version(),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    chosen.forEach(Runnable::run);
    // An open library would keep the JVM alive.
    System.exit(0);
  }

  private static void require(boolean condition, String error) {
    if (!condition) {
      System.err.println("error: " + error);
      System.exit(2);
    }
  }
}
