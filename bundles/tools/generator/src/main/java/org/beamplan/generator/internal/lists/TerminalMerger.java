package org.beamplan.generator.internal.lists;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.files.ExtraColumns;
import org.beamplan.files.Samples;
import org.beamplan.files.Sampling;
import org.beamplan.files.SizeLimits;

/**
 * Joins the rows of the terminal lists into terminals and slots. In a list without times, every row
 * is a terminal of its own. Else rows that agree in all that they say of it are one terminal.
 */
public final class TerminalMerger {
  private final List<TerminalFile> files;
  private final List<String> warnings;
  private final String place;
  private final boolean comeAndGo;
  private final Samples samples;
  private final Map<Site, Integer> indexes = new HashMap<>();
  private final List<Site> sites = new ArrayList<>();
  private final List<String> otherHeaders;

  /** By site, from its first row. */
  private final List<List<String>> otherCells = new ArrayList<>();

  /** The slots of the files that have been added. */
  private final Set<String> earlierSlots = new HashSet<>();

  private TerminalMerger(List<TerminalFile> files, Sampling sampling, List<String> warnings) {
    this.files = files;
    this.warnings = warnings;
    place = files.size() == 1 ? files.get(0).place : "--terminal-list";
    comeAndGo = files.size() > 1 || files.get(0).hasTimes;
    samples = new Samples(sampling);
    otherHeaders =
        files.stream().flatMap(file -> file.otherColumns.headers().stream()).distinct().toList();
  }

  /** Reads one list, or one for each slot. */
  public static ListedTerminals read(List<Path> paths, ListReading reading, List<String> warnings) {
    Problems problems = new Problems();
    Set<String> places = new HashSet<>();
    List<TerminalFile> lists = new ArrayList<>();
    for (Path path : paths) {
      if (!places.add(reading.files().name(path))) {
        problems.add("--terminal-list", "names " + reading.files().name(path) + " twice");
      } else if (!problems.full()) {
        problems.attempt(() -> lists.add(TerminalFile.read(path, reading, warnings)));
      }
    }
    problems.throwIfAny();
    return new TerminalMerger(lists, reading.sampling(), warnings).merged();
  }

  private ListedTerminals merged() {
    List<String> ofFiles =
        files.size() == 1
            ? List.of("")
            : FileTimes.of(files.stream().map(file -> file.place).toList());
    for (int index = 0; index < files.size(); index++) {
      add(files.get(index), ofFiles.get(index));
    }
    Samples.Slots slots =
        files.get(0).columns.isEmpty()
            ? null
            : samples.slots(sites.stream().map(site -> comeAndGo ? site.id() : "").toList());
    List<Integer> kept =
        slots == null ? IntStream.range(0, sites.size()).boxed().toList() : slots.sites();
    if (kept.size() > SizeLimits.TERMINALS) {
      throw new InputException(
          place, Wording.format("has more than the limit of %,d terminals", SizeLimits.TERMINALS));
    }
    List<Site> terminals = kept.stream().map(sites::get).toList();
    return new ListedTerminals(
        place,
        ListIds.distinct(terminals.stream().map(Site::id).toList(), place, warnings),
        terminals,
        slots == null ? null : ListedDemand.of(place, slots),
        comeAndGo,
        new ExtraColumns(
            otherHeaders,
            otherHeaders.isEmpty() ? List.of() : kept.stream().map(otherCells::get).toList()));
  }

  private void add(TerminalFile file, String ofFile) {
    if (comeAndGo && file.columns.isEmpty()) {
      List<String> others = file.otherColumns.headers();
      throw new InputException(
          file.place,
          (file.hasTimes ? "has a column of hours or slots" : "stands for a time slot")
              + ", but no column of demand; name it with --column demand=HEADER"
              + (file.hasTimes
                  ? ", or leave the times out with --column slot= to get modelled demand"
                  : "")
              + (others.isEmpty() ? "" : ". Its other columns are " + UserText.list(others)));
    }
    Map<String, List<String>> slotsOfTime = new LinkedHashMap<>();
    for (int row = 0; row < file.sites.size(); row++) {
      int index = row;
      int site =
          comeAndGo
              ? indexes.computeIfAbsent(file.sites.get(row), first -> newSite(file, index))
              : newSite(file, row);
      String time = file.times.get(row);
      List<String> slots =
          slotsOfTime.computeIfAbsent(
              time, first -> slotNames(file, file.hasTimes ? time : ofFile));
      for (int column = 0; column < slots.size(); column++) {
        samples.add(
            slots.get(column),
            site,
            file.demand.get(row)[column],
            () -> file.hasTimes ? file.place + ", row " + file.firstRows.get(time) : file.place);
      }
    }
    List<String> own = slotsOfTime.values().stream().flatMap(List::stream).toList();
    own.stream()
        .filter(earlierSlots::contains)
        .findFirst()
        .ifPresent(
            slot ->
                warnings.add(
                    file.place
                        + " and an earlier list both have the slot '"
                        + slot
                        + "'; their rows are added up, unless a column day tells them apart"));
    earlierSlots.addAll(own);
  }

  /** With several columns of demand, each one's name follows the time of the row or the file. */
  private static List<String> slotNames(TerminalFile file, String time) {
    return file.columns.size() == 1 && !time.isEmpty()
        ? List.of(time)
        : file.columns.stream().map(column -> (time + " " + column).strip()).toList();
  }

  private int newSite(TerminalFile file, int row) {
    sites.add(file.sites.get(row));
    ExtraColumns own = file.otherColumns;
    if (!otherHeaders.isEmpty()) {
      otherCells.add(
          otherHeaders.stream()
              .map(own.headers()::indexOf)
              .map(column -> column < 0 ? "" : own.rows().get(row).get(column))
              .toList());
    }
    return sites.size() - 1;
  }
}
