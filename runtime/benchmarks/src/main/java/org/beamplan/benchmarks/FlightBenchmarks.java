package org.beamplan.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.beamplan.antenna.internal.ApertureAntenna;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.internal.ResolvedRequest;
import org.beamplan.engine.internal.Resolver;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.modcod.internal.DvbS2ModCods;
import org.beamplan.objectives.internal.SgmObjective;
import org.beamplan.payload.internal.PaperPayload;
import org.beamplan.propagation.internal.ClearSky;
import org.beamplan.propagation.internal.RainWeather;
import org.beamplan.run.Request;
import org.beamplan.twta.internal.SalehAmplifier;

/** What a step of {@code simulate} costs, beside the plain ways to the same figures. */
final class FlightBenchmarks {
  private FlightBenchmarks() {}

  static void run() {
    PluginCatalog plugins =
        PluginCatalog.of(
            List.of(
                new ApertureAntenna(),
                new SalehAmplifier(),
                new DvbS2ModCods(),
                new ClearSky(),
                new RainWeather(),
                new PaperPayload.Full(),
                new SgmObjective()));
    Path home = Installation.CHECKOUT.folder();
    ResolvedRequest run =
        new Resolver(
                ScenarioFiles.open("europe200", home, home, List.of(), Caller.PROGRAM, plugins)
                    .input(),
                plugins)
            .resolve(Request.defaults());
    ScoreFunction scoring = run.scoring(true);
    DoubleSupplier plain = () -> run.delivery(scoring).carriedMbps(1);
    // The time of a product with a triangular factor does not depend on its values.
    Random random = new Random(1);
    double[][] columns = new double[run.links().servedCount()][];
    Arrays.setAll(columns, column -> random.doubles(column + 1L).toArray());
    DoubleSupplier dense = () -> product(columns, random) + plain.getAsDouble();
    String tenfold = "terminals=" + tenfold(home.resolve("scenarios/europe200/terminals.csv"));
    micros(dense);
    MarkdownTable table = new MarkdownTable("A step of europe200", "What", "Microseconds");
    table.row("One plain evaluation", new Series(seed -> micros(plain)).show("%.0f"));
    table.row(
        "A dense factor and a plain evaluation", new Series(seed -> micros(dense)).show("%.0f"));
    table.row(
        "A step", new Series(seed -> stepMicros(400, "--seed", String.valueOf(seed))).show("%.1f"));
    table.row(
        "A step on one thread", new Series(seed -> stepMicros(400, "--threads", "1")).show("%.1f"));
    table.row(
        "A step with ten times the terminals",
        new Series(seed -> stepMicros(40, "--set", tenfold)).show("%.1f"));
  }

  private static double product(double[][] columns, Random random) {
    double[] levels = new double[columns.length];
    for (double[] column : columns) {
      double noise = random.nextGaussian();
      for (int row = 0; row < column.length; row++) {
        levels[row] += noise * column[row];
      }
    }
    return levels[0];
  }

  private static double micros(DoubleSupplier work) {
    long start = System.nanoTime();
    int repeats = 3000;
    for (int each = 0; each < repeats; each++) {
      if (Double.isNaN(work.getAsDouble())) {
        throw new IllegalStateException("the work gave no number");
      }
    }
    return (System.nanoTime() - start) / 1e3 / repeats;
  }

  /** The time that so many more days add to a whole command, for each of their steps. */
  private static double stepMicros(int days, String option, String value) {
    long[] nanos = new long[2];
    for (int each = 0; each < 2; each++) {
      long start = System.nanoTime();
      Installation.CHECKOUT.run(
          List.of(
              "simulate",
              "europe200",
              "--payload",
              "conventional",
              "--days",
              String.valueOf(days / 2 + each * days),
              option,
              value));
      nanos[each] = System.nanoTime() - start;
    }
    return (nanos[1] - nanos[0]) / 1e3 / (288.0 * days);
  }

  /** Writes the list with nine more terminals around each one. */
  private static Path tenfold(Path list) {
    try {
      List<String> lines = Files.readAllLines(list);
      List<String> more = new ArrayList<>(lines.subList(0, 1));
      Random random = new Random(1);
      for (int index = 10; index < 10 * lines.size(); index++) {
        String[] cells = lines.get(index / 10).split(",", -1);
        cells[0] = "U" + index;
        cells[2] = String.valueOf(Double.parseDouble(cells[2]) + 0.1 * random.nextGaussian());
        cells[3] = String.valueOf(Double.parseDouble(cells[3]) + 0.1 * random.nextGaussian());
        more.add(String.join(",", cells));
      }
      return Files.write(Installation.ROOT.resolve("runtime/benchmarks/target/tenfold.csv"), more);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
