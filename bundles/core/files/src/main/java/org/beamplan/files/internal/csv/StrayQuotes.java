package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.beamplan.api.Problem;
import org.beamplan.files.internal.TextFile;
import org.beamplan.files.internal.csv.RecordSplitter.Quoting;

/**
 * Guards against quotation marks that are meant as text, as in {@code dish 30"}. By the rules of
 * CSV, two of them turn all the rows between them into one cell.
 */
final class StrayQuotes {
  private StrayQuotes() {}

  /**
   * The layout that reads each line by itself, if the lines that open and close such a cell are
   * whole rows. Else the given one, with a warning if a cell spans lines.
   */
  static TableLayout settle(TableLayout layout, TableAccount account) {
    RecordSplitter lines = layout.lines;
    TextFile file = lines.file();
    // Programs that separate by tabs seldom quote, so any quotation mark there may be text.
    boolean tabs = lines.separator() == '\t';
    if (lines.quoting() != Quoting.CSV || !(tabs ? file.hasQuotes() : file.hasUnpairedQuotes())) {
      return layout;
    }
    List<Integer> spanning = new ArrayList<>();
    Optional<Problem> unreadable =
        lines.visit(
            line -> !(layout.isBody(line) && line.spansLines() && spanning.add(line.number())));
    if (spanning.isEmpty() && !(tabs && unreadable.isPresent())) {
      return layout;
    }
    RecordSplitter byLine = new RecordSplitter(file, lines.separator(), Quoting.BY_LINE);
    Predicate<TextRecord> partial =
        line ->
            layout.isBody(line)
                && line.fields().size() != layout.header.labels.size()
                && line.fields().stream().anyMatch(cell -> cell.contains("\""));
    if (byLine.first(partial).isEmpty()) {
      return new TableLayout(byLine, layout.titles, layout.header);
    } else if (!spanning.isEmpty()) {
      account.warn(
          file.place(spanning.get(0), ""),
          "a quoted cell spans several lines; if these are rows of their own, remove the quotation marks");
    }
    return layout;
  }
}
