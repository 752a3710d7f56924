package org.beamplan.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.beamplan.engine.UnknownNames;

/** Runs the named parts, or all, and prints their tables. */
public final class Main {
  private Main() {}

  /** The arguments name parts. */
  public static void main(String[] args) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("evaluators", EvaluatorCosts::run);
    parts.put("targets", ProcessBenchmarks::targets);
    parts.put("commands", ProcessBenchmarks::commands);
    parts.put("speed-up", QualityBenchmarks::speedUp);
    parts.put("time", QualityBenchmarks::againstTime);
    parts.put("objectives", QualityBenchmarks::byObjective);
    List<String> chosen = args.length == 0 ? List.copyOf(parts.keySet()) : List.of(args);
    for (String name : chosen) {
      if (!parts.containsKey(name)) {
        System.err.println("error: " + UnknownNames.unknown("part", name, parts.keySet()));
        System.exit(2);
      }
    }
    System.out.printf(
        "Java %s, %s, %d cores%n",
        Runtime.version(),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    chosen.forEach(name -> Objects.requireNonNull(parts.get(name)).run());
  }
}
