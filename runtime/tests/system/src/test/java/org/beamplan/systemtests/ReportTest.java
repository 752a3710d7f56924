package org.beamplan.systemtests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report, through the launcher. */
@Tag("slow")
class ReportTest {
  @TempDir Path directory;

  @Test
  void readsTheSummaryThatAStudyWrites() throws IOException {
    Files.writeString(
        directory.resolve("study.json"),
        """
        {"formatVersion": 1, "scenario": "tiny", "optimizers": ["greedy", "paper-sa"],
         "seeds": 2, "moves": 100, "sweep": {"link.lossDb": [3, 4]}}
        """);
    Beamplan beamplan = new Beamplan(directory);
    beamplan.run("study", "study.json", "--out", "out").succeeded();
    Path report = directory.resolve("out/report.html");
    Files.delete(report);
    beamplan.run("report", "out").succeeded().printed("report.html");
    assertTrue(Files.readString(report).contains("<title>tiny: Beamplan study"));
  }

  @Test
  void isRebuiltFromTheSavedResultsAlone() throws IOException {
    Beamplan beamplan = new Beamplan(directory);
    beamplan
        .run("compare", "tiny", "--optimizer", "greedy", "--moves", "200", "--out", "out")
        .succeeded();
    Path sent = Files.createDirectory(directory.resolve("sent on"));
    Path results =
        Files.copy(directory.resolve("out/comparison.json"), sent.resolve("comparison.json"));

    Path report = sent.resolve("report.html");
    beamplan.run("report", "sent on").succeeded();
    assertTrue(Files.readString(report).contains("<title>tiny: Beamplan report"));

    Files.move(directory.resolve("out/terminals"), sent.resolve("terminals"));
    Outcome rebuilt = beamplan.run("report", "sent on", "--json").succeeded();
    assertTrue(Files.isSameFile(report, Path.of(rebuilt.json().get("report").getAsString())));
    assertEquals(-1, Files.mismatch(directory.resolve("out/report.html"), report));

    Files.writeString(results, Files.readString(results).substring(0, 500));
    beamplan.run("report", "sent on").refused("comparison.json");
    assertEquals(-1, Files.mismatch(directory.resolve("out/report.html"), report));
  }

  @Test
  void aScheduleOfAThousandSlotsIsSavedInOneGibibyte() throws IOException {
    Beamplan beamplan = new Beamplan(directory).with("BEAMPLAN_OPTS", "-Xmx1g");
    beamplan
        .run(
            "init long --satellite 13E --latitude 35,60 --longitude -10,30 --beams 200 --terminals-per-beam 1 --slots 1000"
                .split(" ", -1))
        .succeeded();
    beamplan
        .run("schedule long --optimizer greedy --moves 10 --out day".split(" ", -1))
        .succeeded();
    assertEquals(1001, Files.readAllLines(directory.resolve("day/comparison.csv")).size());
    Path report = directory.resolve("day/report.html");
    assertTrue(Files.size(report) < 20_000_000);
    assertTrue(Files.readString(report).contains("of the 1,000 slots"));
  }
}
