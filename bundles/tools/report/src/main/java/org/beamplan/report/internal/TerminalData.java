package org.beamplan.report.internal;

import com.google.gson.JsonObject;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.engine.UserText;
import org.beamplan.run.TerminalResult;
import org.jspecify.annotations.Nullable;

/** Reads saved terminals, and puts as many into a page as fit. */
final class TerminalData {
  /** The numbers of terminals that are tried in turn. */
  private static final List<Integer> SIZES = List.of(150_000, 15_000, 1500, 150);

  private TerminalData() {}

  /**
   * The rows of a saved table of terminals. A number that an older file lacks is NaN. A file that
   * is missing has no rows, nor has a damaged one, which the page then mentions.
   */
  static List<TerminalResult> read(@Nullable Path file, PageData page) {
    if (file == null || !Files.isRegularFile(file)) {
      return List.of();
    }
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(file)) {
      return rows.stream().map(TerminalData::terminal).toList();
    } catch (IOException
        | UncheckedIOException
        | CsvParseException
        | NoSuchElementException
        | NumberFormatException damaged) {
      page.leaveOut(file.getFileName() + " cannot be read, so its terminals are left out.");
      return List.of();
    }
  }

  private static TerminalResult terminal(NamedCsvRecord row) {
    ToDoubleFunction<String> number =
        name ->
            row.findField(name)
                .filter(text -> !text.isEmpty())
                .map(Double::valueOf)
                .orElse(Double.NaN);
    return new TerminalResult(
        UserText.unguardFormula(row.getField("terminal")),
        UserText.unguardFormula(row.getField("beam")),
        number.applyAsDouble("requestedMbps"),
        number.applyAsDouble("offeredMbps"),
        number.applyAsDouble("carriedMbps"),
        number.applyAsDouble("marginDb"),
        number.applyAsDouble("outagePercent"),
        number.applyAsDouble("latitudeDeg"),
        number.applyAsDouble("longitudeDeg"));
  }

  /**
   * Adds a table of the rows, with their {@code count}. Where they are too many, it has the lowest
   * by each measure, and an even sample of all, which the column {@code sampled} marks.
   *
   * @return null if there are no rows, or if not even a few fit within the limit
   */
  static <T extends Record> @Nullable JsonObject table(
      List<T> rows, List<ToDoubleFunction<T>> measures, PageData page, long limit) {
    for (int size : rows.isEmpty() ? List.<Integer>of() : SIZES) {
      int step = (rows.size() + size - 1) / size;
      IntStream chosen = IntStream.range(0, rows.size()).filter(index -> index % step == 0);
      for (ToDoubleFunction<T> measure : step > 1 ? measures : List.<ToDoubleFunction<T>>of()) {
        Stream<Integer> lowest =
            IntStream.range(0, rows.size())
                .boxed()
                .sorted(
                    Comparator.comparingDouble(index -> measure.applyAsDouble(rows.get(index))));
        chosen = IntStream.concat(chosen, lowest.limit(size / 5).mapToInt(index -> index));
      }
      List<Integer> indexes = chosen.distinct().sorted().boxed().toList();
      Map<String, Stream<?>> cells = PageData.columnsOf(indexes.stream().map(rows::get).toList());
      cells.remove("offeredMbps"); // No view shows it.
      if (step > 1) {
        cells.put("sampled", indexes.stream().map(index -> index % step == 0 ? 1 : 0));
      }
      JsonObject columns = page.table(cells, limit);
      if (columns != null) {
        JsonObject table = new JsonObject();
        table.addProperty("count", rows.size());
        table.add("columns", columns);
        return table;
      }
    }
    return null;
  }
}
