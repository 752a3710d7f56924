package org.beamplan.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Searches in fresh processes. */
final class SearchBenchmarks {
  private static final String EUROPE = "europe200";

  /** Besides europe200, two scenarios on which {@code fast} was not tuned. */
  private static final List<String> JUDGED = List.of(EUROPE, "asia", "day");

  private SearchBenchmarks() {}

  private static FreshSearch paper(String scenario, double seconds, int threads, String... words) {
    return FreshSearch.of(scenario, seconds, threads, words).paper(Installation.CHECKOUT);
  }

  static void payloads() {
    FreshSearch.compare(
        "Payloads under the safeguards",
        Stream.of("full", "digital", "bandwidth", "power", "digital --objective carried")
            .map(words -> FreshSearch.of(EUROPE, 10, 2, ("--payload " + words).split(" ")))
            .toList());
  }

  static void limits() {
    FreshSearch.compare(
        "Floors and limits",
        Stream.of("floors.ofDemand=0.4", "floors.ofConventional=1", "limits.maxBlocks=1")
            .map(set -> paper(EUROPE, 10, 2, "--set", set))
            .toList());
  }

  /** This build beside another installation, with equal budgets. */
  static void baseline(Installation other) {
    FreshSearch.compare(
        "Against " + other.run(List.of("--version")).strip(),
        Stream.of(EUROPE, "large", "asia")
            .map(name -> FreshSearch.of(name, 5, 2))
            .flatMap(search -> Stream.of(Installation.CHECKOUT, other).map(search::paper))
            .toList());
  }

  /**
   * This build under the safeguards, beside another that has only their floor and twice the time.
   */
  static void safeguards(Installation other) {
    List<FreshSearch> searches = new ArrayList<>();
    for (String name : JUDGED) {
      for (String id : List.of("full", "digital", "bandwidth")) {
        searches.add(
            FreshSearch.of(name, 10, 2, "--payload", id, "--set", "floors.ofConventional=1")
                .paper(other));
        searches.add(FreshSearch.of(name, 5, 2, "--payload", id));
        searches.add(FreshSearch.of(name, 2, 2, "--payload", id));
      }
    }
    FreshSearch.compare("Safeguards against " + other.run(List.of("--version")).strip(), searches);
  }

  /** Two threads, beside one that has half as much time again. */
  static void threads() {
    FreshSearch.compare(
        "Threads",
        Stream.of(EUROPE, "large", "asia", "day")
            .flatMap(name -> Stream.of(paper(name, 10, 2), paper(name, 15, 1)))
            .toList());
  }

  /** Searches beside other work, which keeps one thread spinning for each core. */
  static void busy() {
    ExecutorService others = Executors.newCachedThreadPool();
    try {
      for (int core = 0; core < Runtime.getRuntime().availableProcessors(); core++) {
        others.execute(SearchBenchmarks::spin);
      }
      FreshSearch.compare(
          "A busy machine",
          List.of(paper(EUROPE, 5, 1), paper(EUROPE, 5, 4), FreshSearch.of("large", 5, 2)));
    } finally {
      others.shutdownNow();
    }
  }

  private static void spin() {
    while (!Thread.currentThread().isInterrupted()) {
      Thread.onSpinWait();
    }
  }

  /** Timefold under the safeguards, beside {@code fast} with shorter budgets. */
  static void rival() {
    String folder = Installation.ROOT.resolve("runtime/benchmarks/timefold/target").toString();
    List<FreshSearch> searches = new ArrayList<>();
    for (String name : JUDGED) {
      searches.add(FreshSearch.of(name, 30, 1, "--plugins", folder, "--optimizer", "timefold"));
      DoubleStream.of(0.5, 1, 1.5, 3)
          .forEach(seconds -> searches.add(FreshSearch.of(name, seconds, 1)));
    }
    FreshSearch.compare("Timefold", searches);
  }
}
