package org.beamplan.antenna.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;
import org.beamplan.api.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Parses the lines of a gain grid: latitude, longitude and gain, apart by blanks, commas or
 * semicolons. A header may give another order. Titles and '#' comments are skipped.
 */
final class GridLines {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[^,]+(,\\d[^,]*)?");
  private static final Pattern NO_GAIN = Pattern.compile("(?i)[+-]?nan|-inf(inity)?|#?n/?a|");
  private static final Pattern NOT_DB =
      Pattern.compile("(?i)gain[ _(\\[]*lin(ear)?[)\\]]?( |$)(?!pol)");
  private static final int MOST_PROBLEMS = 20;

  private final Path file;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private Layout header = Layout.PLAIN;
  private @Nullable Layout layout;

  /** Which cell holds what. */
  private record Layout(int latitude, int longitude, int gain, int cells) {
    static final Layout PLAIN = new Layout(0, 1, 2, 3);

    /** The layout of data lines with this many cells, which keeps the header's order. */
    Layout fit(int count) {
      if (count == cells && gain >= 0) {
        return this;
      }
      return latitude < longitude ? PLAIN : new Layout(1, 0, 2, 3);
    }
  }

  /** One line; its gain is NaN outside the coverage. */
  record Node(int line, double latitudeDeg, double longitudeDeg, double gainDbi) {}

  private GridLines(Path file) {
    this.file = file;
  }

  static List<Node> read(Path file, Inputs inputs) {
    GridLines lines = new GridLines(file);
    inputs.lines(file, lines::accept);
    if (!lines.problems.isEmpty()) {
      throw new InputException(lines.problems);
    }
    return lines.nodes;
  }

  private void accept(String text, int line) {
    String content = text.replace("\"", "").strip();
    if (content.isEmpty() || problems.size() >= MOST_PROBLEMS) {
      return;
    }
    boolean comment = content.startsWith("#") || content.startsWith("%");
    String[] cells = split(comment ? content.substring(1).strip() : content);
    if (comment || cells.length == 0 || (layout == null && isText(cells))) {
      if (layout == null) {
        readHeader(cells, line);
      }
    } else if (!cells[0].isEmpty() || !String.join("", cells).isEmpty()) {
      if (layout == null) {
        layout = header.fit(cells.length);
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

  /** A set of patterns has millions of lines, so the usual ones meet no regular expression. */
  private static String[] words(String content) {
    StringTokenizer tokens = new StringTokenizer(content);
    String[] words = new String[tokens.countTokens()];
    Arrays.setAll(words, index -> tokens.nextToken());
    return words;
  }

  private static String[] stripped(String[] cells) {
    return Arrays.stream(cells).map(String::strip).toArray(String[]::new);
  }

  private void readHeader(String[] cells, int line) {
    // Blanks also set a unit apart from its name, as in "lat (deg)".
    List<String> names =
        Arrays.stream(cells)
            .map(cell -> cell.toLowerCase(Locale.ROOT))
            .filter(name -> !name.matches("[(\\[].*[)\\]]"))
            .toList();
    int latitude = indexOf(names, "lat");
    int longitude = Math.max(indexOf(names, "lon"), indexOf(names, "lng"));
    int gain = indexOf(names, "gain");
    if (latitude < 0 || longitude < 0) {
      return;
    }
    if (NOT_DB.matcher(String.join(" ", cells)).find()) {
      note(line, "the gains are said to be linear; give them in dBi");
    }
    // A title may name the three among other words, which only the first data line can reveal.
    header =
        new Layout(
            latitude, longitude, names.size() == 3 ? 3 - latitude - longitude : gain, names.size());
  }

  private static int indexOf(List<String> names, String prefix) {
    return IntStream.range(0, names.size())
        .filter(cell -> names.get(cell).startsWith(prefix))
        .findFirst()
        .orElse(-1);
  }

  private void readNode(String[] cells, Layout order, int line) {
    if (cells.length != order.cells()) {
      note(
          line,
          "expected "
              + order.cells()
              + " values (latitude, longitude, gain), found "
              + cells.length);
      return;
    }
    double latitudeDeg = number(cells[order.latitude()]);
    double longitudeDeg = number(cells[order.longitude()]);
    double gainDbi = number(cells[order.gain()]);
    if (!(Math.abs(latitudeDeg) <= 90)) {
      note(line, "the latitude must be from -90 to 90, but is '" + cells[order.latitude()] + "'");
    } else if (!(Math.abs(longitudeDeg) <= 360)) {
      note(
          line,
          "the longitude must be from -360 to 360, but is '" + cells[order.longitude()] + "'");
    } else if (Double.isNaN(gainDbi) && !meansNoGain(cells[order.gain()])) {
      note(line, "the gain must be a number in dBi or NaN, but is '" + cells[order.gain()] + "'");
    } else if (gainDbi > Dbi.MOST) {
      note(line, Dbi.tooHigh(gainDbi));
    } else {
      nodes.add(
          new Node(
              line, latitudeDeg, longitudeDeg, Double.isFinite(gainDbi) ? gainDbi : Double.NaN));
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

  private static boolean meansNoGain(String cell) {
    return cell.equalsIgnoreCase("nan") || NO_GAIN.matcher(cell).matches();
  }

  private void note(int line, String cause) {
    problems.add(new Problem(file + ", line " + line, cause));
  }
}
