package org.beamplan.generator.internal.geography;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;
import org.beamplan.api.Option;
import org.beamplan.api.scenario.Position;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;

/**
 * One of the ITU's digital maps: three blank-separated matrices of one shape, which hold the
 * values, their latitudes and their longitudes. It is read bilinearly.
 */
public final class ItuMap {
  private static final Pattern BLANKS = Pattern.compile("[\\s,]+");

  private static final Option<Double> CELL = Option.number("cell", "A cell");

  /** No rain rate in mm/h and no height in km lies outside this, but a fill value does. */
  private static final Option<Double> VALUE = CELL.between(-1, 500);

  private final Inputs inputs;
  private final Path folder;

  /** The maps in this folder, or in folders within it. */
  public ItuMap(Path folder, Inputs inputs) {
    this.folder = folder;
    this.inputs = inputs;
  }

  /** The map's value at each place. Only the rows that are needed are parsed. */
  public double[] at(
      List<Position> places, String valueFile, String latitudeFile, String longitudeFile) {
    Path values = find(folder, valueFile);
    Path ofLatitudes = find(Objects.requireNonNull(values.getParent()), latitudeFile);
    Path ofLongitudes = find(Objects.requireNonNull(values.getParent()), longitudeFile);
    List<Double> listed = new ArrayList<>();
    forEachRow(
        ofLatitudes,
        (text, place) -> listed.add(numbers(BLANKS.split(text, 2)[0], place, CELL)[0]));
    double[] latitudes = listed.stream().mapToDouble(Double::doubleValue).toArray();
    List<double[]> firstRow = new ArrayList<>();
    forEachRow(
        ofLongitudes,
        (text, place) ->
            firstRow.add(firstRow.isEmpty() ? numbers(text, place, CELL) : firstRow.get(0)));
    double[] longitudes = firstRow.isEmpty() ? new double[0] : firstRow.get(0);
    double west = Arrays.stream(longitudes).min().orElse(0);
    double[] rows =
        places.stream()
            .mapToDouble(place -> index(latitudes, place.latitudeDeg(), ofLatitudes))
            .toArray();
    BitSet needed = new BitSet();
    Arrays.stream(rows).forEach(row -> needed.set((int) row, (int) Math.ceil(row) + 1));
    List<double[]> matrix = new ArrayList<>();
    forEachRow(
        values,
        (text, place) -> {
          double[] row = needed.get(matrix.size()) ? numbers(text, place, VALUE) : longitudes;
          if (row.length != longitudes.length) {
            throw new InputException(
                place,
                Wording.format(
                    "has %d numbers, but %s has %d in a row",
                    row.length, longitudeFile, longitudes.length));
          }
          matrix.add(row);
        });
    if (matrix.size() != latitudes.length) {
      throw new InputException(
          values.toString(),
          Wording.format(
              "has %d rows, but %s has %d", matrix.size(), latitudeFile, latitudes.length));
    }
    double[] found = new double[rows.length];
    for (int each = 0; each < found.length; each++) {
      double eastDeg = places.get(each).longitudeDeg() - west;
      double column =
          index(longitudes, west + eastDeg - 360 * Math.floor(eastDeg / 360), ofLongitudes);
      double[] pair = {
        between(matrix.get((int) rows[each]), column),
        between(matrix.get((int) Math.ceil(rows[each])), column)
      };
      found[each] = between(pair, rows[each] % 1);
    }
    return found;
  }

  private static double between(double[] values, double index) {
    return values[(int) index] + index % 1 * (values[(int) Math.ceil(index)] - values[(int) index]);
  }

  /** Where a value lies along an evenly spaced axis, which may rise or fall. */
  private static double index(double[] axis, double value, Path file) {
    double index =
        axis.length < 2
            ? Double.NaN
            : (value - axis[0]) / (axis[axis.length - 1] - axis[0]) * (axis.length - 1);
    if (!(index >= 0 && index <= axis.length - 1)) {
      throw new InputException(
          file.toString(),
          "does not cover a terminal at "
              + UserText.plain(value)
              + " degrees; latitudes must change from row to row, and longitudes along a row");
    } else if (Math.abs(between(axis, index) - value) > 0.01) {
      throw new InputException(file.toString(), "is not evenly spaced, as the ITU's maps are");
    }
    return index;
  }

  private void forEachRow(Path file, BiConsumer<String, String> reader) {
    inputs.lines(
        file,
        (line, number) -> {
          if (!line.isBlank()) {
            reader.accept(line.strip(), file + ", row " + number);
          }
        });
  }

  private static double[] numbers(String line, String place, Option<Double> cell) {
    return BLANKS.splitAsStream(line).mapToDouble(text -> cell.parse(text, place)).toArray();
  }

  private static Path find(Path folder, String name) {
    try (Stream<Path> files = Files.walk(folder, 3, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> name.equalsIgnoreCase(String.valueOf(file.getFileName())))
          .min(Comparator.comparingInt(Path::getNameCount).thenComparing(file -> file))
          .orElseThrow(
              () ->
                  new InputException(
                      folder.toString(),
                      "holds no " + name + "; unpack the maps of ITU-R P.837-7 and P.839-4 there"));
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(folder.toString(), "is no folder that can be read");
    }
  }
}
