package org.beamplan.frameworktests;

import static org.beamplan.frameworktests.Felix.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GogoTest extends InFelix {
  private static final Sample OPTIMIZER = Sample.OPTIMIZER;

  private static String outside(byte[] jar) throws IOException {
    return Files.write(felix.scratch().resolve("outside.jar"), jar).toUri().toString();
  }

  private static long install(byte[] jar) throws Exception {
    String url = outside(jar);
    felix.gogo("install", url);
    return felix.context().getBundle(url).getBundleId();
  }

  @ParameterizedTest
  @EnumSource
  void gogoInstallsStartsUpdatesAndStops(Sample sample) throws Exception {
    long id = install(sample.jar("mine", "v1").bytes());
    String title = sample.kind() + " 'mine' (bundle " + id + " (test.mine))";
    assertEquals(List.of(), felix.news());
    felix.manage("start", id);
    assertEquals(List.of("Added " + title), felix.news());

    outside(sample.jar("mine", "v2").bytes());
    assertEquals("v1", sample.use(felix, "mine"));
    felix.manage("update", id);
    assertEquals(List.of("Replaced " + title), felix.news());
    assertEquals("v2", sample.use(felix, "mine"));

    felix.manage("stop", id);
    assertEquals(List.of("Removed " + title), felix.news());
    felix.manage("uninstall", id);
  }

  @Test
  void theScanLeavesADroppedBundleAsGogoLeftIt() throws Exception {
    felix.drop("mine.jar", OPTIMIZER.jar("mine", "v1"));
    long id = felix.bundle("mine.jar").getBundleId();
    felix.manage("stop", id);
    felix.drop("other.jar", OPTIMIZER.jar("other", ""));
    felix.assertState("mine.jar", "stopped", "start " + id);
    assertFalse(felix.ids("optimizer").contains("mine"));
    felix.manage("start", id);
    assertEquals("v1", OPTIMIZER.use(felix, "mine"));

    byte[] second = OPTIMIZER.jar("mine", "v2").bytes();
    felix.gogo("update", felix.context().getBundle(id), outside(second));
    assertEquals("v2", OPTIMIZER.use(felix, "mine"));
    assertContains(
        felix.ok(OPTIMIZER.command(felix, "mine", "--json")).out(), SwappingTest.sha256(second));
    felix.manage("update", id);
    assertEquals("v1", OPTIMIZER.use(felix, "mine"));

    felix.manage("uninstall", id);
    felix.assertState("mine.jar", "uninstalled");
    felix.drop("mine.jar", second);
    assertEquals("v2", OPTIMIZER.use(felix, "mine"));
  }

  @Test
  void anInstalledDuplicateWaitsItsTurn() throws Exception {
    felix.drop("mine.jar", OPTIMIZER.jar("mine", "dropped"));
    felix.news();
    long id = install(OPTIMIZER.jar("mine", "installed").header("Bundle-Version", "2").bytes());
    felix.manage("start", id);
    felix.assertState("bundle " + id, "duplicate id", "mine.jar");
    felix.drop("mine.jar", OPTIMIZER.jar("mine", "overwritten"));
    assertEquals("overwritten", OPTIMIZER.use(felix, "mine"));
    felix.delete("mine.jar");
    assertEquals("installed", OPTIMIZER.use(felix, "mine"));
    felix.manage("uninstall", id);
  }

  @Test
  void anInstalledLibraryWakesAWaitingJar() throws Exception {
    felix.drop("mine.jar", OPTIMIZER.jar("mine", "awake").header("Import-Package", "test.lib, *"));
    felix.assertState("mine.jar", "missing package");
    long id =
        install(new TestJar("test.lib").exported("1.0.0").source("public class Lib {}").bytes());
    assertEquals("awake", OPTIMIZER.use(felix, "mine"));
    felix.manage("uninstall", id);
  }
}
