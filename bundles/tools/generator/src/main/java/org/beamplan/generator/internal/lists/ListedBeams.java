package org.beamplan.generator.internal.lists;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Row;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Position;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Wording;
import org.beamplan.files.Columns;
import org.beamplan.files.DemandFile;
import org.beamplan.files.Polarisations;
import org.beamplan.files.Samples;
import org.beamplan.files.SizeLimits;
import org.beamplan.generator.internal.geography.SatelliteView;
import org.jspecify.annotations.Nullable;

/**
 * The user's list of beams.
 *
 * @param ids numbered ones if the list has none
 * @param polarisations by beam; all "" if the list has none
 * @param diametersM by the index of a beam, for those that have their own
 * @param frequencyGHz the mean of its colours, if these are frequencies
 * @param demand null if the list has none
 */
public record ListedBeams(
    String place,
    List<String> ids,
    List<Entry> beams,
    List<String> polarisations,
    Map<Integer, Double> diametersM,
    OptionalDouble frequencyGHz,
    @Nullable ListedDemand demand) {
  /** The part of the reflector that a beam uses, as the antenna {@code aperture} reads it. */
  public static final Column DIAMETER = Column.optional("diameter_m");

  private static final Column ID = Columns.optional(Columns.BEAM_ID);
  private static final Column COLOUR = Columns.optional(Columns.COLOUR);
  private static final Column TWTA = Columns.optional(Columns.TWTA);
  private static final List<Column> COLUMNS =
      List.of(
          ID,
          Columns.LATITUDE,
          Columns.LONGITUDE,
          COLOUR,
          TWTA,
          Columns.MIN_CHUNKS,
          Columns.MAX_CHUNKS,
          Columns.MIN_MBPS,
          Columns.POLARISATION,
          Columns.GATEWAY,
          Columns.POOL,
          Columns.EIRP_DENSITY,
          DIAMETER);

  /** A row of the list. Its colour and its TWTA are "" where the list has no such column. */
  public record Entry(
      int line, String colour, String twta, Beam beam, OptionalDouble frequencyGHz) {}

  /** Reads the list. */
  public static ListedBeams read(Path file, ListReading reading) {
    String place = reading.files().name(file);
    DemandFile list = reading.open(file, COLUMNS, false);
    RowReader reader = new RowReader(place, reading.view());
    Samples samples = new Samples(reading.sampling());
    List<String> columns = list.columns();
    Problems problems = new Problems();
    DemandFile.Keeper<Entry> keeper =
        (beam, row, time, mbps) -> {
          for (int column = 0; column < mbps.length; column++) {
            samples.add(columns.get(column), reader.beams.size(), mbps[column], () -> place);
          }
          reader.keep(beam, row);
        };
    problems.attempt(() -> list.forEach(reader::read, keeper));
    reader.polarisations.check(problems);
    problems.throwIfAny();
    int count = reader.beams.size();
    return new ListedBeams(
        place,
        reader.beams.get(0).beam().id().isEmpty()
            ? IntStream.range(0, count).mapToObj(i -> ListIds.numbered('B', i, count)).toList()
            : reader.beams.stream().map(entry -> entry.beam().id()).toList(),
        reader.beams,
        reader.polarisations.names(),
        reader.diametersM,
        reader.beams.stream().flatMapToDouble(entry -> entry.frequencyGHz().stream()).average(),
        columns.isEmpty()
            ? null
            : ListedDemand.of(place, samples.slots(Collections.nCopies(count, ""))));
  }

  private static final class RowReader {

    private final String place;
    private final SatelliteView view;

    private final List<Entry> beams = new ArrayList<>();
    private final Map<Integer, Double> diametersM = new HashMap<>();
    private final Polarisations polarisations;
    private final Map<String, Integer> lineOfId = new HashMap<>();
    private final Map<List<String>, Integer> lineOfTwtaAndColour = new HashMap<>();
    private final Map<Column, Boolean> givenInFirstRow = new HashMap<>();

    RowReader(String place, SatelliteView view) {
      this.place = place;
      this.view = view;
      polarisations = new Polarisations(place);
    }

    Entry read(Row row) {
      if (beams.size() == SizeLimits.BEAMS) {
        throw new InputException(place, "has more than the limit of " + SizeLimits.BEAMS + " rows");
      }
      String id = inAllRowsOrNone(row, ID, "an id");
      Integer sameId = id.isEmpty() ? null : lineOfId.putIfAbsent(id, row.line());
      if (sameId != null) {
        row.reject(ID, "'" + id + "' is also the id in row " + sameId);
      }
      Position centre = Columns.visiblePosition(row, view.satelliteLongitudeDeg());
      String colour = inAllRowsOrNone(row, COLOUR, "a colour");

      String twta = inAllRowsOrNone(row, TWTA, "a TWTA");
      Integer sameColour =
          colour.isEmpty() || twta.isEmpty()
              ? null
              : lineOfTwtaAndColour.putIfAbsent(List.of(twta, colour), row.line());
      if (sameColour != null) {
        row.reject(
            COLOUR,
            Wording.format(
                "TWTA '%s' already has a beam of colour %s, in row %s", twta, colour, sameColour));
      }
      int least = row.has(Columns.MIN_CHUNKS) ? row.integer(Columns.MIN_CHUNKS) : 1;
      int most = row.has(Columns.MAX_CHUNKS) ? row.integer(Columns.MAX_CHUNKS) : Integer.MAX_VALUE;
      if (least < 0 || least > most) {
        row.reject(
            least < 0 ? Columns.MIN_CHUNKS : Columns.MAX_CHUNKS,
            "min_chunks must be from 0 to max_chunks");
      }
      if (row.has(DIAMETER)) {
        row.within(DIAMETER, 0.001, 1000, "m");
      }
      Beam beam = Columns.beam(row, id, centre, least, most);
      return new Entry(row.line(), colour, twta, beam, frequencyGHz(row, colour));
    }

    void keep(Entry beam, Row row) {
      if (row.has(DIAMETER)) {
        diametersM.put(beams.size(), row.number(DIAMETER));
      }
      polarisations.add(row);
      beams.add(beam);
    }

    private static OptionalDouble frequencyGHz(Row row, String colour) {
      if (row.unit(COLOUR).matches("(?i)[kmg]?hz") && !colour.isEmpty()) {
        return OptionalDouble.of(row.number(COLOUR, "GHz"));
      }
      return row.header(COLOUR).matches("(?i)freq.*") && colour.matches("\\d\\d[.,]\\d*[1-9]\\d*")
          ? OptionalDouble.of(Double.parseDouble(colour.replace(',', '.')))
          : OptionalDouble.empty();
    }

    private String inAllRowsOrNone(Row row, Column column, String what) {
      boolean given = row.has(column);
      if (givenInFirstRow.computeIfAbsent(column, unused -> given) != given) {
        row.reject(column, "give " + what + " in every row or in none");
      }
      return given ? row.text(column) : "";
    }
  }
}
