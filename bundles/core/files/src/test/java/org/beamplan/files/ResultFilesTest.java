package org.beamplan.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beamplan.api.InputException;
import org.beamplan.run.Comparison;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultFilesTest {
  private final Outputs outputs = Outputs.protecting(List.of());
  @TempDir Path folder;

  private SavedPlan plan(String file) {
    return PlanFiles.read(Request.defaults().plan(Path.of(file)), new UserFiles(folder))
        .plan()
        .orElseThrow();
  }

  @Test
  void aResultReadsBack() throws IOException {
    Result result = SampleResults.result(true);
    outputs.replace(folder, OutputsTest.contents(ResultFiles.texts(result)));
    assertEquals(new Comparison(List.of(result)), ResultFiles.read(folder));
    assertEquals(result.plan(), plan("plan.json"));
    assertEquals(result.plan(), plan("result.json"));
    assertEquals(
        List.of(
            "beam,requestedMbps,offeredMbps,conventionalMbps,twta,chunks",
            "'=1+1,190,96.760339,96,T1,0 2",
            "\"</script>, \"\"é\"\"\",0,0.0001,116,T1,3"),
        Files.readAllLines(folder.resolve("capacity.csv")));
  }

  @Test
  void aComparisonReadsBack() throws IOException {
    outputs.replace(folder, ResultFiles.contents(SampleResults.comparison()));
    assertEquals(SampleResults.comparison(), ResultFiles.read(folder));
    assertEquals(
        List.of(
            "19:00,full,,sgm,0.7,,,,,0.7,0.9,145.2,79.7,364.5,430,50,0.5,1,3.2,280.1,2,4,6",
            "19:00,full,fast,sgm,0.7,1000,0.5,,,0.7,0.9,145.2,79.7,364.5,430,50,0.5,1,3.2,280.1,2,4,6",
            "19:00,full,mine,sgm,,,,,'@threw,,,,,,,,,,,,,,"),
        Files.readAllLines(folder.resolve("comparison.csv")).subList(1, 4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "jainIndex" | "jain" | kpis.jainIndex: is missing
      "sgm": 0.7 | "sgm": "NaN" | kpis.sgm: must be a finite number
      96.760339 | "x" | beams[0].offeredMbps: must be a finite number, but is "x"
      96.760339 | -1 | the result is damaged
      [0, 2] | [0, 9] | plan: the result is damaged
      "formatVersion": 1 | "formatVersion": 7 | format version 7 is newer
      "options": {"a": "1"}} | "options": { | malformed JSON
      """)
  void aDamagedResultIsNamed(String old, String replacement, String words) throws IOException {
    String text = Json.document(ResultFiles.json(SampleResults.result(false)));
    Files.writeString(folder.resolve("result.json"), text.replace(old, replacement));
    String message =
        assertThrows(InputException.class, () -> ResultFiles.read(folder)).getMessage();
    assertTrue(message.contains("result.json") && message.contains(words), message);
  }

  @Test
  void aFolderWithoutResultsIsNamed() {
    assertTrue(
        assertThrows(InputException.class, () -> ResultFiles.read(folder))
            .getMessage()
            .contains("holds no comparison.json"));
  }

  @Test
  void aPlanWithoutAPayloadIsForFull() throws IOException {
    Files.writeString(
        folder.resolve("p.json"), "{\"twtas\": [], \"beams\": [{\"beam\": 7, \"chunks\": [1.0]}]}");
    assertEquals(
        new SavedPlan("full", List.of(), List.of(new SavedPlan.BeamChunks("7", List.of(1)))),
        plan("p.json"));
  }

  @Test
  void aPlansProblemsComeAtOnce() throws IOException {
    Files.writeString(
        folder.resolve("p.json"),
        "{\"paylod\": \"power\", \"twtas\": [{\"twta\": \"T\", \"profile\": 0}], \"beams\": [{\"beam\": \"A\", \"chunks\": [0.5]}]}");
    TinyScenario.assertBegin(
        assertThrows(InputException.class, () -> plan("p.json")).getMessage().lines().toList(),
        "p.json, paylod: unknown key 'paylod'; did you mean 'payload'?",
        "p.json, twtas[0].driveDb: is missing",
        "p.json, beams[0].chunks[0]: must be a whole number, but is 0.5");
  }

  @Test
  void aComparisonTooLargeForATreeIsReadAResultAtATime() throws IOException {
    Outputs.protecting(List.of()).replace(folder, ResultFiles.contents(SampleResults.comparison()));
    Path file = folder.resolve(ResultFiles.COMPARISON);
    String text = Files.readString(file);
    assertEquals(Json.document(JsonValue.parse(text, "").tree()), text);

    String large = " ".repeat((int) SizeLimits.JSON_BYTES) + text;
    Files.writeString(file, large);
    assertEquals(SampleResults.comparison(), ResultFiles.read(folder));
    Map<String, String> damages =
        Map.of(
            "cannot be read to its end", large.substring(0, large.length() - text.length() / 2),
            "results[0], score", large.replace("\"score\"", "\"other\""));
    for (Map.Entry<String, String> damage : damages.entrySet()) {
      Files.writeString(file, damage.getValue());
      String message =
          assertThrows(InputException.class, () -> ResultFiles.read(folder)).getMessage();
      assertTrue(message.contains(damage.getKey()), message);
    }
  }
}
