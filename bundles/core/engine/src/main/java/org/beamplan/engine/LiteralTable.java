package org.beamplan.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Row;

/**
 * Rows that a program gives. A cell is a number or a text, and means just what it says. A column is
 * found by its name or an alias, in any case and with or without its unit.
 */
public final class LiteralTable implements Table {
  private static final Option<Double> NUMBER = Option.number("cell", "A cell");
  private static final Option<Integer> INTEGER = Option.integer("cell", "A cell");

  private final String name;
  private final List<? extends Map<String, ?>> rows;
  private final List<String> headers;

  /** The header of each column that has been asked for; "" if the rows have none. */
  private final Map<Column, String> asked = new ConcurrentHashMap<>();

  private volatile boolean readToEnd;

  /** A table that messages call by this name. */
  public LiteralTable(String name, List<? extends Map<String, ?>> rows) {
    this.name = name;
    this.rows = rows;
    headers = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
  }

  /** The rows as they were given. */
  public List<? extends Map<String, ?>> rows() {
    return rows;
  }

  /** The keys of all rows, in the order in which they first occur. */
  public List<String> headers() {
    return headers;
  }

  /** The headers that nobody has asked for. */
  public List<String> unused() {
    return headers.stream().filter(header -> !asked.containsValue(header)).toList();
  }

  /** The column's header; "" if there is none. */
  public String header(Column column) {
    return asked.computeIfAbsent(column, this::find);
  }

  private String find(Column column) {
    String withoutUnit = column.name().replaceFirst("_(deg|db_k|db|mbps|km|m|w)$", "");
    return headers.contains(column.name())
        ? column.name()
        : Stream.concat(Stream.of(column.name(), withoutUnit), column.aliases().stream())
            .flatMap(alias -> headers.stream().filter(header -> key(header).equals(key(alias))))
            .findFirst()
            .orElse("");
  }

  private static String key(String header) {
    return header.toLowerCase(Locale.ROOT).replaceAll("[ _()-]", "");
  }

  /** Returns this table, or throws if its rows lack a required column. */
  public LiteralTable having(List<Column> columns) {
    for (Column column : columns) {
      if (column.required() && !rows.isEmpty() && header(column).isEmpty()) {
        throw new InputException(
            name, "has no column '" + column.name() + "'; it has " + UserText.list(headers));
      }
    }
    return this;
  }

  /** Hands over each row with its index. */
  public void read(List<Column> columns, ObjIntConsumer<Row> reader) {
    having(columns).forEach(rows.size(), "rows", row -> reader.accept(row, row.line() - 1));
  }

  @Override
  public String file() {
    return name;
  }

  @Override
  public String place(int line, Column column) {
    return name + ", row " + line + ", column " + column.name();
  }

  @Override
  public boolean readToEnd() {
    return readToEnd;
  }

  @Override
  public void forEach(int mostRows, String what, Consumer<? super CheckedRow> reader) {
    if (rows.size() > mostRows) {
      throw new InputException(name, "has more than the limit of " + mostRows + " " + what);
    }
    Problems problems = new Problems();
    for (int index = 0; index < rows.size() && !problems.full(); index++) {
      reader.accept(new LiteralRow(this, index + 1, problems, new HashSet<>()));
    }
    readToEnd = !problems.full();
    problems.throwIfAny();
  }

  private record LiteralRow(LiteralTable table, int line, Problems problems, Set<Column> rejected)
      implements CheckedRow {
    private String cell(Column column) {
      return Objects.toString(table.rows.get(line - 1).get(header(column)), "");
    }

    @Override
    public boolean has(Column column) {
      return !cell(column).isEmpty();
    }

    @Override
    public boolean hasColumn(Column column) {
      return !header(column).isEmpty();
    }

    @Override
    public String header(Column column) {
      return table.header(column);
    }

    @Override
    public String unit(Column column) {
      return "";
    }

    @Override
    public List<String> headers() {
      return table.headers;
    }

    @Override
    public List<String> titles() {
      return List.of();
    }

    @Override
    public String text(Column column) {
      if (!has(column)) {
        reject(column, "is empty");
      }
      return cell(column);
    }

    @Override
    public double number(Column column) {
      return parsed(NUMBER, column, Double.NaN);
    }

    @Override
    public double number(Column column, String unit) {
      return number(column);
    }

    @Override
    public int integer(Column column) {
      return parsed(INTEGER, column, 0);
    }

    private <T> T parsed(Option<T> type, Column column, T otherwise) {
      try {
        return type.parse(text(column), "");
      } catch (InputException e) {
        reject(column, e.problems().get(0).cause());
        return otherwise;
      }
    }

    @Override
    public void reject(Column column, String cause) {
      if (rejected.add(column)) {
        problems.add(table.place(line, column), cause);
      }
    }

    @Override
    public boolean sound(Column column) {
      return !rejected.contains(column);
    }
  }
}
