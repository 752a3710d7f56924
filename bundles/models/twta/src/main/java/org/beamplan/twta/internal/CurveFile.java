package org.beamplan.twta.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;
import org.beamplan.api.Row;

/** Reads a measured AM/AM and AM/PM curve, given as levels or as back-offs. */
final class CurveFile {
  private static final Column IBO = Column.optional("ibo_db", "ibo");
  private static final Column OBO = Column.optional("obo_db", "obo");
  private static final List<Column> INPUTS =
      List.of(
          Column.optional("input_db", "pin_db", "drive_db"),
          Column.optional("input_dbm", "pin_dbm"),
          Column.optional("input_dbw", "pin_dbw"),
          IBO);
  private static final List<Column> OUTPUTS =
      List.of(
          Column.optional("output_db", "pout_db"),
          Column.optional("output_dbm", "pout_dbm"),
          Column.optional("output_dbw", "pout_dbw"),
          OBO);
  private static final Column PHASE = Column.required("phase_deg", "phase_shift", "am_pm");
  private static final int LEAST_ROWS = 3;

  private final List<Sample> samples = new ArrayList<>();
  private final Map<Double, Integer> lines = new HashMap<>();
  private Column input = INPUTS.get(0);
  private Column output = OUTPUTS.get(0);

  /** One row, with levels against any reference. */
  record Sample(double inputDb, double outputDb, double phaseDeg) {}

  private CurveFile() {}

  /** The samples by rising input. */
  static List<Sample> read(Path file, Inputs inputs) {
    CurveFile curve = new CurveFile();
    List<Column> columns =
        Stream.of(INPUTS, OUTPUTS, List.of(PHASE)).flatMap(List::stream).toList();
    inputs.table(file, columns, curve::accept);
    if (curve.samples.size() < LEAST_ROWS) {
      throw new InputException(
          file.toString(),
          "a curve needs at least " + LEAST_ROWS + " rows, but there are " + curve.samples.size());
    }
    return curve.asLevels();
  }

  private void accept(Row row) {
    if (samples.isEmpty()) {
      input = INPUTS.stream().filter(row::has).findFirst().orElse(input);
      output = OUTPUTS.stream().filter(row::has).findFirst().orElse(output);
    }
    Sample sample =
        new Sample(
            BoundedCells.within(row, input, -200, 200, "") + 0.0,
            BoundedCells.within(row, output, -200, 200, ""),
            BoundedCells.within(row, PHASE, -3600, 3600, ""));
    Integer earlier = lines.putIfAbsent(sample.inputDb(), row.line());
    if (earlier != null && !Double.isNaN(sample.inputDb())) {
      row.reject(input, "this input level is already in row " + earlier);
    }
    samples.add(sample);
  }

  /**
   * Data sheets give back-offs with either sign. The weakest output tells which: it is the one
   * furthest from 0 dB, and belongs to the weakest input.
   */
  private List<Sample> asLevels() {
    double meanOutputDb = samples.stream().mapToDouble(Sample::outputDb).average().orElseThrow();
    double outputSign = output.equals(OBO) && meanOutputDb > 0 ? -1 : 1;
    Comparator<Sample> byOutput = Comparator.comparingDouble(each -> outputSign * each.outputDb());
    boolean falling =
        Collections.min(samples, byOutput).inputDb() > Collections.max(samples, byOutput).inputDb();
    double inputSign = input.equals(IBO) && falling ? -1 : 1;
    return samples.stream()
        .map(
            each ->
                new Sample(
                    inputSign * each.inputDb() + 0.0,
                    outputSign * each.outputDb(),
                    each.phaseDeg()))
        .sorted(Comparator.comparingDouble(Sample::inputDb))
        .toList();
  }
}
