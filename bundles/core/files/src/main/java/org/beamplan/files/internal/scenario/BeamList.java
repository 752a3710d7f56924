package org.beamplan.files.internal.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.beamplan.api.Column;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Position;
import org.beamplan.files.Columns;
import org.beamplan.files.FileProblems;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.internal.UserText;
import org.beamplan.files.internal.csv.CsvRow;
import org.beamplan.files.internal.csv.CsvTable;

/** The file of beams. */
final class BeamList {
  static final List<Column> COLUMNS =
      List.of(
          Columns.BEAM_ID,
          Columns.TWTA,
          Columns.COLOUR,
          Columns.LATITUDE,
          Columns.LONGITUDE,
          Columns.MIN_CHUNKS,
          Columns.MAX_CHUNKS);

  private final CsvTable table;
  private final ScenarioKeys keys;
  private final IdIndex ids;
  private final Map<String, Integer> twtas = new LinkedHashMap<>();
  private final List<Beam> beams = new ArrayList<>();
  private final TreeMap<Integer, String> firstPlaceOfColour = new TreeMap<>();
  private final Map<Seat, String> seats = new HashMap<>();

  private record Seat(String twta, int colour) {}

  BeamList(CsvTable table, ScenarioKeys keys, FileProblems problems) {
    this.table = table;
    this.keys = keys;
    ids = new IdIndex("beam", table.file());
    problems.attempt(() -> table.forEach(SizeLimits.BEAMS, "beams", this::read));
    if (!firstPlaceOfColour.isEmpty() && table.readToEnd()) {
      checkColours(problems);
    }
  }

  private void read(CsvRow row) {
    boolean fresh = ids.add(row, Columns.BEAM_ID);
    String id = row.text(Columns.BEAM_ID);
    String twta = row.text(Columns.TWTA);
    int colour = row.integer(Columns.COLOUR);
    if (colour < 0) {
      row.reject(Columns.COLOUR, "must not be negative, but is " + colour);
    }
    if (fresh && row.sound(Columns.COLOUR) && row.sound(Columns.TWTA)) {
      firstPlaceOfColour.putIfAbsent(colour, row.place(Columns.COLOUR));
      String other =
          seats.putIfAbsent(new Seat(twta, colour), UserText.quoted(id) + " in row " + row.line());
      if (other != null) {
        row.reject(
            Columns.COLOUR,
            String.format(
                Locale.ROOT,
                "beam %s has colour %d on TWTA %s, and so has beam %s; the beams of a TWTA need"
                    + " different colours",
                UserText.quoted(id),
                colour,
                UserText.quoted(twta),
                other));
      }
    }
    Position centre = ScenarioReader.position(row, keys);
    int least = chunks(row, Columns.MIN_CHUNKS, keys.find(ScenarioValues.MIN_CHUNKS).orElse(1));
    int most =
        chunks(
            row,
            Columns.MAX_CHUNKS,
            keys.find(ScenarioValues.MAX_CHUNKS).orElse(Integer.MAX_VALUE));
    Column own = row.has(Columns.MAX_CHUNKS) ? Columns.MAX_CHUNKS : Columns.MIN_CHUNKS;
    if (least > most && row.has(own)) {
      row.reject(own, ScenarioReader.impossibleChunks(least, most));
    }
    if (fresh) {
      int index = twtas.computeIfAbsent(twta, key -> twtas.size());
      beams.add(new Beam(id, index, colour, centre, least, most));
    }
  }

  private static int chunks(CsvRow row, Column column, int fallback) {
    int chunks = row.has(column) ? row.integer(column) : fallback;
    if (chunks < 0) {
      row.reject(column, "must not be negative, but is " + chunks);
    }
    return row.sound(column) ? chunks : fallback;
  }

  private void checkColours(FileProblems problems) {
    int first = firstPlaceOfColour.firstKey();
    int last = firstPlaceOfColour.lastKey();
    long count = (long) last - first + 1;
    int chunks = keys.find(ScenarioValues.CHUNKS).orElse(SizeLimits.CHUNKS);
    if (first > 1) {
      problems.add(
          firstPlaceOfColour.firstEntry().getValue(),
          "colours count from 0 or from 1, but the lowest is " + first);
    } else if (count > chunks) {
      problems.add(
          firstPlaceOfColour.lastEntry().getValue(),
          String.format(
              Locale.ROOT,
              "colours %d to %d need at least %d chunks, but band.chunks is %d",
              first,
              last,
              count,
              chunks));
    }
  }

  /** The ids, unless some rows could not be read. */
  Optional<IdIndex> ids() {
    return table.readToEnd() ? Optional.of(ids) : Optional.empty();
  }

  List<String> twtas() {
    return List.copyOf(twtas.keySet());
  }

  /** The beams, with colours from 0. */
  List<Beam> beams() {
    int first = firstPlaceOfColour.firstKey();
    return beams.stream()
        .map(
            b ->
                new Beam(
                    b.id(), b.twta(), b.colour() - first, b.centre(), b.minChunks(), b.maxChunks()))
        .toList();
  }
}
