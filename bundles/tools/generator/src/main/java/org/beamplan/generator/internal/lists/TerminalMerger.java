package org.beamplan.generator.internal.lists;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.TerminalDemand;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Wording;
import org.beamplan.files.ExtraColumns;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.UserFiles;
import org.beamplan.generator.internal.geography.SatelliteView;

/**
 * Joins the rows of the terminal lists into terminals and slots. A period is the rows of one hour
 * or slot, or else of one file. Within a period, every row is a terminal of its own, even if it
 * equals another. So no row and no demand is lost. A period gives one slot for each demand column.
 */
public final class TerminalMerger {
  private final List<TerminalFile> files;
  private final List<String> warnings;
  private final String place;
  private final Map<String, Period> periods = new LinkedHashMap<>();
  private final Map<Site, Integer> firstTerminalAt = new HashMap<>();

  /** Where a site stands several times in one period: the further terminals, by the first. */
  private final Map<Integer, List<Integer>> furtherTerminals = new HashMap<>();

  private final List<Site> terminals = new ArrayList<>();
  private final List<String> otherHeaders;
  private final List<List<String>> otherCells = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent")
  private record Request(int terminal, double[] mbps) {}

  private static final class Period {
    private final TerminalFile firstFile;
    private final List<Request> requests = new ArrayList<>();

    /** The first terminals of the sites seen so far, and how often each was seen again. */
    private final BitSet seen = new BitSet();

    private final Map<Integer, Integer> repeats = new HashMap<>();

    Period(TerminalFile firstFile) {
      this.firstFile = firstFile;
    }
  }

  TerminalMerger(List<TerminalFile> files, List<String> warnings) {
    this.files = files;
    this.warnings = warnings;
    place = files.size() == 1 ? files.get(0).place : "--terminal-list";
    otherHeaders =
        files.stream().flatMap(file -> file.otherColumns.headers().stream()).distinct().toList();
  }

  ListedTerminals merged() {
    boolean comeAndGo = files.size() > 1 || files.get(0).hasTimes();
    if (comeAndGo) {
      requireDemand();
    }
    Set<TimeCells> times = new HashSet<>();
    files.stream().filter(TerminalFile::hasTimes).forEach(file -> times.addAll(file.times));
    Function<TimeCells, String> naming = TimeCells.naming(times);
    List<String> fileNames = comeAndGo ? fileNames() : List.of("");
    for (int index = 0; index < files.size(); index++) {
      String fileName = fileNames.get(index);
      add(files.get(index), files.get(index).hasTimes() ? naming : time -> fileName);
    }
    return new ListedTerminals(
        place,
        ListIds.distinct(terminals.stream().map(Site::id).toList(), place, warnings),
        terminals,
        files.get(0).demand.rows().isEmpty() ? null : demand(),
        comeAndGo,
        new ExtraColumns(otherHeaders, otherCells));
  }

  private void requireDemand() {
    for (TerminalFile file : files) {
      if (file.demand.rows().isEmpty()) {
        List<String> others = file.otherColumns.headers();
        throw new InputException(
            file.place,
            (file.hasTimes() ? "has a column of hours or slots" : "stands for a time slot")
                + ", but no column of demand; name it with --column demand=HEADER"
                + (others.isEmpty()
                    ? ""
                    : ". Its other columns are '" + String.join("', '", others) + "'"));
      }
    }
  }

  /** Each file's name without its ending. Where two are the same, their folders are added. */
  private List<String> fileNames() {
    List<List<String>> paths =
        files.stream()
            .map(file -> file.place.replaceFirst("\\.\\p{Alpha}\\p{Alnum}*(?=#|$)", ""))
            .map(path -> List.of(path.split("[/\\\\]", -1)))
            .toList();
    int deepest = paths.stream().mapToInt(List::size).max().orElseThrow();
    for (int depth = 1; depth <= deepest; depth++) {
      int kept = depth;
      List<String> names =
          paths.stream()
              .map(
                  path ->
                      String.join("/", path.subList(Math.max(0, path.size() - kept), path.size())))
              .toList();
      if (Set.copyOf(names).size() == names.size()) {
        return names;
      }
    }
    return files.stream().map(file -> file.place).toList();
  }

  private void add(TerminalFile file, Function<TimeCells, String> naming) {
    Map<TimeCells, Period> byTime = new HashMap<>();
    List<double[]> demand = file.demand.rows();
    Set<String> shared = new LinkedHashSet<>();
    for (int row = 0; row < file.sites.size(); row++) {
      Period period =
          byTime.computeIfAbsent(
              file.times.get(row), time -> period(naming.apply(time), file, shared));
      int terminal = terminal(file, row, period);
      if (!demand.isEmpty()) {
        period.requests.add(new Request(terminal, demand.get(row)));
      }
    }
    if (!shared.isEmpty()) {
      warnings.add(
          file.place
              + " and an earlier list both have the slot '"
              + shared.iterator().next()
              + (shared.size() == 1 ? "'" : "' and " + (shared.size() - 1) + " more")
              + "; their rows are added up, unless a column day tells them apart");
    }
  }

  private Period period(String name, TerminalFile file, Set<String> shared) {
    Period period = periods.computeIfAbsent(name, unused -> new Period(file));
    if ((long) periods.size() * Math.max(1, file.demand.slots().size()) > SizeLimits.SLOTS) {
      throw new InputException(
          place,
          "has more than the limit of "
              + SizeLimits.SLOTS
              + " time slots; if a column is no slot, say --column ignore=HEADER");
    }
    if (!period.firstFile.demand.slots().equals(file.demand.slots())) {
      throw new InputException(
          file.place,
          Wording.format(
              "shares the slot '%s' with %s, but has other demand columns",
              name, period.firstFile.place));
    }
    if (!period.firstFile.equals(file)) {
      shared.add(name);
    }
    return period;
  }

  private int terminal(TerminalFile file, int row, Period period) {
    int first =
        firstTerminalAt.computeIfAbsent(file.sites.get(row), site -> newTerminal(file, row));
    if (!period.seen.get(first)) {
      period.seen.set(first);
      return first;
    }
    int repeat = period.repeats.merge(first, 1, Integer::sum);
    List<Integer> further = furtherTerminals.computeIfAbsent(first, unused -> new ArrayList<>());
    if (further.size() < repeat) {
      further.add(newTerminal(file, row));
    }
    return further.get(repeat - 1);
  }

  /** A terminal takes its other columns from its first row. */
  private int newTerminal(TerminalFile file, int row) {
    if (terminals.size() == SizeLimits.TERMINALS) {
      throw new InputException(
          place, Wording.format("has more than the limit of %,d terminals", SizeLimits.TERMINALS));
    }
    terminals.add(file.sites.get(row));
    ExtraColumns own = file.otherColumns;
    if (!otherHeaders.isEmpty()) {
      otherCells.add(
          otherHeaders.stream()
              .map(own.headers()::indexOf)
              .map(column -> column < 0 ? "" : own.rows().get(row).get(column))
              .toList());
    }
    return terminals.size() - 1;
  }

  private ListedDemand demand() {
    List<String> slots = new ArrayList<>();
    List<TerminalDemand> bySlot = new ArrayList<>();
    for (String name : ListIds.inOrder(periods.keySet())) {
      Period period = Objects.requireNonNull(periods.get(name));
      List<Request> requests = period.requests;
      requests.sort(Comparator.comparingInt(Request::terminal));
      List<String> columns = period.firstFile.demand.slots();
      for (int column = 0; column < Math.max(1, columns.size()); column++) {
        boolean nameAlone = columns.isEmpty() || (columns.size() == 1 && !name.isEmpty());
        slots.add(nameAlone ? name : (name + " " + columns.get(column)).strip());
        int index = column;
        bySlot.add(
            TerminalDemand.of(
                requests.size(),
                i -> requests.get(i).terminal(),
                i -> requests.get(i).mbps()[index]));
      }
    }
    return new ListedDemand(place, slots.equals(List.of("")) ? List.of() : slots, bySlot);
  }

  /**
   * Reads one list, or one for each slot.
   *
   * @param demandColumns the headers that hold a slot each, if the user names them
   */
  public static ListedTerminals read(
      UserFiles files,
      List<Path> paths,
      List<String> demandColumns,
      SatelliteView view,
      List<String> warnings) {
    Problems problems = new Problems();
    Set<String> places = new HashSet<>();
    List<TerminalFile> lists = new ArrayList<>();
    for (Path path : paths) {
      if (!places.add(files.name(path))) {
        problems.add("--terminal-list", "names " + files.name(path) + " twice");
      } else if (!problems.full()) {
        problems.attempt(
            () -> lists.add(new TerminalFile(files, path, demandColumns, view, warnings)));
      }
    }
    problems.throwIfAny();
    return new TerminalMerger(lists, warnings).merged();
  }
}
