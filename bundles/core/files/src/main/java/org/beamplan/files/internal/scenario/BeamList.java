package org.beamplan.files.internal.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Position;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Table;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.files.Columns;
import org.beamplan.files.Polarisations;
import org.beamplan.files.SizeLimits;

/** Reads a scenario's list of beams. */
final class BeamList {
  static final List<Column> COLUMNS =
      List.of(
          Columns.BEAM_ID,
          Columns.TWTA,
          Columns.COLOUR,
          Columns.LATITUDE,
          Columns.LONGITUDE,
          Columns.MIN_CHUNKS,
          Columns.MAX_CHUNKS,
          Columns.EIRP_DENSITY);

  /** The columns that count from format version 2 on. */
  static final List<Column> NEW_COLUMNS =
      List.of(Columns.MIN_MBPS, Columns.POLARISATION, Columns.GATEWAY, Columns.POOL);

  /** Those, and the size of a beam's own aperture, which only an antenna reads. */
  static final List<Column> HIDDEN_IN_VERSION_1 =
      Stream.concat(NEW_COLUMNS.stream(), Stream.of(Column.optional("diameter_m"))).toList();

  private final Table table;
  private final ScenarioKeys keys;
  private final IdIndex ids;
  private final Polarisations polarisations;
  private final Map<String, Integer> twtas = new LinkedHashMap<>();
  private final List<Entry> entries = new ArrayList<>();

  /** By beam, once the colours have been checked. */
  private int[] subBands = new int[0];

  /**
   * A beam with the colour that the list gives it.
   *
   * @param wired whether its TWTA and its colour could be read
   */
  private record Entry(Beam beam, int line, boolean wired) {}

  BeamList(Table table, ScenarioKeys keys, Problems problems) {
    this.table = table;
    this.keys = keys;
    ids = new IdIndex("beam", table, Columns.BEAM_ID);
    polarisations = new Polarisations(table.file());
    problems.attempt(() -> table.forEach(SizeLimits.BEAMS, "beams", this::read));
    if (table.readToEnd()
        && polarisations.check(problems)
        && entries.stream().anyMatch(Entry::wired)) {
      rankColours(problems);
      checkTwtas(problems);
    }
  }

  private void read(Table.CheckedRow row) {
    boolean fresh = ids.add(row);
    String id = row.text(Columns.BEAM_ID);
    String twta = row.text(Columns.TWTA);
    int colour = row.integer(Columns.COLOUR);
    if (colour < 0) {
      row.reject(Columns.COLOUR, "must not be negative, but is " + colour);
    }
    Position centre = keys.position(row);
    int least = chunks(row, Columns.MIN_CHUNKS, keys.find(ScenarioValues.MIN_CHUNKS).orElse(1));
    int most =
        chunks(
            row,
            Columns.MAX_CHUNKS,
            keys.find(ScenarioValues.MAX_CHUNKS).orElse(Integer.MAX_VALUE));
    Column own = row.has(Columns.MAX_CHUNKS) ? Columns.MAX_CHUNKS : Columns.MIN_CHUNKS;
    if (least > most && row.has(own)) {
      row.reject(own, ScenarioValues.impossibleChunks(least, most));
    }
    Beam beam = Columns.beam(row, id, centre, least, most);
    if (fresh) {
      int index = twtas.computeIfAbsent(twta, key -> twtas.size());
      polarisations.add(row);
      entries.add(
          new Entry(
              beam.wired(index, colour, ""),
              row.line(),
              row.sound(Columns.COLOUR) && row.sound(Columns.TWTA)));
    }
  }

  private static int chunks(Table.CheckedRow row, Column column, int fallback) {
    int chunks = row.has(column) ? row.integer(column) : fallback;
    if (chunks < 0) {
      row.reject(column, "must not be negative, but is " + chunks);
    }
    return row.sound(column) ? chunks : fallback;
  }

  private boolean polarised() {
    return !polarisations.names().get(0).isEmpty();
  }

  private void rankColours(Problems problems) {
    List<Entry> wired = entries.stream().filter(Entry::wired).toList();
    Comparator<Entry> byColour = Comparator.comparingInt(entry -> entry.beam().colour());
    Entry lowest = Collections.min(wired, byColour);
    Entry highest = Collections.max(wired, byColour);
    int first = lowest.beam().colour();
    int[] colours = entries.stream().mapToInt(entry -> entry.beam().colour()).toArray();
    subBands =
        polarised()
            ? Polarisations.subBands(colours, polarisations.names())
            : Arrays.stream(colours).map(colour -> colour - first).toArray();
    long count = Arrays.stream(subBands).max().orElseThrow() + 1L;
    int chunks = keys.find(ScenarioValues.CHUNKS).orElse(SizeLimits.CHUNKS);
    if (first > 1 && !polarised()) {
      problems.add(place(lowest), "colours count from 0 or from 1, but the lowest is " + first);
    } else if (count > chunks) {
      problems.add(
          place(highest),
          Wording.format(
              "colours %d to %d need at least %d chunks, but band.chunks is %d",
              first, highest.beam().colour(), count, chunks));
    }
  }

  /** Notes the beams that share both their TWTA and their sub-band with an earlier one. */
  private void checkTwtas(Problems problems) {
    if (polarised() && !entries.stream().allMatch(Entry::wired)) {
      // A colour that could not be read may have shifted the ranks of the others.
      return;
    }
    Map<List<Integer>, Entry> taken = new HashMap<>();
    List<String> names = twtas();
    for (int i = 0; i < entries.size() && !problems.full(); i++) {
      Entry entry = entries.get(i);
      Beam beam = entry.beam();
      Entry other =
          entry.wired() ? taken.putIfAbsent(List.of(beam.twta(), subBands[i]), entry) : null;
      if (other != null) {
        problems.add(
            place(entry),
            Wording.format(
                "beam %s has %s on TWTA %s, and so has beam %s in row %d; the beams of a TWTA need"
                    + " different %s",
                UserText.quoted(beam.id()),
                polarised() ? "sub-band " + subBands[i] : "colour " + beam.colour(),
                UserText.quoted(names.get(beam.twta())),
                UserText.quoted(other.beam().id()),
                other.line(),
                polarised()
                    ? "sub-bands, whatever their polarisation. A sub-band is the rank of a colour"
                        + " within its polarisation, from 0"
                    : "colours"));
      }
    }
  }

  private String place(Entry entry) {
    return table.place(entry.line(), Columns.COLOUR);
  }

  /** The ids, unless some rows could not be read. */
  Optional<IdIndex> ids() {
    return table.readToEnd() ? Optional.of(ids) : Optional.empty();
  }

  List<String> twtas() {
    return List.copyOf(twtas.keySet());
  }

  /** The beams of a sound list, each with its sub-band as its colour. */
  List<Beam> beams() {
    List<String> names = polarisations.names();
    return IntStream.range(0, entries.size())
        .mapToObj(
            i ->
                entries
                    .get(i)
                    .beam()
                    .wired(entries.get(i).beam().twta(), subBands[i], names.get(i)))
        .toList();
  }
}
