package org.beamplan.commands.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.files.JsonValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainTest {
  @TempDir Path directory;

  @Test
  void thePrintedLinesAddUp() {
    double sum = 0;
    int totals = 0;
    Matcher line =
        Pattern.compile("(?m)^([-+=]|  Carrier).*? (-?\\d+\\.\\d\\d)  dB")
            .matcher(TestInvocation.of(directory, "explain tiny --terminal a2", 0).text());
    while (line.find()) {
      double value = Double.parseDouble(line.group(2));
      if (line.group(1).equals("=")) {
        assertEquals(value, sum, 0.03);
        totals++;
      } else {
        sum += line.group(1).equals("-") ? -value : value;
      }
    }
    assertEquals(2, totals);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void itsFiguresAreTheEvaluators(int index) {
    JsonValue beam =
        TestInvocation.of(
                directory, "optimize tiny --optimizer greedy --moves 999 --out o --json", 0)
            .document()
            .get("beams")
            .items()
            .get(index);
    JsonValue explained =
        TestInvocation.of(
                directory,
                "explain tiny --plan o/plan.json --json --beam " + beam.get("beam").text(),
                0)
            .document();
    double mbps =
        explained.get("terminals").items().stream()
            .flatMap(terminal -> terminal.get("chunks").items().stream())
            .mapToDouble(chunk -> chunk.get("offeredMbps").number())
            .sum();
    assertEquals(beam.get("offeredMbps").number(), mbps, 1e-9);
  }

  @Test
  void picksTheNeediestBeam() {
    TestInvocation.of(directory, "explain tiny", 0)
        .printed(
            "Beam A of tiny at busy: 190.0 Mbit/s requested",
            "weakest terminal, a2",
            "TWTA T1 uses 4 of 4 chunks");
  }

  @Test
  void saysWhyALinkCarriesNothing() throws IOException {
    TestInvocation.of(directory, "explain tiny --terminal d2", 0)
        .printed("The terminal gets nothing because no link reaches", "Limited by noise");
    TestInvocation.edit(
        TestInvocation.copyTiny(directory).resolve("gains.csv"),
        "b1,42,52.5,35,33",
        "b1,42,52.5,35,60");
    TestInvocation.of(directory, "explain own --beam B", 0)
        .printed("The beam gets nothing", "Limited by interference on 2 of 2 links, mainly from D");
  }

  @Test
  void saysThatABeamIsDark() {
    String dark = " tiny --slot quiet --set limits.minChunks=0 ";
    TestInvocation.of(directory, "optimize" + dark + "--optimizer greedy --moves 999 --out o", 0);
    TestInvocation.of(directory, "explain" + dark + "--plan o/plan.json --beam B", 0)
        .printed("the plan gives it no chunk");
    assertEquals(
        List.of(),
        TestInvocation.of(directory, "explain" + dark + "--plan o/plan.json --beam B --json", 0)
            .document()
            .get("chunks")
            .items());
  }
}
