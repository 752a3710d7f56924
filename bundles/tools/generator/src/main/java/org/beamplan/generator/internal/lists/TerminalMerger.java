package org.beamplan.generator.internal.lists;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Row;
import org.beamplan.api.scenario.Position;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.files.Columns;
import org.beamplan.files.DemandFile;
import org.beamplan.files.ExtraColumns;
import org.beamplan.files.Samples;
import org.beamplan.files.SizeLimits;

/**
 * Joins the rows of the terminal lists into terminals and slots. In a list without times, every row
 * is a terminal of its own. Else rows that agree in all that they say of it are one terminal.
 */
public final class TerminalMerger {
  private static final Column ID = Columns.optional(Columns.TERMINAL_ID);
  private static final Column BEAM = Columns.optional(Columns.BEAM);
  private static final List<Column> COLUMNS =
      List.of(ID, Columns.LATITUDE, Columns.LONGITUDE, BEAM, Columns.G_OVER_T);

  private final ListReading reading;
  private final List<String> warnings;
  private final Samples samples;
  private final Map<Site, Integer> indexes = new HashMap<>();
  private final List<Site> sites = new ArrayList<>();

  /** By site, the list and the row in which it first stands. Both count from 0. */
  private final List<Origin> origins = new ArrayList<>();

  /** By list, the columns that are only carried over. */
  private final List<ExtraColumns> others = new ArrayList<>();

  /** The slots of the lists that have been added. */
  private final Set<String> slots = new HashSet<>();

  /** Millions of rows name a few beams, so equal names share one object. */
  private final Map<String, String> beams = new HashMap<>();

  private boolean comeAndGo;
  private int rows;

  private record Origin(int list, int row) {}

  private TerminalMerger(ListReading reading, List<String> warnings) {
    this.reading = reading;
    this.warnings = warnings;
    samples = new Samples(reading.sampling());
  }

  /** Reads one list, or one for each slot. */
  public static ListedTerminals read(List<Path> paths, ListReading reading, List<String> warnings) {
    TerminalMerger merger = new TerminalMerger(reading, warnings);
    List<String> places = paths.stream().map(reading.files()::name).toList();
    List<String> times = paths.size() == 1 ? List.of("") : FileTimes.of(places);
    Problems problems = new Problems();
    for (int i = 0; i < paths.size() && !problems.full(); i++) {
      int list = i;
      if (places.indexOf(places.get(list)) < list) {
        problems.add("--terminal-list", "names " + places.get(list) + " twice");
      } else {
        problems.attempt(() -> merger.add(paths.get(list), times.get(list), problems.isEmpty()));
      }
    }
    problems.throwIfAny();
    return merger.merged(paths.size() == 1 ? places.get(0) : "--terminal-list");
  }

  /** {@code ofFile} is the time for which the whole list stands, or "" if it is the only list. */
  private void add(Path file, String ofFile, boolean soundSoFar) {
    String place = reading.files().name(file);
    DemandFile list = reading.open(file, COLUMNS, true);
    comeAndGo = !ofFile.isEmpty() || list.hasTimes();
    Map<String, List<String>> slotsOfTime = new LinkedHashMap<>();
    List<Integer> atZero = new ArrayList<>();
    rows = 0;
    list.forEach(
        this::site,
        (site, row, time, mbps) -> {
          int index = comeAndGo ? indexes.computeIfAbsent(site, this::added) : added(site);
          List<String> names =
              slotsOfTime.computeIfAbsent(
                  list.hasTimes() ? time : ofFile, first -> slotNames(list, first));
          Supplier<String> where = () -> list.hasTimes() ? place + ", row " + row.line() : place;
          for (int column = 0; column < mbps.length; column++) {
            samples.add(names.get(column), index, mbps[column], where);
          }
          if (site.position().latitudeDeg() == 0 && site.position().longitudeDeg() == 0) {
            atZero.add(row.line());
          }
          rows++;
        });
    if (!atZero.isEmpty()) {
      warnings.add(
          Wording.format(
              "%s, row %s: latitude 0 and longitude 0 usually stand for an unknown position; remove such a row unless a terminal is really there",
              place, Wording.ranges(atZero)));
    }
    others.add(otherColumns(list));
    if (comeAndGo && list.columns().isEmpty() && soundSoFar) {
      throw new InputException(place, whyNoDemand(list, others.get(others.size() - 1).headers()));
    }
    List<String> own = slotsOfTime.values().stream().flatMap(List::stream).toList();
    for (String slot : own.stream().filter(slots::contains).limit(1).toList()) {
      warnings.add(
          Wording.format(
              "%s and an earlier list both have the slot '%s'; their rows are added up, unless a column day tells them apart",
              place, slot));
    }
    slots.addAll(own);
  }

  private Site site(Row row) {
    Position position = Columns.visiblePosition(row, reading.view().satelliteLongitudeDeg());
    String beam = row.has(BEAM) ? beams.computeIfAbsent(row.text(BEAM), text -> text) : "";
    return new Site(row.has(ID) ? row.text(ID) : "", beam, position, Columns.gOverTDbK(row));
  }

  private int added(Site site) {
    sites.add(site);
    origins.add(new Origin(others.size(), rows));
    return sites.size() - 1;
  }

  /** With several columns of demand, each one's name follows the time of the row or the file. */
  private static List<String> slotNames(DemandFile list, String time) {
    return list.columns().size() == 1 && !time.isEmpty()
        ? List.of(time)
        : list.columns().stream().map(column -> (time + " " + column).strip()).toList();
  }

  private static String whyNoDemand(DemandFile list, List<String> headers) {
    return (list.hasTimes() ? "has a column of hours or slots" : "stands for a time slot")
        + ", but no column of demand; name it with --column demand=HEADER"
        + (list.hasTimes()
            ? ", or leave the times out with --column slot= to get modelled demand"
            : "")
        + (headers.isEmpty() ? "" : ". Its other columns are " + UserText.list(headers));
  }

  private ListedTerminals merged(String place) {
    Samples.Slots demand =
        slots.isEmpty()
            ? null
            : samples.slots(sites.stream().map(site -> comeAndGo ? site.id() : "").toList());
    List<Integer> kept =
        demand == null ? IntStream.range(0, sites.size()).boxed().toList() : demand.sites();
    if (kept.size() > SizeLimits.TERMINALS) {
      throw new InputException(
          place, Wording.format("has more than the limit of %,d terminals", SizeLimits.TERMINALS));
    }
    List<Site> terminals = kept.stream().map(sites::get).toList();
    List<String> headers =
        others.stream().flatMap(own -> own.headers().stream()).distinct().toList();
    List<List<String>> cells =
        headers.isEmpty()
            ? List.of()
            : kept.stream().map(site -> otherCells(site, headers)).toList();
    return new ListedTerminals(
        place,
        ListIds.distinct(terminals.stream().map(Site::id).toList(), place, warnings),
        terminals,
        demand == null ? null : ListedDemand.of(place, demand),
        comeAndGo,
        new ExtraColumns(headers, cells));
  }

  private List<String> otherCells(int site, List<String> headers) {
    ExtraColumns own = others.get(origins.get(site).list());
    return headers.stream()
        .map(own.headers()::indexOf)
        .map(column -> column < 0 ? "" : own.rows().get(origins.get(site).row()).get(column))
        .toList();
  }

  /** A doubt about a column that may never be used does not stop the scenario. */
  private ExtraColumns otherColumns(DemandFile list) {
    try {
      ExtraColumns own = list.otherColumns();
      return new ExtraColumns(
          own.headers().stream().map(TerminalMerger::forCopy).toList(), own.rows());
    } catch (InputException e) {
      warnings.add("the terminals' other columns are not carried over: " + e.problems().get(0));
      return ExtraColumns.NONE;
    }
  }

  /** A column that the user set aside, as with "beam=", must not pass for one of the new list's. */
  private static String forCopy(String header) {
    String key = key(header);
    boolean reserved =
        Stream.concat(COLUMNS.stream().map(Column::name), Columns.G_OVER_T.aliases().stream())
            .anyMatch(name -> key(name).equals(key));
    return reserved ? "listed " + header : header;
  }

  private static String key(String header) {
    return header.toLowerCase(Locale.ROOT).replaceAll("[(\\[].*|[^a-z]", "");
  }
}
