package org.beamplan.systemtests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What only a real process can show of {@code study}: signals, the lock and a disk that refuses.
 */
@Tag("slow")
class StudyProcessTest {
  private static final int RUNS = 300;

  @TempDir Path directory;

  @Test
  void resumesAfterAFullDiskCtrlCAndAKill() throws IOException {
    Files.writeString(
        directory.resolve("study.json"),
        """
        {"formatVersion": 1, "scenario": "tiny", "optimizers": ["paper-sa", "greedy"], "seeds": 150, "moves": 3000}""");
    Beamplan beamplan = new Beamplan(directory);
    beamplan.run("study", "study.json", "--out", "whole", "--threads", "3").succeeded();
    String[] study = {"study", "study.json", "--out", "out", "--threads", "1"};

    // With a limit of 8 KiB on each file, writing fails as on a full disk once runs.csv is that
    // long.
    String limited = "ulimit -f 16; exec \"$0\" " + String.join(" ", study);
    try (Running running =
        beamplan.startProgram(
            List.of("sh", "-c", limited, Beamplan.HOME.resolve("beamplan").toString()))) {
      running.finish().failed(1, "runs.csv: cannot be written", "the same command resumes");
    }
    try (Running running = startAndAwaitARun(beamplan, study)) {
      running.signal("INT").await("the same command resumes").outcome();
    }
    try (Running running = startAndAwaitARun(beamplan, study)) {
      running.signal("STOP");
      beamplan.run(study).refused("in use by another command");
      running.signal("KILL").outcome();
    }
    Map<Path, FileTime> before = saved();
    assertTrue(before.size() < RUNS);

    Outcome last = beamplan.run("study", "study.json", "--out", "out", "--json").succeeded();
    assertEquals(RUNS, last.json().getAsJsonObject("runs").get("finished").getAsInt());
    assertTrue(last.json().get("provenance").toString().contains("org.beamplan.engine"));
    assertTrue(saved().entrySet().containsAll(before.entrySet()), "a run was done twice");
    assertEquals(rowsWithoutSeconds("whole"), rowsWithoutSeconds("out"));
  }

  private Running startAndAwaitARun(Beamplan beamplan, String[] words) {
    int before = saved().size();
    return beamplan.start(words).await("another run", () -> saved().size() > before);
  }

  private Map<Path, FileTime> saved() {
    Map<Path, FileTime> times = new HashMap<>();
    try (Stream<Path> files = Files.list(directory.resolve("out/runs"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".json")).toList()) {
        times.put(file, Files.getLastModifiedTime(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return times;
  }

  private List<String> rowsWithoutSeconds(String out) throws IOException {
    return Files.readAllLines(directory.resolve(out).resolve("runs.csv")).stream()
        .map(row -> row.replaceFirst("^((?:[^,]*,){10})[^,]*", "$1"))
        .toList();
  }
}
