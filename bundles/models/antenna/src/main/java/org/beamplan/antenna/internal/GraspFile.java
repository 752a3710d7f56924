package org.beamplan.antenna.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;

/**
 * A far field in the text form of GRASP's .grd files.
 *
 * @param frequenciesGHz those that its header lists
 */
record GraspFile(List<Double> frequenciesGHz, List<GraspPattern> sets) {
  private static final Pattern FREQUENCIES =
      Pattern.compile(
          "(?im)^ *FREQUENC(?:Y|IES) *(?:\\[(\\w?)Hz])? *:([-+\\d.,ED\\s]*)(?:(\\w?)Hz)?");
  private static final Pattern NUMBER = Pattern.compile("(?i)\\d*\\.?\\d+(?:E[-+]?\\d+)?");
  private static final int MOST_HEADER_CHARACTERS = 1 << 20;
  private static final int MOST = 100_000;
  private static final String AS_TEXT =
      "binary GRASP files are not read, so export the grid as text";

  static GraspFile read(Path file, Inputs inputs) {
    try {
      return inputs.parsed(file, GraspFile.class, lines -> parse(lines, file.toString()));
    } catch (InputException e) {
      if (e.problems().get(0).cause().contains("zero bytes")) {
        throw new InputException(file.toString(), "is binary or damaged; " + AS_TEXT);
      }
      throw e;
    }
  }

  private static GraspFile parse(Iterator<String> lines, String file) {
    StringBuilder header = new StringBuilder();
    for (int row = 1; lines.hasNext(); row++) {
      String line = lines.next().strip();
      if (line.startsWith("++++")) {
        return parse(new FortranNumbers(lines, file, row), frequenciesGHz(header));
      } else if (header.length() < MOST_HEADER_CHARACTERS) {
        header.append(line).append('\n');
      }
    }
    throw new InputException(
        file,
        header.indexOf("Field data in cuts") >= 0
            ? "holds GRASP cuts (.cut); export the field as a grid (.grd)"
            : "is no GRASP grid, since no line begins with ++++; " + AS_TEXT);
  }

  private static GraspFile parse(FortranNumbers numbers, List<Double> frequenciesGHz) {
    numbers.integer("KTYPE", 1, 1);
    int count = numbers.integer("NSET", 1, MOST);
    // A negative ICOMP says that the polarisation refers to other axes, which changes no gain.
    int components = Math.abs(numbers.integer("ICOMP", -MOST, MOST));
    boolean radial = numbers.integer("NCOMP", 2, 3) == 3;
    int type = numbers.integer("IGRID", 1, 10);
    if (radial || !GraspGrid.TYPES.contains(type)) {
      throw numbers.error(
          "holds a near field ("
              + (radial ? "NCOMP 3" : "IGRID " + type)
              + "); export the far field on a spherical grid");
    } else if (components < 1 || components > 3) {
      throw numbers.error(
          "holds %s (ICOMP %s); export the field as theta and phi, circular, or co and cross components (ICOMP 1, 2 or 3)"
              .formatted(
                  components >= 5 && components <= 8
                      ? "ratios of components"
                      : "no complex components",
                  components));
    }
    int[] centres = new int[2 * count];
    for (int each = 0; each < centres.length; each++) {
      centres[each] =
          numbers.integer(
              (each % 2 == 0 ? "IX" : "IY") + " of set " + (each / 2 + 1), -100 * MOST, 100 * MOST);
    }
    List<GraspPattern> sets = new ArrayList<>();
    for (int set = 0; set < count; set++) {
      String ofSet = " of set " + (set + 1);
      SampledField field = field(numbers, type, centres[2 * set], centres[2 * set + 1], ofSet);
      SampledField.Point peak = field.strongest();
      if (peak.row() < 0) {
        throw numbers.error("the field" + ofSet + " is 0 everywhere");
      }
      sets.add(
          GraspPattern.of(
              components == 1
                  ? SmoothField.ofThetaAndPhi(field, peak)
                  : SmoothField.ofStronger(field, peak),
              peak,
              frequenciesGHz.size() == 1 || frequenciesGHz.size() == count
                  ? OptionalDouble.of(frequenciesGHz.get(set % frequenciesGHz.size()))
                  : OptionalDouble.empty()));
    }
    if (numbers.hasNext()) {
      throw numbers.error(
          "more follows after the last of the sets that NSET announces (" + count + ")");
    }
    return new GraspFile(frequenciesGHz, List.copyOf(sets));
  }

  private static SampledField field(
      FortranNumbers numbers, int type, int centreX, int centreY, String ofSet) {
    double startX = numbers.next("XS" + ofSet);
    double startY = numbers.next("YS" + ofSet);
    double spanX = numbers.next("XE" + ofSet) - startX;
    double spanY = numbers.next("YE" + ofSet) - startY;
    if (spanX == 0 || spanY == 0) {
      throw numbers.error("the grid" + ofSet + " has no area, since it starts where it ends");
    } else if (type == 1 && Math.max(Math.abs(spanX), Math.abs(spanY)) > 2.2) {
      throw numbers.error(
          "u and v (IGRID 1) are sines, but the limits" + ofSet + " look like degrees");
    }
    int columns = numbers.integer("NX" + ofSet, 2, MOST);
    float[][] rows = new float[numbers.integer("NY" + ofSet, 2, MOST)][];
    boolean limited = numbers.integer("KLIMIT" + ofSet, 0, 1) == 1;
    int[] firstColumns = new int[rows.length];
    String value = "a value" + ofSet;
    for (int row = 0; row < rows.length; row++) {
      int first = limited ? numbers.integer("a row's first column", 0, columns + 1) : 1;
      int most = first == 0 ? 0 : columns + 1 - first;
      firstColumns[row] = first - 1;
      rows[row] =
          new float[4 * (limited ? numbers.integer("a row's number of points", 0, most) : columns)];
      for (int at = 0; at < rows[row].length; at++) {
        rows[row][at] = (float) numbers.next(value);
      }
    }
    double stepX = spanX / (columns - 1);
    double stepY = spanY / (rows.length - 1);
    GraspGrid grid =
        new GraspGrid(
            type, startX + centreX * stepX, stepX, columns, startY + centreY * stepY, stepY);
    return new SampledField(grid, 4, firstColumns, rows);
  }

  private static List<Double> frequenciesGHz(CharSequence header) {
    List<Double> found = new ArrayList<>();
    for (Matcher list = FREQUENCIES.matcher(header); list.find(); ) {
      String prefix =
          list.group(1) != null ? list.group(1) : list.group(3) != null ? list.group(3) : "G";
      double unit =
          Math.pow(1000, List.of("", "k", "m", "g", "t").indexOf(prefix.toLowerCase(Locale.ROOT)));
      NUMBER
          .matcher(list.group(2).replace('D', 'E'))
          .results()
          .forEach(number -> found.add(Double.parseDouble(number.group()) * unit / 1e9));
    }
    return List.copyOf(found);
  }
}
