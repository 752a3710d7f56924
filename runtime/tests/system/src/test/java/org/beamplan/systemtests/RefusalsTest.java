package org.beamplan.systemtests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets one clear message and status 2. */
class RefusalsTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "evaluate absent.json | absent.json | no such file",
        "evaluate malformed.json | malformed.json | line 2",
        "evaluate tiny --slot noon | noon | busy, quiet",
        "optimize tiny --optimizer papersa | did you mean 'paper-sa' | greedy",
        "evaluate tiny --plan overlapping.json | overlapping.json | chunk",
        "evalute tiny | did you mean 'evaluate' | optimize"
      })
  void inOneLine(String line, String subject, String cause) throws IOException {
    Files.writeString(directory.resolve("malformed.json"), "{\n\"name\" \"x\"}");
    Files.writeString(
        directory.resolve("overlapping.json"),
        """
        {"formatVersion": 1,
         "twtas": [{"twta": "T1", "driveDb": -3, "profile": 2}, {"twta": "T2", "driveDb": -3, "profile": 2}],
         "beams": [{"beam": "A", "chunks": [0]}, {"beam": "B", "chunks": [0]},
                   {"beam": "C", "chunks": [0]}, {"beam": "D", "chunks": [0]}]}
        """);
    Outcome outcome = new Beamplan(directory).run(line.split(" ")).refused(subject, cause);
    assertEquals(1, outcome.err().lines().count(), outcome::toString);
    assertEquals("", outcome.out());
  }

  @Test
  void withJsonTheRefusalIsTheOneDocumentAndItsTextStaysText() {
    Outcome outcome =
        new Beamplan(directory).run("--json", "evaluate", "tiny", "--slot", "\033[2J");
    JsonObject document = outcome.refused("\\u001b[2J").json();
    assertEquals(2, document.get("status").getAsInt());
    assertTrue(document.getAsJsonArray("errors").get(0).getAsString().contains("\\u001b[2J"));
    assertFalse((outcome.out() + outcome.err()).contains("\033"));
  }
}
