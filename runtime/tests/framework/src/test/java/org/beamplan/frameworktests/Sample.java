package org.beamplan.frameworktests;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A small working plug-in of each kind. When put to work it says so in a system property. */
enum Sample {
  ANTENNA(
      "Antenna",
      "Gains gains(Scenario scenario, Settings settings)",
      "return (beam, terminal) -> scenario.terminals().get(terminal).beam() == beam ? 1e5 : 1;"),
  AMPLIFIER(
      "Amplifier",
      "Tube tube(Settings settings)",
      "return new Tube(25, PowerSharing.ACTIVE_CHUNKS,"
          + " List.of(new OperatingPoint(-3, 2, 2, 18, 60)), List.of());"),
  MODCOD(
      "ModCodSet",
      "List<ModCod> modCods(Settings settings)",
      "return List.of(new ModCod(\"only\", 1, -5));"),
  PROPAGATION(
      "Propagation",
      "List<Fade> fades(Scenario scenario, Settings settings)",
      "return Collections.nCopies(scenario.terminals().size(), new Fade(1, 0));"),
  TRAFFIC(
      "Traffic",
      "Profile profile(List<Position> sites, Settings settings, java.util.random.RandomGenerator r)",
      "return (site, hour) -> 1;"),
  PAYLOAD(
      "Payload",
      "PayloadDesign design(Scenario scenario, Tube tube, Settings settings)",
      "return new MulticarrierDesign(scenario, tube, Freedom.FULL);"),
  OBJECTIVE(
      "Objective",
      "Scorer scorer(Demand demand, Settings settings)",
      "return (offered, dcW) -> offered[0];"),
  OPTIMIZER(
      "Optimizer",
      "Plan optimize(Search search, Settings settings)",
      "while (search.nextMove()) {} return search.best();");

  private static final String USED = "beamplan.test.used";

  private final String type;
  private final String method;
  private final String body;

  Sample(String type, String method, String body) {
    this.type = type;
    this.method = method;
    this.body = body;
  }

  String kind() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A class that does its job and reports the value of a Java expression. */
  String reporting(String id, String expression) {
    return doing(id, "System.setProperty(\"" + USED + "\", \"\" + " + expression + ");" + body);
  }

  /** A class with these statements as its work. */
  String doing(String id, String statements) {
    return """
        @Component public class %s implements %s {
          static final Option<Double> GAIN =
              Option.number("gainDb", "A knob to turn").unit("dB").atLeast(0).byDefault(1.5);
          static final Option<java.nio.file.Path> TABLE = Option.path("table", "A file").optional();
          public String id() { return "%s"; }
          public String description() { return "Made by a test"; }
          public List<Option<?>> options() { return List.of(GAIN, TABLE); }
          public %s { %s }
        }"""
        .formatted("The" + id.replaceAll("\\W", ""), type, id, method, statements);
  }

  /**
   * A bundle whose plug-in reports the given words. Its name and version depend on the id alone.
   */
  TestJar jar(String id, String words) {
    return new TestJar("test." + id).source(reporting(id, '"' + words + '"'));
  }

  /** Runs a command that needs this plug-in, and gives what the plug-in reported. */
  String use(Felix felix, String id, String... more) throws IOException {
    return reported(felix, command(felix, id, more));
  }

  static String reported(Felix felix, String... words) {
    System.clearProperty(USED);
    felix.ok(words);
    return System.getProperty(USED);
  }

  String[] command(Felix felix, String id, String... more) throws IOException {
    String line =
        switch (this) {
          case TRAFFIC ->
              "init --satellite 5 --latitude 40,50 --longitude 0,10 --beams 4 --slots 1 --traffic "
                  + id;
          case OPTIMIZER -> "optimize tiny --moves 10 --threads 1 --optimizer " + id;
          case PAYLOAD, OBJECTIVE ->
              "optimize tiny --moves 10 --threads 1 --optimizer greedy --" + kind() + " " + id;
          default -> "evaluate tiny --set " + kind() + ".type=" + id;
        };
    List<String> words = new ArrayList<>(List.of(line.split(" ")));
    if (this == TRAFFIC) {
      words.add(1, Files.createTempDirectory(felix.scratch(), "init").resolve("new").toString());
    }
    words.addAll(List.of(more));
    return words.toArray(String[]::new);
  }
}
