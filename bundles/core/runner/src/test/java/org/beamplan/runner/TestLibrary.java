package org.beamplan.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.antenna.internal.ApertureAntenna;
import org.beamplan.antenna.internal.GainTableAntenna;
import org.beamplan.api.Plugin;
import org.beamplan.designers.internal.AnnealingAssigner;
import org.beamplan.designers.internal.BalancedDesigner;
import org.beamplan.designers.internal.MeasuredDesigner;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginSource;
import org.beamplan.engine.StandardKpi;
import org.beamplan.files.Outputs;
import org.beamplan.files.ReportWriter;
import org.beamplan.modcod.internal.DvbS2ModCods;
import org.beamplan.objectives.internal.CarriedObjective;
import org.beamplan.objectives.internal.JainObjective;
import org.beamplan.objectives.internal.ProportionalFairObjective;
import org.beamplan.objectives.internal.SgmObjective;
import org.beamplan.objectives.internal.SquaredErrorObjective;
import org.beamplan.objectives.internal.ThroughputObjective;
import org.beamplan.objectives.internal.UnmetObjective;
import org.beamplan.optimizer.exhaustive.internal.Exhaustive;
import org.beamplan.optimizer.fast.internal.FastOptimizer;
import org.beamplan.optimizer.greedy.internal.Greedy;
import org.beamplan.payload.internal.BeamHoppingPayload;
import org.beamplan.payload.internal.DigitalPayload;
import org.beamplan.payload.internal.PaperPayload;
import org.beamplan.propagation.internal.ClearSky;
import org.beamplan.propagation.internal.ClearWeather;
import org.beamplan.propagation.internal.Rain;
import org.beamplan.propagation.internal.RainWeather;
import org.beamplan.propagation.internal.TraceWeather;
import org.beamplan.run.Request;
import org.beamplan.twta.internal.SalehAmplifier;
import org.beamplan.twta.internal.TableAmplifier;

/** The library on the class path, with built-in plug-ins and a report that is only a file. */
final class TestLibrary {
  static final Path ROOT = Path.of(System.getProperty("beamplan.root"));
  static final Request QUICK = Request.defaults().moves(2_000).threads(1);

  private TestLibrary() {}

  static Library in(Path directory) {
    return in(directory, TestLibrary::report);
  }

  static Library in(Path directory, ReportWriter reports) {
    PluginCatalog catalog =
        PluginCatalog.of(
            Stream.<Plugin>concat(
                    Stream.of(StandardKpi.values()),
                    Stream.of(
                        new ApertureAntenna(),
                        new GainTableAntenna(),
                        new SalehAmplifier(),
                        new TableAmplifier(),
                        new DvbS2ModCods(),
                        new ClearSky(),
                        new Rain(),
                        new ClearWeather(),
                        new RainWeather(),
                        new TraceWeather(),
                        new SgmObjective(),
                        new CarriedObjective(),
                        new UnmetObjective(),
                        new PaperPayload.Conventional(),
                        new PaperPayload.Power(),
                        new PaperPayload.Bandwidth(),
                        new PaperPayload.Full(),
                        new FastOptimizer(),
                        new Exhaustive(),
                        new AnnealingAssigner(),
                        new BalancedDesigner(),
                        new MeasuredDesigner(),
                        new BeamHoppingPayload(),
                        new DigitalPayload(),
                        new JainObjective(),
                        new ThroughputObjective(),
                        new SquaredErrorObjective(),
                        new ProportionalFairObjective(),
                        new Greedy()))
                .toList());
    return new Library(
        () -> PluginSource.Lease.of(catalog),
        ROOT.resolve("runtime"),
        directory,
        Caller.PROGRAM,
        reports,
        warning -> {},
        () -> {});
  }

  private static Path report(Path folder) {
    Path file = folder.resolve(ReportWriter.FILE);
    Outputs.protecting(List.of()).write(file, "a report");
    return file;
  }

  /** The names of the files below a folder that are not hidden, sorted. */
  static List<String> files(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString())
          .filter(name -> !name.startsWith("."))
          .sorted()
          .toList();
    }
  }
}
