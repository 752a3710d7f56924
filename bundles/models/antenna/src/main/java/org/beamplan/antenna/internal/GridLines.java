package org.beamplan.antenna.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.api.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Parses the lines of a gain grid: latitude, longitude and gain, separated by blanks, commas or
 * semicolons. The text above the first line of data goes to a {@link GridHeader}.
 */
final class GridLines {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[^,]+(,\\d[^,]*)?");

  /** A first cell such as #N/A or #REF! does not start a comment. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|[A-Z/0]+[!?])[\\s,;]+[-\\d#]");

  /** A lowest value that lies this far below all others is more likely a fill than a gain. */
  private static final double SUSPECT_GAP_DB = 30;

  private final Path file;
  private final Consumer<String> warn;
  private final GridHeader header;
  private final FillValues fills;
  private final List<Node> nodes = new ArrayList<>();
  private final CountedProblems problems = new CountedProblems("line");
  private GridHeader.@Nullable Layout layout;
  private double undeclaredFill = Double.NaN;

  /** One line; its gain is NaN outside the coverage. */
  record Node(int line, double latitudeDeg, double longitudeDeg, double gainDbi) {}

  private GridLines(Path file, Settings settings, Consumer<String> warn) {
    this.file = file;
    this.warn = warn;
    header = new GridHeader(file, warn);
    fills = new FillValues(settings);
  }

  /** Reads one file. What is doubtful in it goes to {@code warn}. */
  static List<Node> read(Path file, Settings settings, Consumer<String> warn) {
    GridLines lines = new GridLines(file, settings, warn);
    settings.inputs().lines(file, lines::accept);
    lines.problems.throwIfAny();
    lines.warnOfValues();
    return lines.nodes;
  }

  private void accept(String text, int line) {
    String content = text.replace("\"", "").strip();
    if (content.isEmpty()) {
      return;
    } else if (content.startsWith("++++") || content.startsWith("Field data in cuts")) {
      throw new InputException(
          file.toString(),
          "is in the GRASP format, which is not read; export lines of latitude, longitude and"
              + " gain in dBi");
    }
    boolean comment =
        content.startsWith("%")
            || (content.startsWith("#") && !SPREADSHEET_ERROR.matcher(content).lookingAt());
    String bare = comment ? content.substring(1).strip() : content;
    String[] cells = split(bare);
    if (comment || cells.length == 0 || (layout == null && isText(cells))) {
      if (layout == null) {
        header.read(bare, cells, line);
        fills.readTitle(bare);
      }
    } else if (!cells[0].isEmpty() || !String.join("", cells).isEmpty()) {
      if (layout == null) {
        layout = header.layout(cells.length);
      }
      readNode(cells, layout, line);
    }
  }

  /** A title may hold a number, as in "Beam 12", but data has two coordinates. */
  private boolean isText(String[] cells) {
    return Double.isNaN(number(cells[0]))
        && (cells.length != header.cells()
            || Arrays.stream(cells).filter(cell -> !Double.isNaN(number(cell))).count() < 2);
  }

  private static String[] split(String content) {
    if (content.indexOf(';') >= 0) {
      return stripped(content.replace(',', '.').split(";", -1));
    }
    String[] words = words(content);
    if (content.indexOf(',') < 0) {
      return words;
    }
    boolean decimalCommas =
        words.length >= 3 && Arrays.stream(words).allMatch(DECIMAL_COMMA.asMatchPredicate());
    return decimalCommas ? words(content.replace(',', '.')) : stripped(content.split(",", -1));
  }

  /** Uses no regular expression, because a set of patterns has millions of lines. */
  private static String[] words(String content) {
    StringTokenizer tokens = new StringTokenizer(content);
    String[] words = new String[tokens.countTokens()];
    Arrays.setAll(words, index -> tokens.nextToken());
    return words;
  }

  private static String[] stripped(String[] cells) {
    return Arrays.stream(cells).map(String::strip).toArray(String[]::new);
  }

  private void readNode(String[] cells, GridHeader.Layout columns, int line) {
    if (cells.length != columns.cells()) {
      note(
          "cells",
          line,
          () ->
              "expected "
                  + columns.cells()
                  + " values (latitude, longitude, gain), found "
                  + cells.length);
      return;
    }
    String latitude = cells[columns.latitude().cell()];
    String longitude = cells[columns.longitude().cell()];
    String gain = cells[columns.gain()];
    double latitudeDeg = number(latitude) * columns.latitude().scale();
    double longitudeDeg = number(longitude) * columns.longitude().scale();
    double value = number(gain);
    double gainDbi = withoutFill(value);
    if (!(Math.abs(latitudeDeg) <= 90)) {
      note(
          "latitude",
          line,
          () -> "the latitude must be from -90 to 90, but is " + GainLabels.quoted(latitude));
    } else if (!(Math.abs(longitudeDeg) <= 360)) {
      note(
          "longitude",
          line,
          () -> "the longitude must be from -360 to 360, but is " + GainLabels.quoted(longitude));
    } else if (Double.isNaN(value) && !FillValues.isWord(gain)) {
      note(
          "gain",
          line,
          () -> "the gain must be a number in dBi or NaN, but is " + GainLabels.quoted(gain));
    } else if (gainDbi > Dbi.MOST) {
      note("high gain", line, () -> Dbi.tooHigh(gainDbi));
    } else {
      nodes.add(new Node(line, latitudeDeg, longitudeDeg, gainDbi));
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

  /** NaN for anything but a decimal number; Java alone would also take "4d" and "0x1p2". */
  private static double number(String cell) {
    for (int index = 0; index < cell.length(); index++) {
      if ("0123456789.-+eE".indexOf(cell.charAt(index)) < 0) {
        return Double.NaN;
      }
    }
    try {
      return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private void note(String kind, int line, Supplier<String> cause) {
    problems.add(kind, () -> new Problem(file + ", line " + line, cause.get()));
  }
}
