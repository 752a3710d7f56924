package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UserText;
import org.beamplan.files.BadRows;
import org.beamplan.files.ColumnChoice;
import org.beamplan.files.Columns;
import org.beamplan.files.SizeLimits;
import org.beamplan.run.TableColumns;
import org.jspecify.annotations.Nullable;

/** A table of demand. Its time slots are its columns of numbers, or its rows say when they ask. */
public final class DemandTable {
  /** What other lists of beams or terminals carry along, and the index column of pandas. */
  private static final Set<String> NO_SLOTS =
      Set.of(
          ("latitude lat longitude lon long lng colour color twta gateway beam gw hpa minchunks maxchunks"
                  + " altitude alt rainrate rainheight population terminals id index no row unnamed0"
                  + " name note notes comment comments remark remarks description")
              .split(" "));

  /** A column with such a header would change every figure of its row. */
  private static final Pattern FACTOR =
      Pattern.compile("multiplier|scale(factor)?|factor|exponent");

  private static final Pattern ID_ENDING = Pattern.compile("(id|no|number|name|index)$");

  private static final Pattern NUMBER_OR_ERROR =
      Pattern.compile("(?is)[+−-]?[.,]?\\d.*|[+-]?(nan|inf|infinity)|#.*[!?]|#N/A|=.+");

  private static final Pattern TIME =
      Pattern.compile("(?i)((h|hour|t|slot)[ _]?)?\\d.*|.*\\d:\\d\\d.*");
  private static final Pattern DATE = Pattern.compile("\\d[-/.]\\w+[-/.]\\d");
  private static final double MOST_MBPS = 1e12;

  /** A slot with so many times the demand of the next smaller one may be something else. */
  private static final double SUSPECT_RATIO = 10;

  private final CsvTable table;
  private final Map<String, MatchedColumn> slots = new LinkedHashMap<>();
  private final List<ColumnChoice> slotChoices;
  private final MatchedColumn[] fields;
  private final double[] totalsMbps;

  private final @Nullable TimeColumns times;

  /** Whether each text that the rows have given so far is a time. The first one comes first. */
  private final Map<String, Boolean> isTime = new LinkedHashMap<>();

  /** What kind of table it is. */
  public enum Form {
    /** A scenario's demand. Every other column of numbers is a slot. */
    DEMAND,
    /** A scenario's demand whose rows are times. Its columns of numbers are headed by ids. */
    BY_TIME,
    /** A list of terminals. It has a column of demand, or columns that are headed by a time. */
    TERMINALS,
    /** A list of beams. It is like that of terminals, but its rows have no times. */
    BEAMS
  }

  /**
   * Finds the columns, the times and the slots. The user's choice of slots comes first.
   *
   * @param columns the wanted ones, with the id first, and in a list the position next
   */
  public DemandTable(TableSource source, List<Column> columns, Form form) {
    boolean list = form == Form.TERMINALS || form == Form.BEAMS;
    table =
        CsvTable.open(
            source,
            list ? Stream.concat(columns.stream(), Stream.of(Columns.DEMAND)).toList() : columns);
    HeaderMatch header = table.layout.header;
    String place = table.layout.place(header.line.number(), "");
    List<Integer> owner =
        columns.stream()
            .limit(columns.isEmpty() || header.indexes.containsKey(columns.get(0)) ? 1 : 3)
            .flatMap(column -> Stream.ofNullable(header.indexes.get(column)))
            .toList();
    times =
        form == Form.BEAMS
            ? null
            : TimeColumns.find(table, source.choices(), owner, form != Form.DEMAND).orElse(null);
    slotChoices =
        source.choices().stream()
            .filter(
                choice ->
                    choice.role().equals(ColumnChoice.SLOTS)
                        && !List.of().equals(header.chosen.get(choice)))
            .toList();
    header.applied.addAll(slotChoices);
    List<Integer> found =
        slotChoices.stream().map(header.chosen::get).flatMap(List::stream).distinct().toList();
    MatchedColumn single = table.field(Columns.DEMAND);
    if (found.isEmpty() && single != null) {
      single.read = true;
      slots.put("", single);
      refuseFactors();
    } else if (found.isEmpty()) {
      found = guessSlots(form);
    }
    if (found.size() > SizeLimits.SLOTS && form != Form.BY_TIME) {
      throw new InputException(
          place, "there are more than the limit of " + SizeLimits.SLOTS + " time slots");
    }
    Problems problems = new Problems();
    for (int index : found) {
      problems.attempt(() -> addSlot(index, place));
      table.claim(index, !list && times != null ? "demand" : TableColumns.SLOT);
    }
    problems.throwIfAny();
    fields = slots.values().toArray(MatchedColumn[]::new);
    totalsMbps = new double[fields.length];
    table.warnOfUnits(
        slots.values().stream()
            .filter(slot -> slot.statedUnit.isEmpty() && namesAUnit(label(slot.index)))
            .map(slot -> slot.name)
            .toList(),
        "as Mbit/s");
  }

  /** Whether columns with these headers would be read as slots of these names, in Mbit/s. */
  public static boolean areGuessed(List<String> names, List<Column> idColumns) {
    return new HeaderMatch(new TextRecord(1, names), idColumns, List.of()).indexes.isEmpty()
        && names.stream()
            .map(HeaderLabel::of)
            .noneMatch(
                label ->
                    carriedAlong(label)
                        || isSum(label)
                        || label.knownUnit().isPresent()
                        || !Unit.namedIn(label.text()).isEmpty());
  }

  private List<Integer> guessSlots(Form form) {
    List<Integer> candidates = table.layout.header.where(i -> mayBeSlot(i, form));
    List<Integer> withNumbers = numeric(candidates);
    List<Integer> kept = withoutSum(withNumbers);
    candidates.forEach(i -> table.account.leftOut(i, "no number, so no time slot"));
    withNumbers.forEach(i -> table.account.leftOut(i, "the sum of the time slots"));
    return kept;
  }

  private boolean mayBeSlot(int index, Form form) {
    HeaderLabel label = label(index);
    if (!table.isSpare(index) || (index == 0 && label.text().isEmpty())) {
      return false;
    }
    return switch (form) {
      case DEMAND -> !carriedAlong(label);
      case BY_TIME -> true;
      default ->
          label.text().matches(".*\\d:\\d\\d.*")
              || (!NumberParser.isNumber(label.stem())
                  && WrittenTime.parse(label.stem()).isPresent());
    };
  }

  private static boolean namesAUnit(HeaderLabel label) {
    return label.unit().length() > 1 && label.knownUnit().isPresent();
  }

  private static boolean isSum(HeaderLabel label) {
    return TotalRows.LABEL.matcher(label.stem()).matches();
  }

  private void refuseFactors() {
    for (int i = 0; i < table.layout.header.width; i++) {
      if (table.isSpare(i) && FACTOR.matcher(table.layout.header.key(i)).matches()) {
        throw new InputException(
            table.file(),
            "the column "
                + UserText.quoted(label(i).text())
                + " may scale the demand, but is not applied; multiply the demand by it"
                + table.account.remedy(ColumnChoice.IGNORE, "leaves it out"));
      }
    }
  }

  /** Whether the header is of another list, perhaps with an ending as in "Gateway ID". */
  private static boolean carriedAlong(HeaderLabel label) {
    String key = HeaderLabel.key(label.stem());
    return NO_SLOTS.contains(key) || NO_SLOTS.contains(ID_ENDING.matcher(key).replaceFirst(""));
  }

  private HeaderLabel label(int index) {
    return table.layout.header.labels.get(index);
  }

  private void addSlot(int index, String place) {
    HeaderLabel label = label(index);
    // Names are free, so "north_w" and "peak (winter)" state no unit; "peak (MHz)" a wrong one.
    boolean distinct = label.unit().length() > 1 || label.unit().equals("%");
    Unit unit =
        label
            .knownUnit()
            .filter(each -> label.bracketed() ? distinct : each.isOfData())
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
    MatchedColumn field = MatchedColumn.slot(table.layout, index, unit == null ? "" : label.unit());
    if (slots.put(name, field) != null) {
      throw new InputException(place, "duplicate time slot " + UserText.quoted(name));
    }
  }

  /** The columns that hold a number or an error value, or whose header begins with a digit. */
  private List<Integer> numeric(List<Integer> candidates) {
    TableLayout layout = table.layout;
    Set<Integer> open = new HashSet<>(candidates);
    open.removeIf(i -> NumberParser.looksNumeric(layout.header.line.cell(i)));
    layout.anyRow(
        line -> {
          open.removeIf(i -> NUMBER_OR_ERROR.matcher(line.cell(i)).matches());
          return open.isEmpty();
        });
    return candidates.stream().filter(i -> !open.contains(i)).toList();
  }

  /** Leaves out a spreadsheet's sum of the slots, which would become the busiest slot. */
  private List<Integer> withoutSum(List<Integer> columns) {
    List<Integer> others = columns.stream().filter(i -> !isSum(label(i))).toList();
    // A pivot table's "Grand Total" may be a mean as well, so its header is enough.
    boolean grand =
        columns.stream().anyMatch(i -> label(i).stem().matches("(?i)grand total|gesamtergebnis"));
    boolean sum =
        !others.isEmpty()
            && others.size() == columns.size() - 1
            && (grand || (others.size() > 1 && addsUp(columns, others)));
    return sum ? others : columns;
  }

  private boolean addsUp(List<Integer> columns, List<Integer> parts) {
    NumberParser numbers = new NumberParser(table.layout.lines.separator());
    return !table.layout.anyRow(
        line -> {
          ToDoubleFunction<Integer> cell = i -> numbers.parse(line.cell(i));
          double sum = parts.stream().mapToDouble(cell).sum();
          return TotalRows.differs(columns.stream().mapToDouble(cell).sum() - sum, sum);
        });
  }

  /** Says what becomes of the rows that cannot be used. */
  public void treat(BadRows badRows) {
    table.badRows = badRows;
  }

  /** The table. */
  public CsvTable table() {
    return table;
  }

  /** The names of its columns of demand. A list's single one has the name "". */
  public List<String> slots() {
    return List.copyOf(slots.keySet());
  }

  /** The row's demand by slot; NaN where a problem was noted. */
  public double[] mbps(CsvRow row, boolean blankIsZero) {
    double[] mbps = new double[slots.size()];
    int slot = 0;
    for (MatchedColumn field : fields) {
      if (!blankIsZero && row.isBlank(field)) {
        row.reject(
            field.name, "is empty; expected a number, so write 0 where nothing is asked for");
      }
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

  /** Whether its rows say when they ask. */
  public boolean hasTimes() {
    return times != null;
  }

  /** When the row asks; "" if the rows do not say. If the first row has a time, all must. */
  public String time(CsvRow row) {
    if (times == null) {
      return "";
    }
    String text = times.text(row.line);
    boolean parses = isTime.computeIfAbsent(text, first -> WrittenTime.parse(first).isPresent());
    if (text.isEmpty()) {
      row.reject(times.name(), "is empty; expected a time or the name of a slot");
    } else if (!parses && (isTime.values().iterator().next() || DATE.matcher(text).find())) {
      row.reject(
          times.name(),
          UserText.quoted(text)
              + " is no time; write it as 19:00 or 2025-03-04 19:00, with an offset such as +01:00 for a zone");
    }
    return text;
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
    long times = Arrays.stream(fields).filter(DemandTable::isTimed).count();
    List<String> suspects = new ArrayList<>();
    for (int slot = 0; slot < fields.length; slot++) {
      MatchedColumn field = fields[slot];
      if (!isTimed(field)
          && field.statedUnit.isEmpty()
          && (totalsMbps[slot] > usual || 2 * times > fields.length)) {
        suspects.add(field.name);
      }
    }
    if (!suspects.isEmpty() && slotChoices.isEmpty()) {
      String effect = "leaves a column out, and the role slots names the slots";
      table.warn(
          "taken as a time slot, though unlike the others: "
              + UserText.list(suspects)
              + table.account.remedy(ColumnChoice.IGNORE, effect));
    }
  }

  private static boolean isTimed(MatchedColumn slot) {
    return TIME.matcher(slot.name).matches();
  }
}
