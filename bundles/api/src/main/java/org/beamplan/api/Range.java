package org.beamplan.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The bounds of a numeric option. */
record Range(double least, boolean leastExcluded, double most, boolean mostExcluded) {
  static final Range ALL =
      new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

  boolean contains(double value) {
    return (leastExcluded ? value > least : value >= least)
        && (mostExcluded ? value < most : value <= most);
  }

  String words() {
    List<String> parts = new ArrayList<>();
    if (Double.isFinite(least)) {
      parts.add((leastExcluded ? " above " : " at least ") + plain(least));
    }
    if (Double.isFinite(most)) {
      parts.add((mostExcluded ? " below " : " at most ") + plain(most));
    }
    return String.join(" and", parts);
  }

  static String plain(double value) {
    BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(number.scale()) > 9 ? number.toString() : number.toPlainString();
  }
}
