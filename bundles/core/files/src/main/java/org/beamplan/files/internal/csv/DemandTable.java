package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Row;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UserText;
import org.beamplan.files.ColumnChoice;
import org.beamplan.files.SizeLimits;
import org.beamplan.run.TableColumns;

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
      Pattern.compile("(?i)[+-]?(nan|inf|infinity)|#.*[!?]|#N/A|=.+");
  private static final Pattern VOLUME =
      Pattern.compile(
          "(?i).*[ _(\\[]([kmgt]i?(b|bit|bytes?)|bytes|erlangs?)((/| per )\\w+)?[)\\]]?");
  private static final Pattern TIME =
      Pattern.compile("(?i)((h|hour|t|slot)[ _]?)?\\d.*|.*\\d:\\d\\d.*");
  private static final double MOST_MBPS = 1e12;

  /** A slot with so many times the demand of the next smaller one may be something else. */
  private static final double SUSPECT_RATIO = 10;

  private final CsvTable table;
  private final Map<String, MatchedColumn> slots = new LinkedHashMap<>();
  private final MatchedColumn[] fields;
  private final double[] totalsMbps;

  /**
   * Finds the columns and the slots. These are the columns that the user has named as slots, or
   * else those other columns of numbers whose header is eligible.
   */
  public DemandTable(TableSource source, List<Column> columns, Predicate<String> eligible) {
    table = CsvTable.open(source, columns);
    HeaderMatch header = table.layout().header();
    String place = table.file() + ", row " + header.line().number();
    for (int i = 0; i < header.labels().size(); i++) {
      if (table.isSpare(i) && UNITS.contains(HeaderLabel.key(label(i).text()))) {
        requireMbps(i);
        table.account().used(i, "unit");
      }
    }
    header.chosenSlots().keySet().forEach(table.account()::applied);
    List<Integer> found =
        header.chosenSlots().isEmpty()
            ? guessSlots(eligible)
            : header.chosenSlots().values().stream().flatMap(List::stream).distinct().toList();
    if (found.size() > SizeLimits.SLOTS) {
      throw new InputException(
          place, "there are more than the limit of " + SizeLimits.SLOTS + " time slots");
    }
    Problems problems = new Problems();
    for (int index : found) {
      problems.attempt(() -> addSlot(index, place));
      table.account().used(index, TableColumns.SLOT);
    }
    problems.throwIfAny();
    fields = slots.values().toArray(MatchedColumn[]::new);
    totalsMbps = new double[fields.length];
    table.warnOfUnits(
        slots.values().stream()
            .filter(slot -> slot.statedUnit.isEmpty() && namesAnotherQuantity(label(slot.index)))
            .map(slot -> slot.name)
            .toList(),
        "as Mbit/s");
  }

  /** Whether columns with these headers would be read as slots of these names, in Mbit/s. */
  public static boolean areGuessed(List<String> names, List<Column> idColumns) {
    return new HeaderMatch(new TextRecord(1, names), idColumns, List.of()).indexes().isEmpty()
        && names.stream()
            .map(HeaderLabel::of)
            .noneMatch(
                label ->
                    carriedAlong(label)
                        || SUMS.contains(HeaderLabel.key(label.stem()))
                        || UNITS.contains(HeaderLabel.key(label.stem()))
                        || namesAnotherQuantity(label)
                        || label.unit().equals("%")
                        || Stream.of(label.text().split("[\\s,;:=_()\\[\\]]+"))
                            .anyMatch(word -> word.length() > 2 && Unit.named(word).isPresent()));
  }

  private List<Integer> guessSlots(Predicate<String> eligible) {
    List<Integer> candidates = new ArrayList<>();
    for (int i = 0; i < table.layout().header().line().fields().size(); i++) {
      boolean index = i == 0 && label(i).text().isEmpty();
      if (table.isSpare(i)
          && !index
          && !carriedAlong(label(i))
          && (eligible.test(label(i).text()) || eligible.test(label(i).stem()))) {
        candidates.add(i);
      }
    }
    List<Integer> withNumbers = numeric(candidates);
    List<Integer> kept = withoutSum(withNumbers);
    candidates.forEach(i -> table.account().leftOut(i, "no number, so no time slot"));
    withNumbers.forEach(i -> table.account().leftOut(i, "the sum of the time slots"));
    return kept;
  }

  private static boolean namesAnotherQuantity(HeaderLabel label) {
    return (label.unit().length() > 1 && label.knownUnit().isPresent())
        || VOLUME.matcher(label.text()).matches();
  }

  /** Whether the header is of another list, perhaps with an ending as in "Gateway ID". */
  private static boolean carriedAlong(HeaderLabel label) {
    String key = HeaderLabel.key(label.stem());
    return NO_SLOTS.contains(key) || NO_SLOTS.contains(ID_ENDING.matcher(key).replaceFirst(""));
  }

  /** A column of units is not applied, so it must not name another rate. */
  private void requireMbps(int column) {
    TableLayout layout = table.layout();
    Problems problems = new Problems();
    layout.visitData(
        line -> {
          Unit unit = Unit.named(line.cell(column)).orElse(Unit.MBPS);
          boolean rate = unit.convertsTo(Unit.MBPS) || unit.equals(Unit.BYTE_RATE);
          if (rate && !unit.equals(Unit.MBPS)) {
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

  /** The indexes of the slots' columns. */
  public Set<Integer> slotColumns() {
    return slots.values().stream().map(field -> field.index).collect(Collectors.toSet());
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
        MatchedColumn.slot(table.layout(), index, unit == null ? "" : label.unit());
    if (slots.put(name, field) != null) {
      throw new InputException(place, "duplicate time slot " + UserText.quoted(name));
    }
  }

  /** The columns that hold a number or an error value, or whose header begins with a digit. */
  private List<Integer> numeric(List<Integer> candidates) {
    TableLayout layout = table.layout();
    Set<Integer> open = new HashSet<>(candidates);
    open.removeIf(i -> NumberParser.looksNumeric(layout.header().line().cell(i)));
    layout.visitData(
        line -> {
          open.removeIf(
              i ->
                  NumberParser.looksNumeric(line.cell(i))
                      || FAILED_NUMBER.matcher(line.cell(i)).matches());
          return !open.isEmpty();
        });
    return candidates.stream().filter(i -> !open.contains(i)).toList();
  }

  /** Leaves out a spreadsheet's sum of the slots, which would become the busiest slot. */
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
    layout.visitData(
        line -> {
          ToDoubleFunction<Integer> cell = i -> numbers.parse(line.cell(i));
          double sum = parts.stream().mapToDouble(cell).sum();
          double total = columns.stream().mapToDouble(cell).sum() - sum;
          // A spreadsheet adds up before it rounds.
          if (Math.abs(total - sum) > 0.01 * sum + 1) {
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
    for (MatchedColumn field : fields) {
      double value =
          blankIsZero && row.isBlank(field)
              ? 0
              : checked(row.number(field), cause -> row.reject(field.name, cause));
      totalsMbps[slot] += value;
      mbps[slot++] = value;
    }
    return mbps;
  }

  /** The demand if it is possible. Otherwise it is rejected, and NaN is returned. */
  public static double checked(double mbps, Consumer<String> reject) {
    if (mbps < 0 || mbps > MOST_MBPS) {
      reject.accept(
          "demand "
              + (mbps < 0 ? "must not be negative" : "must be at most 1e12 Mbit/s")
              + ", but is "
              + UserText.plain(mbps));
      return Double.NaN;
    }
    return mbps;
  }

  /** Hands over each row with its demand. */
  public void forEach(boolean blankIsZero, BiConsumer<Row, double[]> reader) {
    table.forEach(row -> reader.accept(row, mbps(row, blankIsZero)));
  }

  /**
   * After all rows have been read, warns of guessed slots that are unlike the others: they have far
   * larger numbers, or a word for a header where most have a time.
   */
  public void warnOfSuspectSlots() {
    double[] rising = Arrays.stream(totalsMbps).filter(total -> total > 0).sorted().toArray();
    double usual = Double.POSITIVE_INFINITY;
    for (int i = rising.length - 1; i > 0 && 2 * i >= rising.length; i--) {
      usual = rising[i] > SUSPECT_RATIO * rising[i - 1] ? rising[i - 1] : usual;
    }
    long times = Arrays.stream(fields).filter(DemandTable::isTime).count();
    List<String> suspects = new ArrayList<>();
    for (int slot = 0; slot < fields.length; slot++) {
      MatchedColumn field = fields[slot];
      if (!isTime(field)
          && field.statedUnit.isEmpty()
          && (totalsMbps[slot] > usual || 2 * times > fields.length)) {
        suspects.add(field.name);
      }
    }
    if (!suspects.isEmpty() && table.layout().header().chosenSlots().isEmpty()) {
      table
          .account()
          .warn(
              table.file(),
              "taken as a time slot, though unlike the others: "
                  + UserText.list(suspects)
                  + table
                      .account()
                      .remedy(
                          ColumnChoice.IGNORE,
                          "leaves a column out, and the role slots names the slots"));
    }
  }

  private static boolean isTime(MatchedColumn slot) {
    return TIME.matcher(slot.name).matches();
  }
}
