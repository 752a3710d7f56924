package org.beamplan.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Numbers in text, the same in every locale. */
public final class Wording {
  private Wording() {}

  /** Like {@link String#format}, in no locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  /** Such as "1 beam" or "2,000 beams". */
  public static String count(long count, String thing) {
    return format("%,d %s%s", count, thing, count == 1 ? "" : "s");
  }

  /** Three decimals, as in the paper's tables. */
  public static String gbps(double mbps) {
    return format("%.3f", mbps / 1000);
  }

  /** Such as "a, b, and 5 more". */
  public static String firstOf(List<String> items, int most, String separator) {
    return String.join(separator, items.subList(0, Math.min(most, items.size())))
        + (items.size() > most ? format("%sand %,d more", separator, items.size() - most) : "");
  }

  /** Such as "0-3, 7". */
  public static String ranges(List<Integer> sorted) {
    List<String> parts = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= sorted.size(); next++) {
      if (next == sorted.size() || sorted.get(next) != sorted.get(next - 1) + 1) {
        parts.add(sorted.get(first) + (next - first > 1 ? "-" + sorted.get(next - 1) : ""));
        first = next;
      }
    }
    return String.join(", ", parts);
  }
}
