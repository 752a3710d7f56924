package org.beamplan.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.gson.JsonObject;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SchemasTest {
  private static final String BASE = "https://schemas.invalid/";
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(
          SpecificationVersion.DRAFT_2020_12,
          builder ->
              builder.schemas(
                  iri ->
                      iri.startsWith(BASE)
                          ? text("schemas/" + iri.substring(BASE.length()))
                          : null));

  private static String text(String file) {
    try {
      return Files.readString(TinyScenario.HOME.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> faults(String schema, String json) {
    return SCHEMAS
        .getSchema(SchemaLocation.of(BASE + schema + ".schema.json"))
        .validate(json, InputFormat.JSON)
        .stream()
        .map(Object::toString)
        .toList();
  }

  static List<String> builtIn() {
    return ScenarioFiles.builtIn(TinyScenario.HOME);
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void acceptsTheShippedScenarios(String name) {
    String json = text("scenarios/" + name + "/scenario.json");
    assertEquals(List.of(), faults("scenario", json));
    assertNotEquals(List.of(), faults("scenario", json.replace("rollOff", "rolloff")));
  }

  @Test
  void acceptsWhatIsWritten() throws IOException {
    assertEquals(List.of(), faults("plan", Json.document(SampleResults.result(true).plan())));
    StringWriter written = new StringWriter();
    ResultFiles.write(SampleResults.comparison(), written);
    String comparison = written.toString();
    assertEquals(List.of(), faults("comparison", comparison));
    assertNotEquals(List.of(), faults("comparison", comparison.replace("[0, 2]", "[-1]")));
  }

  @Test
  void describesEveryKeyOfAResult() {
    JsonObject schema =
        JsonValue.parse(text("schemas/result.schema.json"), "")
            .get("properties")
            .tree()
            .getAsJsonObject();
    assertEquals(ResultFiles.json(SampleResults.result(true)).keySet(), schema.keySet());
  }

  @Test
  void knowsTheKeysThatTheReaderKnows(@TempDir Path folder) throws IOException {
    TinyScenario tiny = TinyScenario.in(folder);
    JsonValue keys = JsonValue.parse(text("schemas/scenario.schema.json"), "").get("properties");
    for (String section : List.of("", "band", "link", "conventional", "limits")) {
      String stray = section.isEmpty() ? "\"zzzzzz\": 1" : "\"" + section + "\": {\"zzzzzz\": 1}";
      tiny.edit("scenario.json", text -> "{\"terminals\": \"terminals.csv\", " + stray + "}");
      String known = tiny.problems().get(0).replaceFirst(".*Known: ", "");
      JsonValue described = section.isEmpty() ? keys : keys.get(section).get("properties");
      assertEquals(Set.of(known.split(", ")), described.members().keySet());
    }
  }

  @Test
  void checksAStudy() {
    String study =
        """
        {"formatVersion": 1, "scenario": "europe200", "slots": ["19:00"], "payloads": ["full"],
         "optimizers": ["paper-sa", "fast"], "objectives": ["sgm"], "seeds": 10, "moves": 100000,
         "sweep": {"link.lossDb": [5, 6]}}
        """;
    assertEquals(List.of(), faults("study", study));
    assertNotEquals(List.of(), faults("study", study.replace("\"seeds\"", "\"time\"")));
  }
}
