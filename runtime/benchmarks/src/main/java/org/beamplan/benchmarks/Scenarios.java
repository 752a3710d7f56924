package org.beamplan.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.beamplan.run.Beamplan;
import org.beamplan.run.Simulation;

/** The scenarios that are measured. Their objective is the SGM. */
final class Scenarios {

  /** The options of {@code init} for each generated scenario. */
  private static final Map<String, String> GENERATED =
      Map.of(
          "large",
          "--satellite 20 --latitude -35,60 --longitude -18,60 --beams 2000 --traffic hot-spots"
              + " --set traffic.count=40 --load 1.1 --slots 4",
          "asia",
          "--satellite 105 --latitude -10,45 --longitude 70,140 --beams 300 --chunks 12"
              + " --terminals-per-beam 5-30 --traffic hot-spots --load 1.3 --slots 4 --seed 7",
          "day",
          "--satellite 13E --load 1.2");

  /** This one is made from a list, so each terminal has its own demand. */
  private static final String DAY = "day";

  private static final Path FOLDER =
      Installation.ROOT.resolve("runtime/benchmarks/target/scenarios");

  private Scenarios() {}

  /** The scenario without the safeguards, in a library that runs until the JVM ends. */
  static Simulation open(String name) {
    return Beamplan.start(Installation.CHECKOUT.folder(), List.of())
        .open(locate(name), List.of(Installation.NO_SAFEGUARDS));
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
              "awk",
              "-v",
              "seed=2",
              "-f",
              Installation.ROOT.resolve(".ci/traffic-day.awk").toString());
      awk.environment().put("LC_ALL", "C");
      awk.redirectOutput(list.toFile()).start().waitFor();
      words.addAll(List.of("--terminal-list", list.toString()));
    }
    Installation.CHECKOUT.run(words);
    // Without the objective that init writes, searches are for the SGM.
    JsonObject scenario = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    scenario.remove("objective");
    Files.writeString(file, scenario.toString());
  }
}
