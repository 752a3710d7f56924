package org.beamplan.files.internal.csv;

import java.util.HashSet;
import java.util.Set;
import org.beamplan.api.Column;
import org.beamplan.api.Problem;
import org.beamplan.engine.UserText;
import org.jspecify.annotations.Nullable;

/** A column of the file, with what its header, the units row and the titles say of its numbers. */
final class MatchedColumn {
  final int index;

  /** Its header. */
  final String name;

  /** The unit as the header or the units row spells it; "" for none. */
  String statedUnit = "";

  /** Null if the reader's column names no unit. */
  final @Nullable Unit expected;

  /** The unit of its numbers; null if the file names none that is known. */
  private @Nullable Unit stated;

  /** What its numbers are multiplied by to be in the expected unit. */
  double scale = 1;

  /** Why it cannot be read as numbers, or null. */
  @Nullable Problem fault;

  /** Null unless it holds latitudes or longitudes. */
  final @Nullable Axis axis;

  /** -1 if the header says south or west, 1 if it says north or east, else 0. */
  int sign;

  /** Whether the reader has asked for a cell, for a number, and for the unit. */
  boolean read;

  boolean readAsNumber;
  boolean unitAsked;

  /** Null unless it holds latitudes or longitudes. */
  @Nullable PositionColumns parts;

  private final boolean paired;
  private final TableLayout layout;

  /**
   * Reconciles the expected unit with the stated ones.
   *
   * @param asTheyAre units that the reader takes without conversion, such as dBm for a level in dB
   */
  private MatchedColumn(
      TableLayout layout,
      int index,
      @Nullable Unit expected,
      @Nullable Axis axis,
      Set<Unit> asTheyAre,
      String inHeader) {
    this.layout = layout;
    this.index = index;
    this.expected = expected;
    this.axis = axis;
    name = layout.header.name(index);
    paired = layout.header.holdsPosition(index);
    TextRecord top = layout.header.line;
    state(
        top,
        axis == null ? inHeader : HeaderLabel.of(withoutHemisphere(top, axis)).unit(),
        asTheyAre);
    TextRecord units = layout.units;
    if (units != null) {
      state(units, axis == null ? units.cell(index) : withoutHemisphere(units, axis), asTheyAre);
    }
    if (statedUnit.isEmpty() && expected != null && fault == null) {
      fault = layout.strayUnit(expected).orElse(null);
    }
  }

  /** A wanted column, in the given unit or else in the one that its name ends in. */
  static MatchedColumn of(TableLayout layout, int index, Column column, @Nullable Unit unit) {
    HeaderLabel wanted = HeaderLabel.ofColumn(column.name());
    HeaderLabel found = HeaderLabel.of(layout.header.line.cell(index));
    // An id such as "north (linear)" or "A_W" names no unit.
    String inHeader = found.text().equals(column.name()) ? wanted.unit() : found.unit();
    Unit expected = unit != null ? unit : wanted.knownUnit().orElse(null);
    Set<Unit> ofAliases = new HashSet<>();
    for (String alias : column.aliases()) {
      HeaderLabel.ofColumn(alias).knownUnit().ifPresent(ofAliases::add);
    }
    ofAliases.removeIf(each -> expected == null || each.convertsTo(expected));
    return new MatchedColumn(
        layout, index, expected, Axis.of(column).orElse(null), ofAliases, inHeader);
  }

  /** A time slot, whose header states the given unit, or with "" none. */
  static MatchedColumn slot(TableLayout layout, int index, String inHeader) {
    return new MatchedColumn(layout, index, Unit.MBPS, null, Set.of(), inHeader);
  }

  /** The line's cell without the hemisphere that it names, which is recorded. */
  private String withoutHemisphere(TextRecord line, Axis of) {
    Axis.Split split = Axis.split(line.cell(index));
    if (!split.hemisphere().isEmpty()) {
      int side = of.sign(split.hemisphere());
      String word = UserText.quoted(split.hemisphere());
      if (side == 0) {
        refuse(line, of.noHemisphere(split.hemisphere()));
      } else if (side == -sign) {
        refuse(line, "the hemisphere " + word + " contradicts the header");
      }
      sign = side;
    }
    return split.rest();
  }

  /** Takes the unit that the header or the units row states. */
  private void state(TextRecord line, String text, Set<Unit> asTheyAre) {
    if (Unit.isNone(text) || paired) {
      return;
    }
    statedUnit = statedUnit.isEmpty() ? Unit.withoutBrackets(text) : statedUnit;
    Unit unit =
        Unit.named(text).map(each -> asTheyAre.contains(each) ? expected : each).orElse(null);
    String cause = refusal(text, unit);
    if (cause != null) {
      refuse(line, cause);
    }
    stated = unit;
    scale = unit == null || expected == null ? 1 : unit.size() / expected.size();
  }

  /** Why its numbers cannot be in the unit that a header, a row or a cell names; else null. */
  @Nullable String refusal(String text, @Nullable Unit unit) {
    String named = "the unit " + UserText.quoted(text);
    if (expected == null) {
      // Such as the gain of a beam, whose column is named after the beam.
      return unit != null && unit.quantity() == Unit.Quantity.RATIO
          ? named + " is not supported; give gains in dB, and other values as plain numbers"
          : null;
    } else if (unit == null || !unit.convertsTo(expected)) {
      boolean volume = unit != null && unit.quantity() == Unit.Quantity.VOLUME;
      String why = volume ? ", since it is an amount and no rate" : "";
      return named + " cannot be converted" + why + "; give the values in " + expected.symbol();
    } else if (stated != null && !stated.equals(unit)) {
      return named + " contradicts the header, which says " + stated.symbol();
    }
    return null;
  }

  private void refuse(TextRecord line, String cause) {
    if (fault == null) {
      fault = new Problem(layout.place(line.number(), name), cause);
    }
  }

  /** Whether its numbers were read although nobody looked at the unit that the file states. */
  boolean unitPassedOver() {
    return readAsNumber && expected == null && !statedUnit.isEmpty() && !unitAsked;
  }

  boolean is(Unit.Quantity quantity) {
    return expected != null && expected.quantity() == quantity;
  }

  /** Its cell in a row, or its own angle if the cell holds a whole position. */
  String text(TextRecord line) {
    String cell = line.cell(index);
    return axis != null && paired && !cell.isEmpty()
        ? PositionColumns.angle(cell, axis, name)
        : cell;
  }
}
