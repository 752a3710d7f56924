package org.beamplan.run;

import java.nio.file.Path;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.api.Plugin;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The way into the library. Any number of threads may share one instance. It never prints and never
 * exits the JVM.
 *
 * <p>A plain program puts an installation's {@code lib/*} on its class path:
 *
 * <pre>{@code
 * try (Beamplan beamplan = Beamplan.start()) {
 *   Result result = beamplan.open("europe200").optimize(Request.defaults().slot("19:00").moves(100_000));
 *   System.out.println(result.kpi("sgm"));
 * }
 * }</pre>
 *
 * <p>A bundle gets the same interface as an OSGi service: {@code @Reference Beamplan beamplan;}
 *
 * <p>Bad input throws an {@link InputException}, and a faulty plug-in a {@link PluginException}.
 * The message of each is fit to show to users.
 *
 * @since 1.1
 */
@ProviderType
public interface Beamplan extends AutoCloseable {
  /**
   * Starts the installation whose {@code lib} folder is on the class path. It watches the same
   * folders for plug-ins as the command does: those in {@code BEAMPLAN_PLUGINS}, or else the
   * installation's {@code plugins}.
   *
   * @throws IllegalStateException if the installation is missing or cannot start
   */
  static Beamplan start() {
    return Starter.find().start(null, null);
  }

  /**
   * Starts the given installation, and watches only the given folders for plug-ins.
   *
   * @throws IllegalStateException if the installation is missing or cannot start
   */
  static Beamplan start(Path home, List<Path> pluginFolders) {
    return Starter.find().start(home, List.copyOf(pluginFolders));
  }

  /**
   * Reads a scenario and asks its models.
   *
   * @param scenario a JSON file, a folder with a scenario.json, or a built-in name
   */
  default Simulation open(String scenario) {
    return open(scenario, List.of());
  }

  /**
   * Reads a scenario with some values replaced.
   *
   * <pre>{@code
   * Simulation rainy = beamplan.open("europe200", List.of("link.lossDb=7", "floors.ofDemand=0.4"));
   * }</pre>
   *
   * @param settings KEY=VALUE each, for a scenario value or a plug-in's option. One that no plug-in
   *     would use is refused.
   */
  Simulation open(String scenario, List<String> settings);

  /** Opens a scenario that was built in memory. It is checked like one from files. */
  Simulation open(ScenarioBuilder scenario);

  /**
   * Finds all problems of a scenario and a request at once, and throws for none of them.
   *
   * @since 1.2
   */
  Validation validate(String scenario, List<String> settings, Request request);

  /**
   * This library with further plug-ins, which are the program's own objects. They need no bundle.
   * Closing either instance closes both.
   *
   * <pre>{@code
   * beamplan.with(new MyOptimizer()).open("tiny").optimize(Request.defaults().optimizer("mine"));
   * }</pre>
   *
   * @throws InputException if an id is not valid or is taken
   */
  Beamplan with(Plugin... plugins);

  /** The ids of the plug-ins of a kind, such as "optimizer", sorted. */
  List<String> plugins(String kind);

  /**
   * What users should know of this installation: jars that were refused, and a missing JVM flag.
   */
  List<String> warnings();

  /** Reads the results that were saved in a folder. A single one comes as a comparison of one. */
  Comparison readResults(Path folder);

  /** Writes report.html anew from the results that were saved in a folder, and returns its path. */
  Path report(Path folder);

  /** Stops what {@link #start} started. It does nothing for the OSGi service. */
  @Override
  void close();
}
