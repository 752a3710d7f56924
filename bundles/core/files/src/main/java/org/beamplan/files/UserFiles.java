package org.beamplan.files;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Row;
import org.beamplan.engine.LiteralTable;
import org.beamplan.engine.Problems;
import org.beamplan.engine.RecordedInputs;
import org.beamplan.engine.Sha256;
import org.beamplan.engine.UserText;
import org.beamplan.files.internal.ParsedFile;
import org.beamplan.files.internal.TextFile;
import org.beamplan.files.internal.csv.CsvTable;
import org.beamplan.files.internal.csv.TableAccounts;
import org.beamplan.files.internal.csv.TableSource;
import org.beamplan.files.internal.json.JsonText;
import org.beamplan.files.internal.scenario.ScenarioLists;
import org.beamplan.run.Provenance;
import org.beamplan.run.TableColumns;
import org.jspecify.annotations.Nullable;

/** Reads the user's files as people save them, and remembers which. Threads may share it. */
public final class UserFiles implements RecordedInputs {
  private static final Pattern WITH_SHEET = Pattern.compile("(?i)(.*?\\.(?:xls[xm]|mat))#(.+)");

  /** Follows the name of what a program has given in place of a file. */
  static final String IN_MEMORY = " (in memory)";

  private static final String DRAFT_ROW = "draft_row";

  private final Path directory;
  private final Path base;

  /** By key, the lists that a program has given in place of files. */
  private final Map<String, LiteralTable> literal = new ConcurrentHashMap<>();

  /** By key, the further columns of lists that are still to be written. */
  private final Map<String, TextFile> drafts = new ConcurrentHashMap<>();

  private final Map<Path, String> hashes = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final TableAccounts accounts = new TableAccounts();

  /** By the key of their list, the further columns that models have asked for. */
  private final Map<String, Set<Column>> modelColumns = new ConcurrentHashMap<>();

  private volatile @Nullable ScenarioLists lists;

  /** The sheet that was read last, since unpacking is slow and a list is often read again. */
  private volatile Map<Path, TextFile> lastSheet = Map.of();

  /** Files without a scenario. Relative paths, and names in errors, start at the directory. */
  public UserFiles(Path directory) {
    this(directory, directory);
  }

  /** The same, with names in {@link #hashes} that start at the scenario's folder. */
  UserFiles(Path directory, Path base) {
    this.directory = directory.toAbsolutePath();
    this.base = base.toAbsolutePath();
  }

  /** Reads a JSON file strictly: no comments, no duplicate keys, limited size and nesting. */
  public JsonValue json(Path file) {
    return json(file, SizeLimits.JSON_BYTES);
  }

  /** The same, with another limit on its size. */
  public JsonValue json(Path file, long mostBytes) {
    return open(file, mostBytes).json();
  }

  /** The same, but duplicate keys are only noted. */
  JsonValue json(Path file, long mostBytes, Problems problems) {
    TextFile text = open(file, mostBytes);
    return text.read(reader -> JsonText.parse(reader, text.name(), problems));
  }

  /** The file itself, for a path that may name a sheet, as in {@code sites.xlsx#Europe}. */
  public static Path fileOf(Path path) {
    Matcher parts = WITH_SHEET.matcher(String.valueOf(path.getFileName()));
    return parts.matches() ? path.resolveSibling(parts.group(1)) : path;
  }

  /**
   * Says what columns are, in the tables that are read from now on. Messages tell the user how to
   * make such a choice.
   *
   * @param prefix gives for a table's name what the user writes before ROLE=HEADER
   */
  public void choose(List<ColumnChoice> choices, UnaryOperator<String> prefix) {
    accounts.choose(choices, prefix);
  }

  /**
   * To be called when the plug-ins have read their tables.
   *
   * @throws InputException if a choice's role or header has matched nothing
   */
  public void checkColumnChoices() {
    accounts.check();
  }

  /** What each column of the tables read so far was taken as. */
  public List<TableColumns> columns() {
    return accounts.columns();
  }

  @Override
  public void table(Path file, List<Column> columns, Consumer<Row> reader) {
    CsvTable.open(source("", file, SizeLimits.TABLE_BYTES), columns).forEach(reader);
  }

  @Override
  public Map<String, Instant> times(Path file, Map<String, Integer> rows) {
    Map<String, String> places = new LinkedHashMap<>();
    rows.forEach((text, row) -> places.put(text, name(file) + ", row " + row));
    return Timeline.times(places);
  }

  @Override
  public synchronized void warn(String place, String text) {
    String prefix = directory + File.separator;
    String name = place.startsWith(prefix) ? place.substring(prefix.length()) : place;
    warnings.add(
        (name.isEmpty() ? "" : UserText.printable(name) + ": ") + UserText.printable(text));
  }

  /** What was left out of the tables read so far, though it may have been meant. */
  public synchronized List<String> warnings() {
    List<String> all = new ArrayList<>(accounts.warnings());
    all.addAll(warnings);
    for (LiteralTable table : literal.values()) {
      if (!table.unused().isEmpty()) {
        all.add(table.file() + ": unused columns: " + UserText.list(table.unused()));
      }
    }
    return all;
  }

  @Override
  public void terminals(List<Column> columns, ObjIntConsumer<Row> reader) {
    if (!read("terminals", columns, reader)) {
      throw new InputException("terminals", "there is no terminal list to read columns from yet");
    }
  }

  @Override
  public void beams(List<Column> columns, ObjIntConsumer<Row> reader) {
    read("beams", columns, reader);
  }

  /** Reads further columns of "beams" or "terminals". Returns false if there is no list yet. */
  private boolean read(String key, List<Column> columns, ObjIntConsumer<Row> reader) {

    modelColumns.computeIfAbsent(key, first -> new CopyOnWriteArraySet<>()).addAll(columns);
    LiteralTable given = literal.get(key);
    ScenarioLists known = lists;
    TextFile draft = drafts.get(key);
    if (draft != null) {
      List<Column> all =
          Stream.concat(columns.stream(), Stream.of(Column.required(DRAFT_ROW))).toList();
      int[] index = {0};
      CsvTable.open(new TableAccounts().source(draft, List.of(key)), all)
          .forEach(row -> reader.accept(row, index[0]++));
    } else if (given != null) {
      given.read(columns, reader);
    } else if (known != null) {
      ScenarioLists.Source source = key.equals("beams") ? known.beams() : known.terminals();
      source.read(list(key, source.file()), columns, reader);
    }
    return draft != null || given != null || known != null;
  }

  /** The filled cells of the columns that models read from "beams" or "terminals". */
  public Map<String, Map<Integer, Object>> modelColumns(String key) {
    List<Column> columns = List.copyOf(modelColumns.getOrDefault(key, Set.of()));
    Map<String, Map<Integer, Object>> cells = new LinkedHashMap<>();
    ObjIntConsumer<Row> reader =
        (row, index) -> {
          for (Column column : columns) {
            if (row.has(column)) {
              Object cell = CsvTable.hasUnit(column) ? row.number(column) : row.text(column);
              cells.computeIfAbsent(column.name(), first -> new TreeMap<>()).put(index, cell);
            }
          }
        };
    if (!columns.isEmpty()) {
      read(key, columns, reader);
    }
    return cells;
  }

  /**
   * Lets models read these columns of "beams" or "terminals", as they will from the list that is
   * written.
   */
  public void give(String key, ExtraColumns columns, int rows) {
    ExtraColumns all = columns.with(DRAFT_ROW, rows, Integer::toString);
    String csv = Csv.table(all.columns(), Csv.indexes(rows)).text();
    drafts.put(
        key, TextFile.ofCsv(csv.getBytes(StandardCharsets.UTF_8), "the new " + key + ".csv"));
  }

  /** Lets a program's rows stand for the list "beams", "terminals" or "demand". */
  void give(String key, List<? extends Map<String, ?>> rows) {
    literal.put(key, new LiteralTable(key + IN_MEMORY, rows));
  }

  /** The lists that have been given, by key. */
  Map<String, LiteralTable> literal() {
    return literal;
  }

  /** Records the hash of something that a program has given in place of a file. */
  synchronized void record(String name, String content) {
    hashes.put(base.resolve(name), Sha256.of(content));
  }

  /** Records a file that is read by other means, so that no output replaces it. */
  public synchronized void noteInput(Path file) {
    try {
      hashes.put(directory.resolve(file), Sha256.of(directory.resolve(file)));
    } catch (IOException e) {
      throw new InputException(name(file), "cannot be read: " + UserText.reason(e));
    }
  }

  /** The scenario's lists, once it has been read. */
  ScenarioLists lists() {
    return Objects.requireNonNull(lists);
  }

  /** Whether the choice has applied to any table but this one. */
  boolean appliesOutside(Path file, ColumnChoice choice) {
    return accounts.appliesOutside(name(fileOf(file)), choice);
  }

  List<ColumnChoice> choicesInEffect() {
    return accounts.choicesInEffect();
  }

  void setLists(ScenarioLists read) {
    lists = read;
  }

  @Override
  public void lines(Path file, ObjIntConsumer<String> reader) {
    lines(file, SizeLimits.TABLE_BYTES, reader);
  }

  /** The same, with another limit on the file's size. */
  public void lines(Path file, long mostBytes, ObjIntConsumer<String> reader) {
    open(file, mostBytes).forEachLine(reader);
  }

  @Override
  public <T> T parsed(Path file, Class<T> type, Function<Iterator<String>, T> parser) {
    Path path = directory.resolve(file);
    ParsedFile<T> parsed =
        ParsedFile.of(
            path, type, () -> TextFile.open(path, name(path), SizeLimits.TABLE_BYTES), parser);
    recordHash(path, parsed.sha256());
    return parsed.value();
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

  /** Files in the scenario's folder are named from there, so that the names survive a move. */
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

  /** Opens a list, which column choices may call by the given key, unless that is "". */
  TableSource list(String key, Path file) {
    return source(key, file, SizeLimits.LIST_BYTES);
  }

  private TableSource source(String key, Path file, long mostBytes) {
    Path given = directory.resolve(file);
    Path path = Files.exists(given) ? given : fileOf(given);
    String withSheet = String.valueOf(given.getFileName());
    String plain = String.valueOf(path.getFileName());
    TextFile text = lastSheet.get(given);
    if (text == null) {
      String sheet = withSheet.substring(Math.min(withSheet.length(), plain.length() + 1));
      text = recorded(path, TextFile.openTable(path, sheet, name(path), mostBytes));
      lastSheet = text.isSheet() ? Map.of(given, text) : lastSheet;
    }
    return accounts.source(text, List.of(key.isEmpty() ? withSheet : key, withSheet, plain));
  }

  private TextFile open(Path file, long mostBytes) {
    Path path = directory.resolve(file);
    return recorded(path, TextFile.open(path, name(path), mostBytes));
  }

  private TextFile recorded(Path path, TextFile text) {
    recordHash(path, text.sha256());
    return text;
  }

  private synchronized void recordHash(Path path, String sha256) {
    String earlier = hashes.putIfAbsent(path, sha256);
    if (earlier != null && !earlier.equals(sha256)) {
      throw new InputException(
          UserText.printable(name(path)), "changed while the command ran; run it again");
    }
  }

  private static String shortName(Path file, Path from) {
    Path path = file.normalize();
    Path start = from.normalize();
    return (path.startsWith(start) && !path.equals(start) ? start.relativize(path) : path)
        .toString();
  }
}
