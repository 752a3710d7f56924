package org.beamplan.study.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShipmentTest {
  @Test
  void workerNeedsNoneOfTheSendersFilesOrConfiguration(@TempDir Path root) throws Exception {
    Path sender = root.resolve("sender");
    StudyFixture fixture = new StudyFixture(sender);
    fixture.plugins.add(
        InstalledPlugin.of(new StudyKpiTest.FirstBeam("first", new AtomicBoolean())));
    PluginCatalog unconfigured = fixture.catalog();
    Path scenario = sender.resolve("sat/scenario.json");
    String text = Files.readString(scenario);
    for (String name : List.of("demand.csv", "gains.csv")) {
      text = text.replace(name, sender.resolve("sat").resolve(name).toString().replace('\\', '/'));
    }
    Files.writeString(scenario, text);
    Files.writeString(sender.resolve("notes.txt"), "read only when the optimizer runs");
    fixture.reinstall(
        "",
        () -> true,
        OptionSetting.of(
            "optimizer.probe.steps", "3", OptionSetting.Source.CONFIGURATION, "config", sender));
    fixture.study(
        "'optimizers':['probe'],'seeds':3,'moves':20,'set':{'optimizer.notes':'notes.txt'},'sweep':{'link.lossDb':[3,5]}");
    assertEquals(0, fixture.runInto("../local", 2));

    fixture.cluster =
        (shipment, runs, answers) -> {
          Path worker = root.resolve("worker");
          unpack(shipment, worker);
          Files.move(sender.resolve("sat"), root.resolve("gone"));
          Files.delete(sender.resolve("notes.txt"));
          RunExecutor executor = UnpackedShipment.open(worker, unconfigured);
          runs.forEach(run -> answers.accept(executor.run(run, () -> false)));
        };
    assertEquals(0, fixture.runInto("../remote", 2), fixture.warned::toString);
    assertEquals(fixture.rows("../local"), fixture.rows("../remote"));
    assertTrue(Files.exists(root.resolve("gone")));
  }

  private static void unpack(Path shipment, Path folder) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(shipment))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
  }
}
