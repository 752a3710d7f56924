package org.beamplan.run;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What each column of a table was taken as.
 *
 * @param file as messages name it
 * @param columns in the file's order
 * @since 1.2
 */
public record TableColumns(String file, List<Use> columns) {
  /** The role of a time slot. */
  public static final String SLOT = "slot";

  /** The role of a column that is only carried over into another list. */
  public static final String COPIED = "copied";

  /** The role of a column that the user said to ignore. */
  public static final String IGNORED = "ignored";

  /** The role of a column that nothing has read. */
  public static final String UNUSED = "unused";

  private static final int MOST_SHOWN = 30;

  /**
   * One column.
   *
   * @param header such as "column 3" where the file gives none
   * @param role the name of the column that it was read as, or one of the constants
   */
  public record Use(String header, String role) {}

  /** One line, such as "demand.csv: Beam ID as beam; slots busy, quiet; unused notes". */
  public String text() {
    List<String> groups = List.of(SLOT, COPIED, IGNORED, UNUSED);
    StringBuilder text = new StringBuilder(file + ": ");
    text.append(
        joined(
            columns.stream()
                .filter(use -> !groups.contains(use.role()))
                .map(
                    use ->
                        use.header() + (use.header().equals(use.role()) ? "" : " as " + use.role()))
                .toList()));
    for (String group : groups) {
      List<String> headers =
          columns.stream().filter(use -> use.role().equals(group)).map(Use::header).toList();
      if (!headers.isEmpty()) {
        text.append("; ").append(group.equals(SLOT) ? "slots" : group).append(' ');
        text.append(joined(headers));
      }
    }
    return text.toString();
  }

  private static String joined(List<String> texts) {
    return texts.stream()
            .limit(MOST_SHOWN)
            .map(text -> text.replaceFirst("(?s)^(.{80}).+", "$1..."))
            .collect(Collectors.joining(", "))
        + (texts.size() > MOST_SHOWN ? " and " + (texts.size() - MOST_SHOWN) + " more" : "");
  }
}
