package org.beamplan.report.internal;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.engine.Wording;
import org.beamplan.files.FlightFiles;
import org.beamplan.files.Json;
import org.beamplan.files.ResultFiles;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.UserFiles;
import org.beamplan.report.internal.RunData.SavedRun;
import org.beamplan.report.study.StudySummary;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Flight;
import org.beamplan.run.Result;
import org.beamplan.run.Sellable;

/** Finds and checks what a folder holds, and makes the page for it. */
public final class SavedResults {
  private static final String SUMMARY = "summary.json";
  private static final List<String> MAP = List.of("world.js");

  /** The files from which a page can be made. */
  public static final List<String> SOURCES =
      List.of(
          ResultFiles.COMPARISON,
          ResultFiles.RESULT,
          SUMMARY,
          ResultFiles.DESIGN,
          FlightFiles.FLIGHT,
          FlightFiles.SELLABLE);

  private SavedResults() {}

  /** The page for one of the {@link #SOURCES} in the directory. */
  public static Page page(Path directory, Path source) {
    if (source.endsWith(SUMMARY)) {
      StudySummary summary =
          StudySummary.read(new UserFiles(Path.of("")).json(source, SizeLimits.RESULT_BYTES));
      JsonObject data = Json.tree(summary).getAsJsonObject();
      ResultData.keepDigits(data.getAsJsonObject("study"), "firstSeed");
      return new Page(summary.scenario() + ": Beamplan study", "study/main.js", List.of(), data);
    }
    if (source.endsWith(FlightFiles.FLIGHT)) {
      Flight flight = FlightFiles.flight(source);
      return new Page(
          flight.scenario() + ": Beamplan simulation",
          "flight/main.js",
          MAP,
          FlightData.of(flight));
    }
    if (source.endsWith(FlightFiles.SELLABLE)) {
      Sellable sellable = FlightFiles.sellable(source);
      if (sellable.results().isEmpty()) {
        throw new InputException(source.toString(), "is damaged: it holds no result");
      }
      JsonObject data = Json.tree(sellable).getAsJsonObject();
      return new Page(
          sellable.scenario() + ": Beamplan capacity", "loads/main.js", List.of(), data);
    }
    return source.endsWith(ResultFiles.DESIGN)
        ? designPage(directory, source)
        : runsPage(directory, source);
  }

  private static Page runsPage(Path directory, Path source) {
    Comparison comparison = ResultFiles.read(directory);
    requireSameBeams(comparison.results(), index -> source + ", results[" + index + "].beams");
    List<SavedRun> runs =
        source.endsWith(ResultFiles.RESULT)
            ? List.of(
                new SavedRun(
                    comparison.results().get(0),
                    directory.resolve("terminal-capacity.csv"),
                    Map.of()))
            : withTerminalFiles(comparison, directory);
    PageData page = new PageData();
    page.admits(comparison.failures(), Long.MAX_VALUE);
    JsonObject data = RunData.of(runs, source, page);
    data.add("failures", Json.tree(comparison.failures()));
    String scenario =
        comparison.results().stream().findFirst().map(first -> first.scenario() + ": ").orElse("");
    return new Page(scenario + "Beamplan report", "results/main.js", MAP, page.complete(data));
  }

  /**
   * Finds each result's file of terminals, as compare or schedule names it. The number in that name
   * also counts the failed runs. Their places are not saved, so each possible number is tried.
   */
  private static List<SavedRun> withTerminalFiles(Comparison comparison, Path directory) {
    List<SavedRun> runs = new ArrayList<>();
    Set<Path> taken = new HashSet<>();
    int failures = comparison.failures().size();
    for (Result result : comparison.results()) {
      String payload = result.payload().replaceAll("[^\\w.-]", "");
      Path file =
          IntStream.rangeClosed(runs.size(), runs.size() + failures)
              .mapToObj(index -> ResultFiles.stem(result.slot(), index, comparison.runs().size()))
              .flatMap(stem -> Stream.of(stem, stem + "_" + payload))
              .map(name -> directory.resolve("terminals/" + name + ".csv"))
              .filter(path -> Files.exists(path) && !taken.contains(path))
              .findFirst()
              .orElse(null);
      taken.add(file);
      runs.add(new SavedRun(result, file, Map.of()));
    }
    return runs;
  }

  /** A design is drawn as a comparison of two runs in each slot. */
  private static Page designPage(Path directory, Path source) {
    Design design = ResultFiles.design(source);
    List<SavedRun> runs = new ArrayList<>();
    for (Design.SlotGain slot : design.slots()) {
      String stem =
          "terminals/" + ResultFiles.stem(slot.slot(), runs.size() / 2, design.slots().size());
      Map<String, Object> chosen = Map.of("chosen", slot.chosen());
      runs.add(new SavedRun(slot.before(), directory.resolve(stem + "_before.csv"), chosen));
      runs.add(new SavedRun(slot.after(), directory.resolve(stem + "_after.csv"), chosen));
    }
    requireSameBeams(
        runs.stream().map(SavedRun::result).toList(),
        index ->
            Wording.format(
                "%s, slots[%s].%s.beams", source, index / 2, index % 2 == 0 ? "before" : "after"));
    PageData page = new PageData();
    JsonObject facts = new JsonObject();
    facts.addProperty("designer", design.designer());
    facts.addProperty("changed", design.changed());
    facts.addProperty("stoppedEarly", design.stoppedEarly());
    facts.add("warnings", Json.tree(design.warnings()));
    facts.add("changes", Json.tree(design.changes()));
    facts.add("provenance", Json.tree(design.provenance()));
    facts.add(
        "moves",
        TerminalData.table(
            design.terminals().stream()
                .filter(move -> !move.beamBefore().equals(move.beamAfter()))
                .toList(),
            List.of(move -> move.carriedAfterMbps() - move.carriedBeforeMbps()),
            page,
            PageData.MOST_BYTES / 3));
    JsonObject data = RunData.of(runs, source, page);
    data.add("design", facts);
    return new Page(
        design.scenario() + ": Beamplan design", "design/main.js", MAP, page.complete(data));
  }

  /** The page draws all runs over the same beams. */
  private static void requireSameBeams(List<Result> results, IntFunction<String> place) {
    for (int i = 1; i < results.size(); i++) {
      if (!beamIds(results.get(i)).equals(beamIds(results.get(0)))) {
        throw new InputException(
            place.apply(i), "are not the beams of the first result; all must be of one scenario");
      }
    }
  }

  private static List<String> beamIds(Result result) {
    return result.beams().stream().map(BeamResult::beam).toList();
  }
}
