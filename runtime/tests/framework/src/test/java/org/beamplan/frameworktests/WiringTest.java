package org.beamplan.frameworktests;

import static org.beamplan.frameworktests.Felix.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;

class WiringTest extends InFelix {
  @ParameterizedTest
  @CsvSource({
    "antenna, aperture gain-table gain-grid grasp",
    "amplifier, saleh table rapp",
    "modcod, dvb-s2 dvb-s2x table",
    "propagation, clear-sky",
    "traffic, uniform",
    "payload, conventional power bandwidth full beam-hopping",
    "objective, sgm squared-error unmet jain throughput max-min proportional-fair",
    "optimizer, paper-sa greedy genetic exhaustive fast"
  })
  void everyFixedIdIsInService(String kind, String ids) {
    List<String> missing = new ArrayList<>(List.of(ids.split(" ")));
    missing.removeAll(felix.ids(kind));
    assertEquals(List.of(), missing);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "evaluate",
        "optimize",
        "compare",
        "schedule",
        "validate",
        "explain",
        "init",
        "plugins",
        "config",
        "scaffold",
        "report",
        "study"
      })
  void everyCommandIsInService(String command) {
    assertContains(felix.ok(command, "--help").out(), command, "--json");
  }

  @Test
  void everyBundleOfBeamplanIsActive() {
    List<Bundle> own =
        Arrays.stream(felix.context().getBundles())
            .filter(bundle -> bundle.getSymbolicName().startsWith("org.beamplan."))
            .toList();
    assertTrue(own.size() > 15, own::toString);
    own.forEach(bundle -> assertEquals(Bundle.ACTIVE, bundle.getState(), bundle::toString));
  }

  @Test
  void aResultNamesTheJarOfEachBuiltInPlugin() throws Exception {
    JsonObject provenance =
        felix.ok("evaluate", "tiny", "--json").json().getAsJsonObject("provenance");
    List<JsonObject> plugins = Felix.objects(provenance.get("plugins"));
    assertTrue(plugins.size() >= 4, plugins::toString);
    for (JsonObject plugin : plugins) {
      byte[] jar = Files.readAllBytes(Felix.installed(plugin.get("bundle").getAsString()));
      assertEquals(SwappingTest.sha256(jar), plugin.get("sha256").getAsString());
    }
  }

  @Test
  void pluginsShowsTypedOptions() throws Exception {
    felix.drop("mine.jar", Sample.OPTIMIZER.jar("mine", "v1"));
    String text = felix.ok("plugins", "optimizer", "mine").out();
    assertContains(text, "Made by a test [mine.jar, version 1.0.0]", "gainDb", "A knob to turn");
    assertContains(text, "a number at least 0, in dB; default 1.5", "a path; optional");
    assertFalse(text.contains("paper-sa"), text);

    List<JsonObject> plugins =
        Felix.objects(felix.ok("plugins", "optimizer", "mine", "--json").json().get("plugins"));
    assertEquals(1, plugins.size());
    assertEquals(
        JsonParser.parseString(
            """
            {"name": "gainDb", "type": "number", "accepts": "a number at least 0", "unit": "dB",
             "required": false, "default": 1.5, "common": false, "help": "A knob to turn"}"""),
        plugins.get(0).getAsJsonArray("options").get(0));
  }

  @Test
  void pluginsListsCommonOptionsOnce() {
    String text = felix.ok("plugins", "objective").out();
    assertEquals(1, Pattern.compile("dcCostPerKw ").matcher(text).results().count(), text);
  }

  @Test
  void aMisspeltFilterGetsASuggestion() {
    assertContains(felix.refused("plugins", "optimiser"), "did you mean 'optimizer'");
    assertContains(felix.refused("plugins", "optimizer", "gredy"), "did you mean 'greedy'");
  }

  @Test
  void onlyAFolderCanBeWatched() throws Exception {
    Path jar = Files.write(felix.scratch().resolve("a.jar"), new byte[0]);
    assertContains(
        felix.refused("plugins", "--plugins", jar.toString()), "the folder that holds it");
    assertContains(felix.refused("plugins", "--plugins", jar + "x"), "is not a folder");
  }
}
