package org.beamplan.report.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.engine.Wording;
import org.beamplan.files.Json;
import org.beamplan.files.ResultFiles;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.UserFiles;
import org.beamplan.report.study.StudySummary;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Result;

/** Finds and checks what a folder holds, and makes the page for it. */
public final class SavedResults {
  private static final String SUMMARY = "summary.json";

  /** The files from which a page can be made. */
  public static final List<String> SOURCES =
      List.of(ResultFiles.COMPARISON, ResultFiles.RESULT, SUMMARY, ResultFiles.DESIGN);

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
    if (source.endsWith(ResultFiles.DESIGN)) {
      return designPage(source);
    }
    Comparison comparison = ResultFiles.read(directory);
    requireSameBeams(comparison.results(), index -> source + ", results[" + index + "].beams");
    JsonObject data = ShownSlots.data(comparison.results(), source, (index, json) -> {});
    data.add("failures", Json.tree(comparison.failures()));
    String scenario =
        comparison.results().stream().findFirst().map(first -> first.scenario() + ": ").orElse("");
    return new Page(scenario + "Beamplan report", "results/main.js", List.of("world.js"), data);
  }

  /** A design is drawn as a comparison of two runs in each slot. */
  private static Page designPage(Path source) {
    Design design = ResultFiles.design(source);
    List<Result> results =
        design.slots().stream().flatMap(slot -> Stream.of(slot.before(), slot.after())).toList();
    requireSameBeams(
        results,
        index ->
            Wording.format(
                "%s, slots[%s].%s.beams", source, index / 2, index % 2 == 0 ? "before" : "after"));
    JsonObject data =
        ShownSlots.data(
            results,
            source,
            (index, json) -> {
              boolean old = index % 2 == 0;
              json.addProperty("label", old ? "old wiring" : "new wiring");
              json.addProperty("reference", old);
              json.addProperty("chosen", design.slots().get(index / 2).chosen());
              json.add("provenance", Json.tree(design.provenance()));
            });
    JsonObject facts = new JsonObject();
    facts.addProperty("designer", design.designer());
    facts.addProperty("changed", design.changed());
    facts.addProperty("stoppedEarly", design.stoppedEarly());
    facts.add("warnings", Json.tree(design.warnings()));

    data.add("design", facts);
    return new Page(
        design.scenario() + ": Beamplan design", "design/main.js", List.of("world.js"), data);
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
