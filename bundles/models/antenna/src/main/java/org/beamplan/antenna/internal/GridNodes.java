package org.beamplan.antenna.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Row;
import org.beamplan.api.Settings;

/** Reads the nodes of a gain grid: a table of latitude, longitude and gain. */
final class GridNodes {
  private static final Column LATITUDE = Column.required("latitude_deg", "lat");
  private static final Column LONGITUDE = Column.required("longitude_deg", "lon", "long", "lng");
  private static final Column GAIN = Column.required("gain_dbi", "directivity", "dbi");

  /** A lowest value that lies this far below all others is more likely a fill than a gain. */
  private static final double SUSPECT_GAP_DB = 30;

  private final Path file;
  private final Consumer<String> warn;
  private final FillValues fills;
  private final List<Node> nodes = new ArrayList<>();
  private double undeclaredFill = Double.NaN;

  /** One row; its gain is NaN outside the coverage. */
  record Node(int line, double latitudeDeg, double longitudeDeg, double gainDbi) {}

  private GridNodes(Path file, Settings settings, Consumer<String> warn) {
    this.file = file;
    this.warn = warn;
    fills = new FillValues(settings);
  }

  /** Reads one file. What is doubtful in it goes to {@code warn}. */
  static List<Node> read(Path file, Settings settings, Consumer<String> warn) {
    GridNodes grid = new GridNodes(file, settings, warn);
    settings.inputs().table(file, List.of(LATITUDE, LONGITUDE, GAIN), grid::accept);
    grid.warnOfValues();
    return grid.nodes;
  }

  private void accept(Row row) {
    if (nodes.isEmpty()) {
      checkLabels(row);
    }
    double gainDbi =
        !row.has(GAIN) || FillValues.isWord(row.text(GAIN))
            ? Double.NaN
            : withoutFill(row.number(GAIN));
    if (gainDbi > Dbi.MOST) {
      row.reject(GAIN, Dbi.tooHigh(gainDbi));
    }
    nodes.add(
        new Node(
            row.line(),
            row.within(LATITUDE, -90, 90, "degrees"),
            row.within(LONGITUDE, -360, 360, "degrees"),
            gainDbi));
  }

  /** The header and the titles must not say that the table holds something else. */
  private void checkLabels(Row row) {
    List<String> titles = row.titles();
    titles.forEach(fills::readTitle);
    // The reader gives a table without a header the names of the wanted columns.
    boolean bare =
        row.header(GAIN).equals(GAIN.name()) && row.header(LATITUDE).equals(LATITUDE.name());
    String header = bare ? "" : row.header(GAIN);
    String label = bare || header.contains(row.unit(GAIN)) ? header : header + " " + row.unit(GAIN);
    String above = bare && !titles.isEmpty() ? titles.get(titles.size() - 1) : "";
    if (above.matches(
        "(?i)\\W*((az|azimuth|el|elevation|theta|phi|u|v)(?![a-z])\\S*(\\s*[(\\[].*?[])])?[\\s,;]+){2}.*")) {
      throw new InputException(
          file.toString(),
          GainLabels.quoted(above)
              + " are the antenna's own coordinates; give latitude, longitude and gain");
    } else if (above.matches("(?i)\\W*x[\\s,;]+y\\b.*")) {
      warn.accept(
          GainLabels.quoted(above)
              + " is read as latitude, longitude, gain; name the columns lat and lon");
    }
    GainLabels.checkHeader(label, file.toString());
    if (!GainLabels.namesDbi(label)) {
      if (!GainLabels.isPlain(label)) {
        warn.accept("the column " + GainLabels.quoted(label) + " is read as the gain in dBi");
      }
      GainLabels.checkTitles(titles, GainLabels.namesGain(label), file.toString(), warn);
    }
  }

  /** The value, or NaN if it is a fill. */
  private double withoutFill(double value) {
    if (value == undeclaredFill || fills.isDeclared(value)) {
      return Double.NaN;
    } else if (FillValues.isUsual(value)) {
      undeclaredFill = value;
      return Double.NaN;
    }
    return value;
  }

  private void warnOfValues() {
    if (!Double.isNaN(undeclaredFill)) {
      String fill = FillValues.plain(undeclaredFill);
      warn.accept(
          fill
              + " is taken as a fill value and not as a gain; antenna.fillValue="
              + fill
              + " confirms this");
    }
    double[] gains = nodes.stream().mapToDouble(Node::gainDbi).filter(Double::isFinite).toArray();
    double lowest = Arrays.stream(gains).min().orElse(Double.NaN);
    double next = Arrays.stream(gains).filter(gain -> gain > lowest).min().orElse(Double.NaN);
    if (Arrays.stream(gains).max().orElse(Double.NaN) <= 0 && !Double.isNaN(next)) {
      warn.accept(
          "no gain is above 0 dBi; if the pattern is relative to its peak, add the peak gain");
    } else if (next - lowest >= SUSPECT_GAP_DB) {
      String fill = FillValues.plain(lowest);
      warn.accept(
          fill
              + " is taken as a gain, though it lies far below all others; if it is a fill value, set antenna.fillValue="
              + fill);
    }
  }
}
