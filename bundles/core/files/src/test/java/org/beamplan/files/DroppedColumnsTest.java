package org.beamplan.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DroppedColumnsTest {
  @TempDir Path folder;

  private List<String> warnings(String headers) throws IOException {
    TinyScenario tiny = TinyScenario.in(folder).replace("demand.csv", "quiet", "quiet," + headers);
    return tiny.read().inputs().warnings();
  }

  @Test
  void namesDemandColumnsWithoutNumbers() throws IOException {
    assertEquals(
        List.of("demand.csv, row 1: a column without a number is no time slot; left out: 'night'"),
        warnings("night"));
  }

  @Test
  void numberedEquipmentIsNoSlot() throws IOException {
    TinyScenario tiny =
        TinyScenario.in(folder)
            .edit(
                "demand.csv",
                text -> text.replace("\n", ",900,3\n").replaceFirst("900,3", "Gateway ID,twta_no"));
    assertEquals(TinyScenario.clean().slots(), tiny.read().scenario().slots());
  }

  @Test
  void refusesAColumnThatNamesAnotherUnit() throws IOException {
    TinyScenario tiny =
        TinyScenario.in(folder)
            .edit("demand.csv", text -> text.replace("\n", ",Mbps\n").replaceFirst("Mbps", "Unit"));
    assertEquals(TinyScenario.clean().slots(), tiny.read().scenario().slots());
    TinyScenario.assertBegin(
        tiny.replace("demand.csv", "25,Mbps", "25,Gbit/s").problems(),
        "demand.csv, row 4, column Unit: a row cannot have a unit of its own");
  }

  @Test
  void passesOverRemarksAndUnnamedColumns() throws IOException {
    assertEquals(List.of(), warnings("notes,,"));
  }
}
