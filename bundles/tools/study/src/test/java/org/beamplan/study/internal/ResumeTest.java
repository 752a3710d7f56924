package org.beamplan.study.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.engine.OptionSetting;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
  private static final String STUDY =
      "'optimizers':['probe'],'seeds':5,'moves':30,'sweep':{'link.lossDb':[3,5]}";

  @TempDir Path directory;
  private StudyFixture fixture;
  private List<String> whole;

  @BeforeEach
  void runWithoutABreak() throws Exception {
    fixture = new StudyFixture(directory);
    fixture.study(STUDY);
    fixture.runInto("whole", 1);
    whole = fixture.rows("whole");
    fixture.probe.runs.set(0);
  }

  /** Resumes the study, which must do exactly the runs that are not saved. */
  private void assertResumes() throws IOException {
    fixture.probe.hook = run -> {};
    fixture.probe.runs.set(0);
    long saved =
        IntStream.range(0, 10)
            .filter(
                run ->
                    Files.isRegularFile(directory.resolve("out").resolve(StudyFolder.runFile(run))))
            .count();
    assertTrue(saved > 0 && saved < 10, "saved " + saved);
    assertEquals(0, fixture.runInto("out", 3));
    assertEquals(10 - saved, fixture.probe.runs.get());
    assertEquals(whole, fixture.rows("out"));
  }

  private interface Step {
    void take() throws IOException;
  }

  private void inRun(int number, Step step) {
    fixture.probe.hook =
        run -> {
          try {
            if (run == number) {
              step.take();
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
  }

  @Test
  void afterCtrlC() throws IOException {
    inRun(4, () -> fixture.cancelled = true);
    assertEquals(1, fixture.runInto("out", 1));
    fixture.cancelled = false;
    assertResumes();
  }

  @Test
  void cancelledRunIsNotSaved() throws IOException {
    fixture.study("'optimizers':['probe'],'seeds':2,'time':'1h'");
    inRun(1, () -> fixture.cancelled = true);
    assertEquals(1, fixture.runInto("out", 1));
    assertEquals(1, fixture.rows("out").size());
  }

  @Test
  void afterARunCouldNotBeWritten() throws IOException {
    Path obstacle = directory.resolve("out/runs/000003.json");
    inRun(4, () -> Files.createDirectory(obstacle));
    assertThrows(InputException.class, () -> fixture.runInto("out", 1));
    Files.delete(obstacle);
    Files.writeString(directory.resolve("out/runs.csv"), "19:00,fu", StandardOpenOption.APPEND);
    assertResumes();
  }

  @Test
  void afterAPluginWentAway() throws IOException {
    fixture.reinstall("", () -> fixture.probe.runs.get() < 4);
    assertThrows(IllegalStateException.class, () -> fixture.runInto("out", 1));
    fixture.reinstall("", () -> true);
    assertResumes();
  }

  @Test
  void fileThatChangesMidwayStopsTheStudy() throws IOException {
    Path demand = directory.resolve("sat/demand.csv");
    String original = Files.readString(demand);
    inRun(2, () -> Files.writeString(demand, original + "\n"));
    assertRefused("out", "demand.csv: changed while the study ran");
    Files.writeString(demand, original);
    assertResumes();
  }

  @Test
  void damagedAndForeignRunsAreDoneAgain() throws IOException {
    fixture.runInto("out", 2);
    Files.writeString(directory.resolve("out/runs/000001.json"), "{\"formatV");
    Files.copy(
        directory.resolve("whole/runs/000002.json"),
        directory.resolve("out/runs/000002.json"),
        StandardCopyOption.REPLACE_EXISTING);
    assertEquals(0, fixture.runInto("out", 2));
    assertEquals(12, fixture.probe.runs.get());
    assertEquals(whole, fixture.rows("out"));
  }

  @Test
  void everyKindOfChangeIsNamed() throws IOException {
    fixture.study(STUDY.replace("30", "31"));
    assertRefused("whole", "the study's moves was 30 and is 31");
    fixture.study(STUDY);
    fixture.reinstall("abc", () -> true);
    assertRefused("whole", "the jar of optimizer 'probe'");
    fixture.reinstall(
        "",
        () -> true,
        OptionSetting.of(
            "optimizer.probe.steps", "2", OptionSetting.Source.CONFIGURATION, "config", directory));
    assertRefused("whole", "option steps of optimizer 'probe' was 1 and is 2");
    fixture.reinstall("", () -> true);
    Files.writeString(directory.resolve("sat/gains.csv"), "\n", StandardOpenOption.APPEND);
    assertRefused("whole", "the file gains.csv");

    fixture.plugins.clear();
    assertEquals(0, fixture.run("--summarize", "--out", "whole"));
    assertEquals(whole, fixture.rows("whole"));
    assertEquals(0, fixture.probe.runs.get());
  }

  @Test
  void anOptimizersOwnFileCounts() throws IOException {
    Files.writeString(directory.resolve("notes.txt"), "a");
    fixture.study(STUDY + ",'set':{'optimizer.notes':'notes.txt'}");
    assertEquals(0, fixture.runInto("out", 2));
    Files.writeString(directory.resolve("notes.txt"), "b");
    assertRefused("out", "the file ../notes.txt");
  }

  @Test
  void reorderedSweepIsAChange() throws IOException {
    fixture.study(
        "'optimizers':['probe'],'seeds':1,'moves':1,'sweep':{'link.lossDb':[3,5],'optimizer.steps':[1,2]}");
    fixture.runInto("out", 1);
    fixture.study(
        "'optimizers':['probe'],'seeds':1,'moves':1,'sweep':{'optimizer.steps':[1,2],'link.lossDb':[3,5]}");
    assertRefused("out", "the study's sweep");
  }

  @Test
  void secondCommandAndForeignFoldersAreRefused() throws IOException {
    inRun(1, () -> assertRefused("./out", "in use by another command"));
    assertEquals(0, fixture.runInto("out", 1));
    Files.delete(directory.resolve("out/manifest.json"));
    assertRefused("out", "no study to resume");
    Files.move(directory.resolve("study.json"), directory.resolve("summary.json"));
    assertTrue(
        assertThrows(InputException.class, () -> fixture.run("summary.json", "--out", "."))
            .getMessage()
            .contains("is an input"));
  }

  private void assertRefused(String out, String words) {
    String message = assertThrows(InputException.class, () -> fixture.runInto(out, 1)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
