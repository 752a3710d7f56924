package org.beamplan.antenna.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;

/** Works out, from the text above a grid's data, which column holds what and in which unit. */
final class GridHeader {
  private static final Set<String> ANTENNA_AXES =
      Set.of("az", "azimuth", "el", "elevation", "theta", "phi", "u", "v");
  private static final Set<String> RADIANS = Set.of("rad", "radian", "radians");
  private static final String LENGTHS_AND_OTHER_ANGLES = "k?m|arc(min|sec)\\w*|mrad|mdeg|gon|dms";

  /** Three names, each with a unit. */
  private static final int MOST_HEADER_WORDS = 6;

  private final Path file;
  private final Consumer<String> warn;
  private final List<String> titles = new ArrayList<>();

  /** The last line that names latitude and longitude, or else nothing. */
  private List<String> names = List.of();

  private List<String> lastLine = List.of();
  private int headerLine;

  /**
   * Which cell of a data line holds what.
   *
   * @param cells the number of cells in each line
   */
  record Layout(Axis latitude, Axis longitude, int gain, int cells) {}

  /**
   * A column of coordinates.
   *
   * @param scale turns its values into degrees north or east
   */
  record Axis(int cell, double scale) {}

  GridHeader(Path file, Consumer<String> warn) {
    this.file = file;
    this.warn = warn;
  }

  /** The number of cells that a data line is expected to have. */
  int cells() {
    return names.isEmpty() ? 3 : names.size();
  }

  /** Takes a line of text: a title, the header, or a row of units below the header. */
  void read(String text, String[] cells, int line) {
    List<String> found = withUnitsAttached(cells);
    if (latitudeIn(found) >= 0 && longitudeIn(found) >= 0) {
      if (!names.isEmpty()) {
        titles.add(String.join(" ", names));
      }
      names = found;
      headerLine = line;
    } else if (!names.isEmpty()
        && cells.length == names.size()
        && cells[latitudeIn(names)].matches("(?i)[(\\[]?(deg|rad|°).*")) {
      List<String> above = names;
      names =
          IntStream.range(0, cells.length).mapToObj(i -> above.get(i) + " " + cells[i]).toList();
    } else {
      titles.add(text);
      lastLine = found;
    }
  }

  /** Blanks separate the columns, but also a unit from its name, as in "lat (deg W)". */
  private static List<String> withUnitsAttached(String[] cells) {
    List<String> joined = new ArrayList<>();
    for (String cell : cells) {
      int last = joined.size() - 1;
      if (last >= 0 && (cell.matches("[(\\[].*") || endsInBrackets(joined.get(last)))) {
        joined.set(last, joined.get(last) + " " + cell);
      } else {
        joined.add(cell);
      }
    }
    return joined;
  }

  private static boolean endsInBrackets(String text) {
    return text.lastIndexOf('(') > text.lastIndexOf(')')
        || text.lastIndexOf('[') > text.lastIndexOf(']');
  }

  /** The layout of data lines that have this many cells. */
  Layout layout(int cells) {
    if (names.isEmpty()) {
      checkOtherAxes();
      GainLabels.checkTitles(titles, false, file.toString(), warn);
      return new Layout(new Axis(0, 1), new Axis(1, 1), 2, 3);
    }
    int latitude = latitudeIn(names);
    int longitude = longitudeIn(names);
    int first = latitude < longitude ? 0 : 1;
    Layout layout;
    String gainName;
    if (cells == names.size() && cells > 2) {
      int gain = cells == 3 ? 3 - latitude - longitude : gainColumn(latitude, longitude);
      gainName = names.get(gain);
      GainLabels.checkHeader(gainName, place());
      if (!GainLabels.isPlain(gainName) && !GainLabels.namesDbi(gainName)) {
        warn.accept("the column " + GainLabels.quoted(gainName) + " is read as the gain in dBi");
      }
      layout =
          new Layout(
              axis(latitude, names.get(latitude), "south"),
              axis(longitude, names.get(longitude), "west"),
              gain,
              cells);
    } else if (names.size() > MOST_HEADER_WORDS) {
      // A sentence gives only the order of the coordinates.
      gainName = "";
      titles.add(String.join(" ", names));
      layout = new Layout(new Axis(first, 1), new Axis(1 - first, 1), 2, 3);
    } else {
      // Units stand apart from their names, as in "lat deg lon deg gain dBi".
      gainName = String.join(" ", names);
      GainLabels.checkHeader(gainName, place());
      layout =
          new Layout(
              axis(first, withNextWord(latitude), "south"),
              axis(1 - first, withNextWord(longitude), "west"),
              2,
              3);
    }
    if (!GainLabels.namesDbi(gainName)) {
      GainLabels.checkTitles(titles, GainLabels.namesGain(gainName), file.toString(), warn);
    }
    return layout;
  }

  private String withNextWord(int index) {
    return String.join(" ", names.subList(index, Math.min(index + 2, names.size())));
  }

  /** Finds the gain among more than three columns, and warns of those that are left over. */
  private int gainColumn(int latitude, int longitude) {
    int gain = indexOf(names, name -> name.toLowerCase(Locale.ROOT).startsWith("gain"));
    int column = gain >= 0 ? gain : indexOf(names, GainLabels::namesGain);
    String others =
        IntStream.range(0, names.size())
            .filter(index -> index != latitude && index != longitude && index != column)
            .mapToObj(names::get)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(", "));
    if (column < 0) {
      throw new InputException(
          place(),
          "none of " + GainLabels.quoted(others) + " is a gain; give a column gain, in dBi");
    } else if (others.isEmpty()) {
      return column;
    }
    warn.accept(
        "the gain is read from "
            + GainLabels.quoted(names.get(column))
            + "; not used: "
            + GainLabels.quoted(others));
    return column;
  }

  /** Honours radians, and a header such as "lon_W" that counts towards the negative side. */
  private Axis axis(int cell, String name, String negativeSide) {
    double scale = 1;
    for (String word : words(name)) {
      if (RADIANS.contains(word)) {
        scale *= 180 / Math.PI;
      } else if (word.equals(negativeSide) || word.matches("(deg)?" + negativeSide.charAt(0))) {
        scale = -scale;
      } else if (word.matches(LENGTHS_AND_OTHER_ANGLES)) {
        throw new InputException(
            place(), GainLabels.quoted(name) + " is in " + word + "; give decimal degrees");
      }
    }
    // "lon (E/W)" names both sides, and so neither.
    boolean both = words(name).stream().anyMatch(Set.of("e", "east", "n", "north")::contains);
    return new Axis(cell, both ? Math.abs(scale) : scale);
  }

  private void checkOtherAxes() {
    List<String> axes =
        lastLine.stream().limit(2).flatMap(name -> words(name).stream().limit(1)).toList();
    String header = GainLabels.quoted(String.join(" ", lastLine));
    if (axes.size() == 2 && ANTENNA_AXES.containsAll(axes)) {
      throw new InputException(
          file.toString(),
          header + " are the antenna's own coordinates; give latitude, longitude and gain");
    } else if (axes.equals(List.of("x", "y"))) {
      warn.accept(header + " is read as latitude, longitude, gain; name the columns lat and lon");
    }
  }

  private static List<String> words(String name) {
    String apart = name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    return Arrays.stream(apart.split("[^a-z]+", -1)).filter(word -> !word.isEmpty()).toList();
  }

  private static int latitudeIn(List<String> names) {
    return indexOf(names, name -> name.matches("(?i)lat.*"));
  }

  private static int longitudeIn(List<String> names) {
    return indexOf(names, name -> name.matches("(?i)(lon|lng).*"));
  }

  private static int indexOf(List<String> names, Predicate<String> wanted) {
    return IntStream.range(0, names.size())
        .filter(index -> wanted.test(names.get(index)))
        .findFirst()
        .orElse(-1);
  }

  private String place() {
    return file + ", line " + headerLine;
  }
}
