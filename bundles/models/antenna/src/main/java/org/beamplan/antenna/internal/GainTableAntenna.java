package org.beamplan.antenna.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Row;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Scenario;
import org.osgi.service.component.annotations.Component;

/** Gains from a table with a row for each terminal and a column for each beam. */
@Component
public final class GainTableAntenna implements Antenna {
  private static final Option<Path> FILE =
      Option.path("file", "CSV with a column 'terminal' and a column in dBi for each beam");
  private static final Column TERMINAL = Column.required("terminal", "terminal_id", "user", "id");
  private static final int MOST_NAMED = 10;

  @Override
  public String id() {
    return "gain-table";
  }

  @Override
  public String description() {
    return "Each beam's gain at each terminal, from a CSV file";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FILE);
  }

  @Override
  public Gains gains(Scenario scenario, Settings settings) {
    Map<String, Integer> indexes = new HashMap<>();
    scenario.terminals().forEach(terminal -> indexes.put(terminal.id(), indexes.size()));
    List<Column> beams = scenario.beams().stream().map(beam -> Column.required(beam.id())).toList();
    List<Column> columns = Stream.concat(Stream.of(TERMINAL), beams.stream()).toList();
    double[][] gains = new double[indexes.size()][];
    int[] lines = new int[indexes.size()];
    Path file = settings.get(FILE);
    settings
        .inputs()
        .table(
            file,
            columns,
            row -> {
              String id = row.text(TERMINAL);
              Integer terminal = indexes.get(id);
              double[] values = read(row, beams);
              if (terminal == null) {
                row.reject(TERMINAL, "the scenario has no terminal '" + id + "'");
              } else if (gains[terminal] != null) {
                row.reject(TERMINAL, "terminal '" + id + "' is already in row " + lines[terminal]);
              } else {
                gains[terminal] = values;
                lines[terminal] = row.line();
              }
            });
    requireAll(scenario, gains, file);
    return (beam, terminal) -> gains[terminal][beam];
  }

  private static double[] read(Row row, List<Column> beams) {
    double[] gains = new double[beams.size()];
    for (int beam = 0; beam < gains.length; beam++) {
      double gainDbi = row.number(beams.get(beam));
      if (gainDbi > Dbi.MOST) {
        row.reject(beams.get(beam), Dbi.tooHigh(gainDbi));
      }
      gains[beam] = Dbi.linear(gainDbi);
    }
    return gains;
  }

  private static void requireAll(Scenario scenario, double[][] gains, Path file) {
    List<String> missing =
        IntStream.range(0, gains.length)
            .filter(terminal -> gains[terminal] == null)
            .mapToObj(terminal -> "'" + scenario.terminals().get(terminal).id() + "'")
            .toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          file.toString(),
          "has no row for terminal "
              + missing.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
              + (missing.size() > MOST_NAMED
                  ? " and " + (missing.size() - MOST_NAMED) + " more"
                  : ""));
    }
  }
}
