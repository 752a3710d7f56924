package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.api.InputException;
import org.beamplan.api.Plugin;
import org.beamplan.api.search.Budget;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.run.Result;

/** Opens scenarios as a command does, with every built-in plug-in but no framework. */
final class ClassPathEngine {
  private static final Path HOME = Path.of(System.getProperty("beamplan.root"), "runtime");

  static final PluginCatalog CATALOG = PluginCatalog.of(components());

  private ClassPathEngine() {}

  /** The components that the bundles declare, so that a new plug-in is tested unasked. */
  private static List<Plugin> components() {
    List<Plugin> plugins = new ArrayList<>();
    try {
      for (URL url :
          Collections.list(
              ClassPathEngine.class.getClassLoader().getResources("META-INF/MANIFEST.MF"))) {
        try (InputStream stream = url.openStream()) {
          String header = new Manifest(stream).getMainAttributes().getValue("Service-Component");
          Matcher name =
              Pattern.compile("OSGI-INF/([\\w.]+)\\.xml").matcher(String.valueOf(header));
          while (name.find()) {
            Class<?> component = Class.forName(name.group(1));
            if (Plugin.class.isAssignableFrom(component)) {
              plugins.add(component.asSubclass(Plugin.class).getConstructor().newInstance());
            }
          }
        }
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return plugins;
  }

  static ScenarioInput read(String scenario, String... sets) {
    return ScenarioFiles.read(
        scenario, HOME, HOME, List.of(sets), new Caller(List.of(), "--", "--set "));
  }

  static Simulator open(String scenario, String... sets) {
    return new Simulator(read(scenario, sets), CATALOG);
  }

  static Result evaluate(Simulator simulation, String slot, String payload) {
    return simulation.evaluate(new PlanningCase(slot, payload, null, null));
  }

  /** A search on one thread with seed 1. */
  static Result optimize(Simulator simulation, PlanningCase target, String optimizer, long moves) {
    return simulation.optimize(
        new SearchRun(target, optimizer, new Budget.Moves(moves), 1, 1, false), SearchMonitor.NONE);
  }

  /** A file of values from a separate double-precision implementation of docs/model.md. */
  static Path expected(String name) {
    return HOME.resolve("tests/reference/src/test/resources/expected").resolve(name);
  }

  /** The cells of such a CSV file, without its header. */
  static List<String[]> expectedRows(String name) throws IOException {
    return Files.readAllLines(expected(name)).stream().skip(1).map(row -> row.split(",")).toList();
  }

  /** The action is refused as bad input, with a message that holds all these parts. */
  static void assertRefused(Runnable action, String... parts) {
    String message = assertThrows(InputException.class, action::run).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), "expected '" + part + "' in: " + message);
    }
  }
}
