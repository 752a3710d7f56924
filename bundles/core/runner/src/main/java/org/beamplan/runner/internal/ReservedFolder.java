package org.beamplan.runner.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Beam;
import org.beamplan.engine.Wording;
import org.beamplan.files.FolderLock;
import org.beamplan.files.Json;
import org.beamplan.files.Outputs;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.ReportWriter;
import org.beamplan.files.ResultFiles;
import org.beamplan.files.ScenarioCopy;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.ResultFolder;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.Schedule;
import org.beamplan.runner.OpenSimulation;

/**
 * An output folder under a lock. At any moment it holds one whole run, or is marked as unfinished.
 */
public final class ReservedFolder implements ResultFolder {
  private static final String PLANS = "plans";
  private static final String TERMINALS = "terminals";
  private static final String TERMINAL_TABLE = "terminal-capacity.csv";
  private static final String MARKER = "UNFINISHED.txt";
  private static final int LONGEST_NAME = 40;

  private final Path directory;
  private final OpenSimulation simulation;
  private final ReportWriter reports;
  private final Outputs outputs;
  private final FolderLock lock;
  private final WrittenFiles written;
  private final List<String> warnings;
  private final Set<Integer> savedParts = new HashSet<>();

  /** Takes the folder's lock. */
  public ReservedFolder(Path directory, OpenSimulation simulation, ReportWriter reports) {
    this.directory = directory;
    this.simulation = simulation;
    this.reports = reports;
    outputs = Outputs.protecting(simulation.input().inputs());
    outputs.check(directory, List.of(ReportWriter.FILE, MARKER, WrittenFiles.LIST));
    if (Stream.of("manifest.json", "runs.csv").map(directory::resolve).allMatch(Files::exists)) {
      throw new InputException(
          directory.toString(), "holds a study, and a folder holds one run; choose another folder");
    }
    lock = FolderLock.take(directory, PLANS, TERMINALS);
    warnings = new ArrayList<>(lock.warnings());
    written = new WrittenFiles(directory, outputs);
  }

  /** Such as plans/20_19-00.json. The number keeps the order, and alike names apart. */
  static String planFile(String slot, int index, int count) {
    return PLANS + "/" + stem(slot, index, count) + ".json";
  }

  private static String terminalFile(String stem) {
    return TERMINALS + "/" + stem + ".csv";
  }

  private static String stem(String slot, int index, int count) {
    String name = slot.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
    int digits = Math.max(2, Integer.toString(count).length());
    return Wording.format(
        "%0" + digits + "d%s%s",
        index + 1,
        name.isEmpty() ? "" : "_",
        name.substring(0, Math.min(name.length(), LONGEST_NAME)));
  }

  @Override
  public void check(Content content, Request request) {
    if (content == Content.DESIGN) {
      checkedCopy();
      return;
    }
    outputs.check(
        directory,
        content == Content.RESULT
            ? Stream.concat(ResultFiles.RESULT_NAMES.stream(), Stream.of(TERMINAL_TABLE)).toList()
            : ResultFiles.COMPARISON_NAMES);
    if (content == Content.SCHEDULE) {
      List<String> slots = RequestedRuns.slotsOrAll(request, simulation.scenario());
      outputs.check(
          directory.resolve(PLANS),
          IntStream.range(0, slots.size())
              .mapToObj(index -> stem(slots.get(index), index, slots.size()) + ".json")
              .toList());
    }
  }

  @Override
  public synchronized List<String> save(Result result) {
    Map<String, String> texts = new LinkedHashMap<>(ResultFiles.texts(result));
    texts.put(TERMINAL_TABLE, ResultFiles.text(simulation.terminals(result)));
    return finish(texts, List.of());
  }

  @Override
  public synchronized List<String> save(Comparison comparison) {
    List<RunOutcome> runs = comparison.runs();
    for (int index = 0; index < runs.size(); index++) {
      if (runs.get(index) instanceof Result result) {
        String name = stem(result.slot(), index, runs.size()) + "_" + result.payload();
        replace(Map.of(terminalFile(name), ResultFiles.text(simulation.terminals(result))));
      }
    }
    return finish(
        ResultFiles.texts(comparison),
        comparison.results().isEmpty() ? List.of() : List.of(TERMINALS + "/"));
  }

  @Override
  public synchronized List<String> save(Schedule schedule) {
    List<RunOutcome> runs = schedule.runs();
    for (int index = 0; index < runs.size(); index++) {
      if (runs.get(index) instanceof Result result && !savedParts.contains(index)) {
        savePart(result, index, runs.size());
      }
    }
    List<String> folders = List.of(PLANS + "/", TERMINALS + "/");
    return finish(
        ResultFiles.texts(schedule.comparison()), savedParts.isEmpty() ? List.of() : folders);
  }

  @Override
  public synchronized List<String> save(Design design) {
    ScenarioCopy copy = checkedCopy();
    if (!design.beams().stream()
        .map(Design.BeamWiring::beam)
        .toList()
        .equals(simulation.scenario().beams().stream().map(Beam::id).toList())) {
      throw new InputException("the design", "is for another scenario, " + design.scenario());
    }
    Map<String, String> texts = Map.of(ResultFiles.DESIGN, Json.document(ResultFiles.json(design)));
    replace(texts);
    // The scenario is the user's from now on, so no later run removes it.
    return finish(
        texts,
        copy.write(
            directory,
            design.beams().stream().map(Design.BeamWiring::twtaAfter).toList(),
            outputs));
  }

  /** A design may replace the scenario of an earlier design, but no other. */
  private ScenarioCopy checkedCopy() {
    ScenarioCopy copy = simulation.copy();
    outputs.check(
        directory, Stream.concat(copy.names().stream(), Stream.of(ResultFiles.DESIGN)).toList());
    Optional<String> taken =
        copy.names().stream()
            .filter(name -> Files.exists(directory.resolve(name)))
            .reduce((first, last) -> last);
    if (taken.isPresent() && !Files.exists(directory.resolve(ResultFiles.DESIGN))) {
      throw new InputException(
          directory.resolve(taken.get()).toString(),
          "exists and would be overwritten; choose another output folder");
    }
    return copy;
  }

  @Override
  public synchronized void savePart(Result result, int index, int count) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put(planFile(result.slot(), index, count), PlanFiles.text(result.plan()));
    texts.put(
        terminalFile(stem(result.slot(), index, count)),
        ResultFiles.text(simulation.terminals(result)));
    replace(texts);
    savedParts.add(index);
  }

  /** Writes files of this run, and only then removes those of the run before. */
  private void replace(Map<String, String> texts) {
    outputs.check(directory, texts.keySet());
    if (!Files.exists(directory.resolve(MARKER))) {
      outputs.write(
          directory.resolve(MARKER),
          "The run that is saved in this folder has not ended, or was killed. Its files are not complete.\n");
    }
    boolean heldRun = written.anyEarlier();
    written.write(texts);
    written
        .removeEarlier()
        .forEach(
            name ->
                warnings.add(
                    directory.resolve(name)
                        + " is left from an earlier run; it stays because it was changed or is an input"));
    if (heldRun) {
      directory.resolve(ReportWriter.FILE).toFile().delete();
    }
  }

  private List<String> finish(Map<String, String> texts, List<String> savedBefore) {
    replace(texts);
    outputs.check(directory, List.of(ReportWriter.FILE));
    reports.write(directory);
    directory.resolve(MARKER).toFile().delete();
    written.endRun();
    savedParts.clear();
    return Stream.of(savedBefore, texts.keySet(), List.of(ReportWriter.FILE))
        .flatMap(Collection::stream)
        .toList();
  }

  @Override
  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public void close() {
    lock.close();
  }
}
