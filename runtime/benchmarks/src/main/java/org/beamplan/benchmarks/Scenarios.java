package org.beamplan.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.api.Plugin;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.files.ScenarioFiles;

/**
 * The scenarios that are measured, with the built-in plug-ins from the class path. Searches are for
 * the paper's problem: the objective is SGM, and the safeguards are off.
 */
final class Scenarios {
  static final Path ROOT = Path.of(System.getProperty("beamplan.root", "."));

  /** It is a setting and not in the files, because releases before 1.2 would refuse those. */
  static final String NO_SAFEGUARDS = "safeguards=false";

  /** The share of its conventional capacity that a beam keeps in the scenarios with floors. */
  private static final double FLOOR = 0.8;

  /** The options of {@code init} for each generated scenario. */
  private static final Map<String, String> GENERATED =
      Map.of(
          "australia",
          "--satellite 140 --latitude -44,-10 --longitude 112,154 --beams 60 --colours 3 --chunks 9"
              + " --terminals-per-beam 1-25 --traffic hot-spots --load 1.1 --slots 4 --seed 2",
          "americas",
          "--satellite -75 --latitude -35,50 --longitude -120,-35 --beams 400 --colours 7 --chunks 35"
              + " --terminals-per-beam 2-8 --traffic uniform --load 1.4 --slots 4 --seed 3",
          "large",
          "--satellite 20 --latitude -35,60 --longitude -18,60 --beams 2000 --traffic hot-spots"
              + " --set traffic.count=40 --load 1.1 --slots 4",
          "small",
          "--satellite 20 --latitude 0,24 --longitude 10,30 --beams 200 --traffic hot-spots"
              + " --set traffic.count=4 --load 1.1 --slots 4",
          "asia",
          "--satellite 105 --latitude -10,45 --longitude 70,140 --beams 300 --chunks 12"
              + " --terminals-per-beam 5-30 --traffic hot-spots --load 1.3 --slots 4 --seed 7",
          "day",
          "--satellite 13E --load 1.2");

  /** The only one with floors. It is made from a list, so each terminal has its own demand. */
  private static final String DAY = "day";

  private static final Path FOLDER = ROOT.resolve("runtime/benchmarks/target/scenarios");

  private Scenarios() {}

  static DefaultSimulator open(String name) {
    return new DefaultSimulator(
        ScenarioFiles.read(
            locate(name), ROOT, ROOT.resolve("runtime"), List.of(NO_SAFEGUARDS), Caller.PROGRAM),
        catalog());
  }

  /** The word by which a command finds the scenario. A generated one is made when first needed. */
  static String locate(String name) {
    String options = GENERATED.get(name);
    if (options == null) {
      return name;
    }
    Path file = FOLDER.resolve(name).resolve("scenario.json");
    try {
      if (!Files.exists(file)) {
        generate(name, options, file);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("cannot generate " + name, e);
    }
    return file.toString();
  }

  private static void generate(String name, String options, Path file)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of("init", FOLDER.resolve(name).toString()));
    words.addAll(List.of(options.split(" ")));
    if (name.equals(DAY)) {
      Path list = Files.createDirectories(FOLDER).resolve("day.csv");
      ProcessBuilder awk =
          new ProcessBuilder(
              "awk", "-v", "seed=2", "-f", ROOT.resolve(".ci/traffic-day.awk").toString());
      awk.environment().put("LC_ALL", "C");
      awk.redirectOutput(list.toFile()).start().waitFor();
      words.addAll(List.of("--terminal-list", list.toString()));
    }
    Installation.CHECKOUT.run(words);
    restate(file, name.equals(DAY));
  }

  /** Takes the objective out of a file that {@code init} wrote, which leaves SGM. */
  static void restate(Path file, boolean withFloors) {
    try {
      JsonObject scenario = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      scenario.remove("objective");
      if (withFloors) {
        JsonObject floors = new JsonObject();
        floors.addProperty("ofConventional", FLOOR);
        scenario.add("floors", floors);
      }
      Files.writeString(file, scenario.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** bnd names each component's description after its class. */
  private static PluginCatalog catalog() {
    List<Plugin> plugins = new ArrayList<>();
    try {
      for (URL url : Collections.list(ClassLoader.getSystemResources("META-INF/MANIFEST.MF"))) {
        try (InputStream in = url.openStream()) {
          String header = new Manifest(in).getMainAttributes().getValue("Service-Component");
          Matcher name =
              Pattern.compile("OSGI-INF/(org\\.beamplan[^,]+)\\.xml")
                  .matcher(String.valueOf(header));
          while (name.find()) {
            Class<?> type = Class.forName(name.group(1));
            if (Plugin.class.isAssignableFrom(type)) {
              plugins.add(type.asSubclass(Plugin.class).getConstructor().newInstance());
            }
          }
        }
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("the class path lacks the built bundles", e);
    }
    return PluginCatalog.of(plugins);
  }
}
