package org.beamplan.files;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Row;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.RecordedInputs;
import org.beamplan.files.internal.TextFile;
import org.beamplan.files.internal.csv.CsvTable;
import org.beamplan.files.internal.csv.DemandTable;
import org.beamplan.files.internal.csv.SpareColumns;
import org.beamplan.files.internal.json.JsonText;
import org.beamplan.run.Provenance;
import org.jspecify.annotations.Nullable;

/** Reads the user's files as people save them, and remembers which. Threads may share it. */
public final class UserFiles implements RecordedInputs {
  private final Path directory;
  private final Path base;

  /** Texts that stand in for the files at these paths. */
  private final Map<Path, String> inMemory;

  private final Map<Path, String> hashes = new LinkedHashMap<>();
  private volatile @Nullable TerminalFile terminalFile;
  private volatile List<String> warnings = List.of();

  private record TerminalFile(Path file, Map<String, Integer> indexes) {}

  /** Files without a scenario. Relative paths, and names in errors, start at the directory. */
  public UserFiles(Path directory) {
    this(directory, directory, Map.of());
  }

  /** The same, with names in {@link #hashes} that start at the scenario's folder. */
  UserFiles(Path directory, Path base, Map<Path, String> inMemory) {
    this.inMemory = inMemory;
    this.directory = directory.toAbsolutePath();
    this.base = base.toAbsolutePath();
  }

  /** Reads a JSON file strictly: no comments, no duplicate keys, limited size and nesting. */
  public JsonValue json(Path file) {
    return json(file, SizeLimits.JSON_BYTES);
  }

  /** The same, with another limit on its size. */
  public JsonValue json(Path file, long mostBytes) {
    FileProblems problems = new FileProblems();
    JsonValue value = json(file, mostBytes, problems);
    problems.throwIfAny();
    return value;
  }

  /** The same, but duplicate keys are only noted. */
  JsonValue json(Path file, long mostBytes, FileProblems problems) {
    TextFile text = open(file, mostBytes);
    return text.read(reader -> JsonText.parse(reader, text.name(), problems));
  }

  @Override
  public void table(Path file, List<Column> columns, Consumer<Row> reader) {
    CsvTable.open(open(file, SizeLimits.TABLE_BYTES), columns).forEach(reader::accept);
  }

  /**
   * Like {@link #table}, for a file whose other columns of numbers are time slots.
   *
   * @param eligible whether a header, with or without its unit, may name a slot
   * @param reader gets each row with its demand by slot in Mbit/s; NaN where a problem was noted
   * @return the names of the slots; none if there is no such column
   */
  public List<String> demand(
      Path file,
      List<Column> columns,
      Predicate<String> eligible,
      BiConsumer<Row, double[]> reader) {
    DemandTable table = new DemandTable(open(file, SizeLimits.LIST_BYTES), columns, eligible);
    table.forEach(reader);
    return table.slots();
  }

  /** The columns that {@link #demand} leaves unread. */
  public ExtraColumns extraColumns(Path file, List<Column> columns, Predicate<String> eligible) {
    DemandTable table = new DemandTable(open(file, SizeLimits.LIST_BYTES), columns, eligible);
    return SpareColumns.of(table.table(), table.slotColumns());
  }

  /** What was left out of a scenario's lists, though it may have been meant. */
  @Override
  public List<String> warnings() {
    return warnings;
  }

  void setWarnings(List<String> found) {
    warnings = found;
  }

  @Override
  public void terminals(List<Column> columns, ObjIntConsumer<Row> reader) {
    TerminalFile list = terminalFile;
    if (list == null) {
      throw new InputException("terminals", "there is no terminal list to read columns from yet");
    }
    List<Column> all = new ArrayList<>(columns);
    for (Column own :
        List.of(Columns.TERMINAL_ID, Columns.BEAM, Columns.LATITUDE, Columns.LONGITUDE)) {
      if (columns.stream().noneMatch(column -> column.name().equals(own.name()))) {
        all.add(own);
      }
    }
    table(
        list.file(),
        all,
        row ->
            reader.accept(
                row, Objects.requireNonNull(list.indexes().get(row.text(Columns.TERMINAL_ID)))));
  }

  void setTerminals(Path file, List<Terminal> terminals) {
    Map<String, Integer> indexes = new HashMap<>();
    terminals.forEach(terminal -> indexes.put(terminal.id(), indexes.size()));
    terminalFile = new TerminalFile(file, indexes);
  }

  @Override
  public void lines(Path file, ObjIntConsumer<String> reader) {
    open(file, SizeLimits.TABLE_BYTES).forEachLine(reader);
  }

  /** The file's name in errors: relative to the working directory if it lies there. */
  public String name(Path file) {
    return shortName(directory.resolve(file), directory);
  }

  /** The absolute path of every file read so far, in the order of {@link #hashes}. */
  @Override
  public synchronized List<Path> paths() {
    return List.copyOf(hashes.keySet());
  }

  /** Files in the scenario's folder are named from there, so that a moved scenario hashes alike. */
  @Override
  public synchronized List<Provenance.InputHash> hashes() {
    List<Provenance.InputHash> list = new ArrayList<>();
    hashes.forEach(
        (file, hash) ->
            list.add(
                new Provenance.InputHash(
                    shortName(file, base).replace(File.separatorChar, '/'), hash)));
    return List.copyOf(list);
  }

  TextFile open(Path file, long mostBytes) {
    Path path = directory.resolve(file);
    String held = inMemory.get(path);
    TextFile text =
        held == null ? TextFile.open(path, name(path), mostBytes) : TextFile.of(held, name(path));
    synchronized (this) {
      String earlier = hashes.putIfAbsent(path, text.sha256());
      if (earlier != null && !earlier.equals(text.sha256())) {
        throw new InputException(text.name(), "changed while the command ran; run it again");
      }
    }
    return text;
  }

  private static String shortName(Path file, Path from) {
    Path path = file.normalize();
    Path start = from.normalize();
    return (path.startsWith(start) && !path.equals(start) ? start.relativize(path) : path)
        .toString();
  }
}
