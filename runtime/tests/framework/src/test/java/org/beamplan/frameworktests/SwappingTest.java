package org.beamplan.frameworktests;

import static org.beamplan.frameworktests.Felix.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.wiring.BundleWiring;

class SwappingTest extends InFelix {
  private static final Sample OPTIMIZER = Sample.OPTIMIZER;

  static String sha256(byte[] bytes) throws Exception {
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
  }

  @ParameterizedTest
  @EnumSource
  void theNextCommandSeesAnAdditionAnOverwriteAndADeletion(Sample sample) throws Exception {
    byte[] first = sample.jar("mine", "v1").bytes();
    byte[] second = sample.jar("mine", "v2").bytes();
    felix.drop("mine.jar", first);
    assertEquals("v1", sample.use(felix, "mine"));
    felix.drop("mine.jar", second);
    assertEquals("v2", sample.use(felix, "mine"));
    felix.delete("mine.jar");
    assertContains(
        felix.refused(sample.command(felix, "mine")), "unknown " + sample.kind() + " 'mine'");

    String title = sample.kind() + " 'mine' (mine.jar)";
    felix.drop("mine.jar", first);
    assertEquals(List.of("Added " + title), felix.news());
    assertEquals(List.of(), felix.news());
    felix.delete("mine.jar");
    felix.drop("mine.jar", Arrays.copyOf(second, first.length + 100));
    assertEquals(List.of("Replaced " + title), felix.news());
    felix.delete("mine.jar");
    assertEquals(List.of("Removed " + title), felix.news());
  }

  @Test
  void anOverwriteOfTheSameSizeAndTimeIsSeen() throws Exception {
    byte[] first = OPTIMIZER.jar("mine", "v1").header("-compression", "STORE").bytes();
    byte[] second = OPTIMIZER.jar("mine", "v2").header("-compression", "STORE").bytes();
    assertEquals(first.length, second.length);
    Path file = felix.drop("mine.jar", first);
    FileTime time = Files.getLastModifiedTime(file);
    assertEquals("v1", OPTIMIZER.use(felix, "mine"));
    Files.setLastModifiedTime(felix.drop("mine.jar", second), time);
    assertEquals("v2", OPTIMIZER.use(felix, "mine"));
    assertContains(felix.ok(OPTIMIZER.command(felix, "mine", "--json")).out(), sha256(second));
  }

  @Test
  void writingTheSameBytesAgainChangesNothing() throws Exception {
    byte[] jar = OPTIMIZER.jar("mine", "v1").bytes();
    felix.drop("mine.jar", jar);
    long id = felix.bundle("mine.jar").getBundleId();
    felix.drop("mine.jar", jar);
    assertEquals(List.of(), felix.news());
    assertEquals(id, felix.bundle("mine.jar").getBundleId());
  }

  @Test
  void aJarCanBeRenamed() throws Exception {
    Path old = felix.drop("mine-1.jar", OPTIMIZER.jar("mine", "v1"));
    felix.news();
    Files.move(old, old.resolveSibling("mine #2 100%.JAR"));
    assertEquals(List.of("Replaced optimizer 'mine' (mine #2 100%.JAR)"), felix.news());
  }

  @Test
  void jarsThatTradeIdsAreRefusedUntilOneIsDroppedAnew() throws Exception {
    felix.drop("a.jar", OPTIMIZER.jar("left", "old a"));
    felix.drop("b.jar", OPTIMIZER.jar("right", "old b"));
    felix.news();
    byte[] newA = OPTIMIZER.jar("right", "new a").bytes();
    byte[] newB = OPTIMIZER.jar("left", "new b").bytes();
    felix.drop("a.jar", newA);
    felix.drop("b.jar", newB);
    felix.assertState("a.jar", "duplicate id", "b.jar");
    felix.assertState("b.jar", "duplicate id", "a.jar");
    assertEquals("old a", OPTIMIZER.use(felix, "left"));
    assertEquals("old b", OPTIMIZER.use(felix, "right"));

    felix.delete("a.jar");
    assertEquals("new b", OPTIMIZER.use(felix, "left"));
    felix.drop("a.jar", newA);
    assertEquals("new a", OPTIMIZER.use(felix, "right"));
  }

  @Test
  void aNewVersionIsNotWiredToTheClassesOfTheOld() throws Exception {
    for (String version : List.of("v1", "v2")) {
      felix.drop(
          "mine.jar",
          OPTIMIZER
              .jar("mine", version)
              .header("Bundle-SymbolicName", "test.mine;singleton:=true")
              .exported("1.0.0")
              .header("Import-Package", "test.mine, *"));
      assertEquals(version, OPTIMIZER.use(felix, "mine"));
    }
  }

  @Test
  void theLeaseGivesTheJarsAsTheyWereLoaded() throws Exception {
    byte[] good = OPTIMIZER.jar("mine", "v1").bytes();
    felix.drop("mine.jar", good);
    felix.news();
    felix.drop("mine.jar", new byte[] {1, 2, 3});
    felix.drop("bad.jar", new byte[] {1, 2, 3});
    try (AutoCloseable lease = felix.lease()) {
      List<?> jars = (List<?>) new Foreign(lease).call("droppedJars").value();
      assertEquals(1, jars.size());
      assertTrue(((Path) jars.get(0)).endsWith("mine.jar"));
      assertArrayEquals(good, Files.readAllBytes((Path) jars.get(0)));
    }
  }

  @Test
  void aRestartedLoaderFindsTheJarsAgain() throws Exception {
    felix.drop("mine.jar", OPTIMIZER.jar("mine", "v1"));
    felix.news();
    long loader =
        Arrays.stream(felix.context().getBundles())
            .filter(bundle -> bundle.getSymbolicName().equals("org.beamplan.loader"))
            .findFirst()
            .orElseThrow()
            .getBundleId();
    felix.manage("stop", loader);
    felix.manage("start", loader);
    felix.assertState("mine.jar", "active", "optimizer 'mine'");
  }

  @Test
  void afterAHundredSwapsTheOldClassLoadersAreCollected() throws Exception {
    List<byte[]> versions = new ArrayList<>();
    for (String version : List.of("v0", "v1")) {
      TestJar jar = new TestJar("test.mine");
      for (Sample sample : Sample.values()) {
        jar.source(sample.reporting(sample.kind(), '"' + version + '"'));
      }
      versions.add(jar.bytes());
    }
    List<Sample> samples = Arrays.stream(Sample.values()).filter(s -> s != Sample.TRAFFIC).toList();
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    for (int swap = 0; swap <= 100; swap++) {
      felix.drop("mine.jar", versions.get(swap % 2));
      Sample sample = samples.get(swap % samples.size());
      assertEquals("v" + swap % 2, sample.use(felix, sample.kind()));
      loaders.add(
          new WeakReference<>(felix.bundle("mine.jar").adapt(BundleWiring.class).getClassLoader()));
    }
    assertEquals(List.of(100), survivors(loaders, 1));
    try (Stream<Path> cache =
        Files.walk(Path.of(felix.context().getProperty("org.osgi.framework.storage")))) {
      assertEquals(
          2, cache.filter(file -> file.toString().endsWith(".jar")).count(), "copies on disk");
    }
    felix.delete("mine.jar");
    felix.news();
    assertEquals(List.of(), survivors(loaders, 0));
  }

  private static List<Integer> survivors(List<WeakReference<ClassLoader>> loaders, int expected)
      throws InterruptedException {
    List<Integer> alive = List.of();
    for (int attempt = 0; attempt < 100; attempt++) {
      System.gc();
      alive =
          IntStream.range(0, loaders.size())
              .filter(i -> loaders.get(i).get() != null)
              .boxed()
              .toList();
      if (alive.size() <= expected) {
        break;
      }
      Thread.sleep(100);
    }
    return alive;
  }
}
