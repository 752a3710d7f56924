package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Row;
import org.beamplan.files.FileProblems;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.internal.TextFile;
import org.beamplan.files.internal.UserText;

/** A table whose columns of numbers, apart from the wanted ones, are time slots. */
public final class DemandTable {
  /** What other lists of beams or terminals carry along, and the index column of pandas. */
  private static final Set<String> NO_SLOTS =
      Set.of(
          ("latitude lat longitude lon long lng colour color twta gateway beam gw hpa minchunks maxchunks"
                  + " altitude alt rainrate rainheight population terminals id index no row unnamed0"
                  + " name note notes comment comments remark remarks description")
              .split(" "));

  private static final Set<String> UNITS = Set.of("unit", "units");
  private static final Pattern ID_ENDING = Pattern.compile("(id|no|number|name|index)$");
  private static final Set<String> SUMS = Set.of("total", "sum");
  private static final Pattern FAILED_NUMBER =
      Pattern.compile("(?i)[+-]?(nan|inf|infinity)|#.*[!?]|#N/A");
  private static final double MOST_MBPS = 1e12;

  private final CsvTable table;
  private final Map<String, MatchedColumn> slots = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  /** Finds the columns, and the slots among those other columns whose header is eligible. */
  public DemandTable(TextFile file, List<Column> columns, Predicate<String> eligible) {
    table = CsvTable.open(file, columns);
    TableLayout layout = table.layout();

    String place = table.file() + ", row " + layout.header().line().number();
    List<Integer> candidates = new ArrayList<>();
    for (int i = 0; i < layout.header().line().fields().size(); i++) {
      if (!layout.header().isTaken(i) && UNITS.contains(HeaderLabel.key(label(i).text()))) {
        requireMbps(i);
      }
      boolean index = i == 0 && label(i).text().isEmpty();
      if (!layout.header().isTaken(i)
          && !index
          && !carriedAlong(label(i))
          && (eligible.test(label(i).text()) || eligible.test(label(i).stem()))) {
        candidates.add(i);
      }
    }
    List<Integer> withNumbers = numeric(candidates);
    List<Integer> numeric = withoutSum(withNumbers);
    warnOfDropped(candidates, withNumbers, place, "without a number");
    warnOfDropped(withNumbers, numeric, place, "that adds up the others");
    if (numeric.size() > SizeLimits.SLOTS) {
      throw new InputException(
          place, "there are more than the limit of " + SizeLimits.SLOTS + " time slots");
    }
    FileProblems problems = new FileProblems();
    for (int index : numeric) {
      problems.attempt(() -> addSlot(index, place));
    }
    problems.throwIfAny();
  }

  /** Also with an ending, as in "Gateway ID": its numbers would pass for a demand. */
  private static boolean carriedAlong(HeaderLabel label) {
    String key = HeaderLabel.key(label.stem());
    return NO_SLOTS.contains(key) || NO_SLOTS.contains(ID_ENDING.matcher(key).replaceFirst(""));
  }

  /** A column of units is not applied, so it must not name another rate. */
  private void requireMbps(int column) {
    TableLayout layout = table.layout();
    FileProblems problems = new FileProblems();
    layout
        .lines()
        .visit(
            line -> {
              Unit unit = Unit.named(line.cell(column)).orElse(Unit.MBPS);
              boolean rate = unit.convertsTo(Unit.MBPS) || unit.equals(Unit.BYTE_RATE);
              if (layout.isData(line) && rate && !unit.equals(Unit.MBPS)) {
                problems.add(
                    MatchedColumn.place(table.file(), line.number(), label(column).text()),
                    "a row cannot have a unit of its own, such as "
                        + UserText.quoted(line.cell(column))
                        + "; give Mbit/s, or put the unit in each header, in brackets");
              }
              return problems.isEmpty();
            });
    problems.throwIfAny();
  }

  private void warnOfDropped(List<Integer> all, List<Integer> kept, String place, String why) {
    Set<Integer> slotColumns = Set.copyOf(kept);
    List<String> names =
        all.stream()
            .filter(i -> !slotColumns.contains(i))
            .map(i -> label(i).text())
            .filter(name -> !name.isEmpty())
            .toList();
    if (!names.isEmpty()) {
      warnings.add(
          UserText.printable(
              place
                  + ": a column "
                  + why
                  + " is no time slot; left out: "
                  + HeaderMatch.list(names)));
    }
  }

  /** Names the columns that might have been meant as slots, but are none. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The indexes of the slots' columns. */
  public Set<Integer> slotColumns() {
    return slots.values().stream().map(MatchedColumn::index).collect(Collectors.toSet());
  }

  private HeaderLabel label(int index) {
    return HeaderLabel.of(table.layout().header().line().cell(index));
  }

  private void addSlot(int index, String place) {
    HeaderLabel label = label(index);
    // Names are free, so "north_w" and "peak (winter)" state no unit; "peak (MHz)" a wrong one.
    Unit unit =
        label
            .knownUnit()
            .filter(
                u ->
                    label.bracketed()
                        ? label.unit().length() > 1 || label.unit().equals("%")
                        : u.convertsTo(Unit.MBPS) || u.equals(Unit.BYTE_RATE))
            .orElse(null);
    String name = unit != null && label.bracketed() ? label.stem() : label.text();
    if (name.isEmpty()) {
      throw new InputException(
          place, "column " + (index + 1) + " holds numbers, but names no time slot");
    }
    if (unit != null
        && !unit.equals(Unit.MBPS)
        && !label.bracketed()
        && label.stem().matches("[^:]*\\d")) {
      throw new InputException(
          place,
          UserText.quoted(name)
              + " is ambiguous: it may name a load or the column's unit; add the unit in brackets, such as "
              + UserText.quoted(name + " (Mbit/s)"));
    }
    MatchedColumn field =
        MatchedColumn.of(
            table.layout(), index, Unit.MBPS, Set.of(), unit == null ? "" : label.unit());
    if (slots.put(name, field) != null) {
      throw new InputException(place, "duplicate time slot " + UserText.quoted(name));
    }
  }

  /** Those that hold a number, or a failed one, or a time of day for a name; not the remarks. */
  private List<Integer> numeric(List<Integer> candidates) {
    TableLayout layout = table.layout();
    Set<Integer> open = new HashSet<>(candidates);
    open.removeIf(i -> NumberParser.looksNumeric(layout.header().line().cell(i)));
    layout
        .lines()
        .visit(
            line -> {
              if (layout.isData(line)) {
                open.removeIf(
                    i ->
                        NumberParser.looksNumeric(line.cell(i))
                            || FAILED_NUMBER.matcher(line.cell(i)).matches());
              }
              return !open.isEmpty();
            });
    return candidates.stream().filter(i -> !open.contains(i)).toList();
  }

  /** A spreadsheet's sum of the slots would pass for the busiest slot. */
  private List<Integer> withoutSum(List<Integer> columns) {

    List<Integer> others =
        columns.stream().filter(i -> !SUMS.contains(HeaderLabel.key(label(i).stem()))).toList();
    boolean sum =
        others.size() > 1 && others.size() == columns.size() - 1 && addsUp(columns, others);
    return sum ? others : columns;
  }

  private boolean addsUp(List<Integer> columns, List<Integer> parts) {
    TableLayout layout = table.layout();
    NumberParser numbers = new NumberParser(layout.lines().separator());
    List<TextRecord> unlike = new ArrayList<>();
    layout
        .lines()
        .visit(
            line -> {
              ToDoubleFunction<Integer> cell = i -> numbers.parse(line.cell(i));
              double sum = parts.stream().mapToDouble(cell).sum();
              double total = columns.stream().mapToDouble(cell).sum() - sum;
              // A spreadsheet adds up before it rounds.
              if (layout.isData(line) && Math.abs(total - sum) > 0.01 * sum + 1) {
                unlike.add(line);
              }
              return unlike.isEmpty();
            });
    return unlike.isEmpty();
  }

  /** The table. */
  public CsvTable table() {
    return table;
  }

  /** The names of the slots. */
  public List<String> slots() {
    return List.copyOf(slots.keySet());
  }

  /** The row's demand by slot; NaN where a problem was noted. */
  public double[] mbps(CsvRow row, boolean blankIsZero) {
    double[] mbps = new double[slots.size()];
    int slot = 0;
    for (MatchedColumn field : slots.values()) {
      double value = blankIsZero && row.isBlank(field) ? 0 : row.number(field);
      if (value < 0 || value > MOST_MBPS) {
        String cause = value < 0 ? "must not be negative" : "must be at most 1e12 Mbit/s";
        row.reject(field.name(), "demand " + cause + ", but is " + UserText.plain(value));
        value = Double.NaN;
      }
      mbps[slot++] = value;
    }
    return mbps;
  }

  /** Hands over each row with its demand. */
  public void forEach(BiConsumer<Row, double[]> reader) {
    table.forEach(row -> reader.accept(row, mbps(row, false)));
  }
}
