package org.beamplan.frameworktests;

import static org.beamplan.frameworktests.Felix.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class BadJarTest extends InFelix {
  private static final Sample OPTIMIZER = Sample.OPTIMIZER;
  private static final String SOURCE = OPTIMIZER.reporting("mine", "\"bad\"");
  private static final String THROW = "throw new IllegalStateException(\"no licence\");";

  private static byte[] good;
  private static byte[] neighbour;

  @BeforeAll
  static void build() throws Exception {
    good = OPTIMIZER.jar("mine", "good").header("-compression", "STORE").bytes();
    neighbour = OPTIMIZER.jar("neighbour", "next door").bytes();
  }

  private static TestJar edited(String from, String to) {
    assertContains(SOURCE, from);
    return new TestJar("test.mine").source(SOURCE.replace(from, to));
  }

  private static TestJar with(String members) {
    return edited("public String id()", members + " public String id()");
  }

  private static Arguments fault(String state, String cause, Callable<byte[]> jar) {
    return Arguments.of(state, cause, jar);
  }

  private static Arguments fault(String state, String cause, TestJar jar) {
    return fault(state, cause, jar::bytes);
  }

  private static byte[] plainJar(String... headers) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    for (int i = 0; i < headers.length; i += 2) {
      manifest.getMainAttributes().putValue(headers[i], headers[i + 1]);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      jar.putNextEntry(new ZipEntry("notes.txt"));
    }
    return bytes.toByteArray();
  }

  private static byte[] withFlippedBit() {
    byte[] jar = good.clone();
    jar[new String(jar, StandardCharsets.ISO_8859_1).indexOf("A knob to turn")] ^= 1;
    return jar;
  }

  static Stream<Arguments> badFiles() {
    return Stream.of(
        fault("corrupt", "not a zip", () -> "<html>404</html>".getBytes(StandardCharsets.UTF_8)),
        fault("corrupt", "wrong checksum of test/mine/Themine.class", BadJarTest::withFlippedBit),
        fault("half-copied", "empty", () -> new byte[0]),
        fault("half-copied", "after 700 bytes", () -> Arrays.copyOf(good, 700)),
        fault("half-copied", "breaks off", () -> Arrays.copyOf(good, good.length - 1)),
        fault("not a bundle", "Bundle-SymbolicName", BadJarTest::plainJar),
        fault(
            "not a bundle",
            "one.two",
            () ->
                plainJar(
                    "Bundle-SymbolicName",
                    "x",
                    "Bundle-ManifestVersion",
                    "2",
                    "Bundle-Version",
                    "one.two")),
        fault("no plug-in", "@Component", edited("@Component", "")),
        fault(
            "missing package",
            "needs org.acme.solver, which no bundle exports",
            with("").header("Import-Package", "org.acme.solver, *")),
        fault(
            "missing package",
            "org.beamplan.engine, which is internal",
            with("").header("Import-Package", "org.beamplan.engine, *")),
        fault(
            "missing requirement",
            "needs Java 99",
            with("")
                .header("-noee", "true")
                .header("Require-Capability", "osgi.ee;filter:='(&(osgi.ee=JavaSE)(version=99))'")),
        fault("missing requirement", "java.sql.Driver", with("@Reference java.sql.Driver driver;")),
        fault(
            "wrong API version",
            "org.beamplan.api.search from version 2.0.0 and below 3.0.0, but the version here is 1.",
            with("").header("Import-Package", "org.beamplan.api.*;version='[2,3)', *")),
        fault(
            "wrong API version",
            "holds its own copy",
            with("")
                .header("Private-Package", "test.mine, org.beamplan.api.*")
                .header("Import-Package", "!*")
                .header("-removeheaders", "Export-Package")),
        fault(
            "wrong API version",
            "exports its own copy",
            () -> Files.readAllBytes(Felix.installed("org.beamplan.api"))));
  }

  static Stream<Arguments> badCode() {
    return Stream.of(
        fault(
            "failed activation",
            "IllegalStateException: no licence (Themine.java, line 5)",
            with("public Themine() {" + THROW + "}")),
        fault(
            "failed activation",
            "IllegalStateException: no licence",
            with("@Activate void start() {" + THROW + "}")),
        fault(
            "failed activation",
            "NumberFormatException",
            with("static int n = Integer.parseInt(\"x\");")),
        fault(
            "failed activation",
            "no licence (Activator.java, line 1)",
            with("").activator(THROW, "")),
        fault(
            "failed activation",
            "no licence",
            new TestJar("test.mine")
                .source(
                    SOURCE
                        .replace("@Component", "@Component(immediate = true)")
                        .replace(
                            "public String id()",
                            "public Themine() {" + THROW + "} public String id()"))),
        fault(
            "failed activation",
            "org.osgi.framework.Version",
            with("static Object v = new Version(1, 0, 0);")
                .header("Import-Package", "!org.osgi.*, *")),
        fault("duplicate id", "optimizer 'greedy' is built in", edited("\"mine\"", "\"greedy\"")),
        fault("duplicate id", "taken by neighbour.jar", edited("\"mine\"", "\"neighbour\"")),
        fault("duplicate id", "twice", with("").source(SOURCE.replace("Themine", "Twin"))),
        fault("invalid plug-in", "id() gives 'my.own'", edited("\"mine\"", "\"my.own\"")),
        fault("invalid plug-in", "id() gives null", edited("\"mine\"", "null")),
        fault(
            "invalid plug-in",
            "id() threw java.lang.IllegalStateException",
            edited("return \"mine\";", THROW)),
        fault(
            "invalid plug-in",
            "options() threw java.lang.StackOverflowError",
            edited("List.of(GAIN, TABLE)", "options()")),
        fault("invalid plug-in", "null help", edited("\"A file\"", "null")),
        fault(
            "duplicate id",
            "org.beamplan.loader is built in",
            () -> Files.readAllBytes(Felix.installed("org.beamplan.loader"))),
        fault("invalid plug-in", "lists 'gainDb'", edited("GAIN, TABLE", "GAIN, GAIN")));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource({"badFiles", "badCode"})
  void aBadJarIsNamedAndHarmsNothing(String state, String cause, Callable<byte[]> jar)
      throws Exception {
    felix.drop("neighbour.jar", neighbour);
    felix.news();
    List<String> before = felix.ids("optimizer");
    byte[] bad = jar.call();

    felix.drop("mine.jar", bad);
    felix.assertState("mine.jar", state, cause);
    assertEquals(before, felix.ids("optimizer"));

    felix.drop("mine.jar", good);
    long working = felix.bundle("mine.jar").getBundleId();
    felix.assertState("mine.jar", "active", "optimizer 'mine'");

    felix.drop("mine.jar", bad);
    felix.assertState("mine.jar", state, cause, "The previous version stays in service");
    assertEquals(working, felix.bundle("mine.jar").getBundleId());
    assertEquals("good", OPTIMIZER.use(felix, "mine"));
    assertEquals("next door", OPTIMIZER.use(felix, "neighbour"));
  }

  static Stream<TestJar> hangs() {
    return Stream.of(
        with("").activator(Gate.WAIT, ""),
        with("public Themine() {" + Gate.WAIT + "}"),
        edited("return \"mine\";", Gate.WAIT + "return \"mine\";"));
  }

  @ParameterizedTest
  @MethodSource("hangs")
  void aHangingActivationIsGivenUp(TestJar hanging) throws Exception {
    felix.drop("mine.jar", good);
    felix.news();
    try (Gate gate = new Gate()) {
      felix.drop("mine.jar", hanging);
      impatiently();
      felix.assertState("mine.jar", "failed activation", "did not finish within 0.3 s");
      assertEquals("good", OPTIMIZER.use(felix, "mine"));

      felix.drop("neighbour.jar", neighbour);
      felix.drop("mine.jar", OPTIMIZER.jar("mine", "mended"));
      assertEquals("next door", OPTIMIZER.use(felix, "neighbour"));
      assertEquals("mended", OPTIMIZER.use(felix, "mine"));
      gate.open();
      assertEquals("mended", OPTIMIZER.use(felix, "mine"));
    }
  }

  @Test
  void aJarThatHangsWhenStoppedStillGoes() throws Exception {
    felix.drop("mine.jar", with("").activator("", Gate.WAIT));
    felix.news();
    try (Gate gate = new Gate()) {
      felix.delete("mine.jar");
      impatiently();
      assertFalse(felix.ids("optimizer").contains("mine"));
      felix.drop("mine.jar", good);
      assertEquals("good", OPTIMIZER.use(felix, "mine"));
      gate.open();
    }
  }

  private static void impatiently() throws Exception {
    String usual = System.setProperty(Felix.TIME_LIMIT, "0.3");
    try {
      felix.news();
    } finally {
      System.setProperty(Felix.TIME_LIMIT, usual);
    }
  }

  @Test
  void aTroubleIsNewsOnce() throws Exception {
    felix.drop("mine.jar", new byte[] {1});
    assertEquals(List.of("mine.jar: corrupt: it is not a zip archive"), felix.news());
    assertEquals(List.of(), felix.news());
  }

  @Test
  void aDuplicateTakesOverWhenTheEarlierJarGoes() throws Exception {
    felix.drop("z.jar", good);
    felix.news();
    felix.drop("a.jar", OPTIMIZER.jar("mine", "later"));
    felix.assertState("a.jar", "duplicate id", "z.jar");
    felix.drop("z.jar", OPTIMIZER.jar("mine", "still first"));
    assertEquals("still first", OPTIMIZER.use(felix, "mine"));
    felix.delete("z.jar");
    assertEquals("later", OPTIMIZER.use(felix, "mine"));
  }

  @Test
  void ofTwoJarsThatComeTogetherTheOlderWins() throws Exception {
    felix.drop("a.jar", good);
    assertTrue(felix.drop("z.jar", good).toFile().setLastModified(1_000_000));
    felix.assertState("a.jar", "duplicate id", "z.jar");
    felix.assertState("z.jar", "active");
  }

  @Test
  void anIdMayRecurInAnotherKind() throws Exception {
    felix.drop("mine.jar", Sample.OBJECTIVE.jar("greedy", "an objective"));
    assertEquals("an objective", Sample.OBJECTIVE.use(felix, "greedy"));
  }

  @Test
  void otherEntriesHaveAStateButRaiseNoWarning() throws Exception {
    felix.drop("notes.txt", new byte[1]);
    felix.drop("mine.jar.part", good);
    felix.drop(".hidden.jar", good);
    Files.createDirectory(felix.folder().resolve("classes"));
    assertEquals(List.of(), felix.news());
    assertEquals(3, felix.files().size());
    felix.assertState("notes.txt", "not a bundle", "*.jar");
    felix.assertState("mine.jar.part", "half-copied");
    felix.assertState("classes", "not a bundle", "folder");
  }
}
