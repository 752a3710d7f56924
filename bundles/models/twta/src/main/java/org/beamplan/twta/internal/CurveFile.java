package org.beamplan.twta.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;
import org.beamplan.api.Row;

/** Reads a measured AM/AM and AM/PM curve, given as levels or as back-offs. */
final class CurveFile {
  private static final Column IBO = Column.optional("ibo_db", "ibo");
  private static final Column OBO = Column.optional("obo_db", "obo");

  private static final Column INPUT = level("input", "pin", "drive_db");
  private static final Column OUTPUT = level("output", "pout");
  private static final Column PHASE =
      Column.optional("phase_deg", "phase_shift", "am_pm", "output_phase", "phase_out");
  private static final int LEAST_ROWS = 3;

  // One curve bends the other way at most a few times by more than these errors of measurement.
  private static final int MOST_TURNS = 3;
  private static final double NOISE_DB = 0.3;
  private static final double NOISE_DEG = 3;

  private final List<Sample> samples = new ArrayList<>();
  private final Map<Double, Integer> lines = new HashMap<>();
  private Column input = INPUT;
  private Column output = OUTPUT;
  private boolean hasPhase;
  private boolean hasCondition;

  /** One row, with levels against any reference. */
  record Sample(double inputDb, double outputDb, double phaseDeg) {}

  private CurveFile() {}

  /** Only differences between levels count, so the aliases allow dBm and dBW as well as dB. */
  private static Column level(String name, String brief, String... others) {
    List<String> aliases = new ArrayList<>(List.of(brief + "_db"));
    aliases.addAll(List.of(others));
    for (String unit : List.of("_dbm", "_dbw")) {
      aliases.addAll(List.of(name + unit, brief + unit));
    }
    aliases.addAll(List.of(brief, name + "_power", name + "_level"));
    return new Column(name + "_db", false, aliases);
  }

  /** The samples by rising input. */
  static List<Sample> read(Path file, Inputs inputs) {
    CurveFile curve = new CurveFile();
    SweepCheck.table(inputs, file, List.of(INPUT, OUTPUT, IBO, OBO, PHASE), curve::accept);
    if (curve.samples.size() < LEAST_ROWS) {
      throw new InputException(
          file.toString(),
          "a curve needs at least " + LEAST_ROWS + " rows, but there are " + curve.samples.size());
    }
    if (!curve.hasPhase) {
      inputs.warn(
          file.toString(),
          "has no column phase_deg, so the tube is taken to have no phase shift; that overstates C/IM");
    }
    List<Sample> levels = curve.asLevels();
    if ((curve.hasCondition || !curve.isInOrder())
        && (zigzags(levels, Sample::outputDb, NOISE_DB)
            || zigzags(levels, Sample::phaseDeg, NOISE_DEG))) {
      throw new InputException(
          file.toString(),
          "the output or the phase jumps up and down as the input rises, so the file seems to hold several sweeps; keep the rows of one");
    }
    return levels;
  }

  /** Whether the input only rises or only falls from row to row, as it does in a single sweep. */
  private boolean isInOrder() {
    return IntStream.range(1, samples.size())
            .mapToObj(i -> samples.get(i).inputDb() > samples.get(i - 1).inputDb())
            .distinct()
            .count()
        == 1;
  }

  /** Whether the values lie by turns above and below the line between their neighbours. */
  private static boolean zigzags(
      List<Sample> sorted, ToDoubleFunction<Sample> value, double noise) {
    int turns = 0;
    double side = 0;
    for (int i = 1; i + 1 < sorted.size(); i++) {
      Sample left = sorted.get(i - 1);
      Sample right = sorted.get(i + 1);
      double share =
          (sorted.get(i).inputDb() - left.inputDb()) / (right.inputDb() - left.inputDb());
      // The remainder undoes a phase's jump by 360°, and leaves a step in dB as it is.
      ToDoubleFunction<Sample> rise =
          each -> Math.IEEEremainder(value.applyAsDouble(each) - value.applyAsDouble(left), 360);
      double offset = rise.applyAsDouble(sorted.get(i)) - share * rise.applyAsDouble(right);
      if (Math.abs(offset) > noise) {
        turns += offset * side < 0 ? 1 : 0;
        side = offset;
      }
    }
    return turns > MOST_TURNS;
  }

  private void accept(Row row) {
    if (samples.isEmpty()) {
      input = !row.has(INPUT) && row.hasColumn(IBO) ? IBO : INPUT;
      output = !row.has(OUTPUT) && row.hasColumn(OBO) ? OBO : OUTPUT;
      hasPhase = row.hasColumn(PHASE);
      hasCondition = row.headers().stream().anyMatch(SweepCheck::isCondition);
      for (Column level : List.of(input, output)) {
        if (SweepCheck.isCondition(row.header(level))
            || row.header(level).matches("(?i).*gain.*")) {
          row.reject(
              level,
              "is no power level; give input and output levels, not gains, frequencies or temperatures");
        }
      }
    }
    Sample sample =
        new Sample(
            row.within(input, -200, 200, "") + 0.0,
            row.within(output, -200, 200, ""),
            hasPhase ? row.within(PHASE, -3600, 3600, "") : 0);
    Integer earlier = lines.putIfAbsent(sample.inputDb(), row.line());
    if (earlier != null && !Double.isNaN(sample.inputDb())) {
      row.reject(input, "this input level is already in row " + earlier);
    }
    samples.add(sample);
  }

  /**
   * Turns back-offs into levels. Data sheets give back-offs with either sign. The signs are chosen
   * so that the output is below 0 dB on average, and lowest at a weak input.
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
