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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Plugin;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.files.UserFiles;
import org.beamplan.run.Explanation;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.Request;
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
              Pattern.compile("OSGI-INF/([\\w.$]+)\\.xml").matcher(String.valueOf(header));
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
    return ScenarioFiles.open(
            scenario, HOME, HOME, List.of(sets), Caller.ofCommandLine(List.of()), CATALOG)
        .input();
  }

  static Simulator open(String scenario, String... sets) {
    return new Simulator(read(scenario, sets), CATALOG);
  }

  /** The paper's problem, which has no safeguards. */
  static Simulator openUnguarded(String scenario, String... sets) {
    return open(
        scenario,
        Stream.concat(Stream.of("safeguards=false"), Stream.of(sets)).toArray(String[]::new));
  }

  static List<LinkBudget> budgets(Simulator simulator, Request request, IntStream terminals) {
    Scenario scenario = simulator.input().scenario();
    Map<Integer, Explanation> byBeam = new HashMap<>();
    return terminals
        .mapToObj(scenario.terminals()::get)
        .map(
            terminal ->
                byBeam
                    .computeIfAbsent(
                        terminal.beam(),
                        beam ->
                            simulator.explain(
                                request, Optional.of(scenario.beams().get(beam).id()), false))
                    .terminals()
                    .stream()
                    .filter(budget -> budget.terminal().equals(terminal.id()))
                    .findFirst()
                    .orElseGet(
                        () ->
                            simulator
                                .explain(request, Optional.of(terminal.id()), true)
                                .terminals()
                                .get(0)))
        .toList();
  }

  /** A request in which a null stands for the default. */
  static Request request(String slot, String payload, Path plan) {
    Request request =
        Request.defaults()
            .slot(Stream.ofNullable(slot).toArray(String[]::new))
            .payload(Stream.ofNullable(payload).toArray(String[]::new));
    return plan == null ? request : PlanFiles.read(request.plan(plan), new UserFiles(Path.of("")));
  }

  static Result evaluate(Simulator simulation, String slot, String payload) {
    return simulation.evaluate(request(slot, payload, null));
  }

  /** A search on one thread with seed 1. */
  static Result optimize(Simulator simulation, Request target, String optimizer, long moves) {
    return simulation.optimize(target.optimizer(optimizer).moves(moves).threads(1));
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
