package org.beamplan.frameworktests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class LibraryTest extends InFelix {
  private static final Sample OPTIMIZER = Sample.OPTIMIZER;

  private static TestJar library(String words, String version) {
    return new TestJar("test.lib")
        .exported(version)
        .source("public class Lib { public static String words() { return \"" + words + "\"; } }");
  }

  private static TestJar user(TestJar library) throws Exception {
    return new TestJar("test.mine")
        .using(library.bytes())
        .source(OPTIMIZER.reporting("mine", "test.lib.Lib.words()"));
  }

  @Test
  void aPluginFollowsItsLibrary() throws Exception {
    TestJar first = library("lib 1", "1.0.0");
    felix.drop("a.jar", user(first));
    felix.assertState("a.jar", "missing package", "test.lib");

    felix.drop("lib.jar", first);
    assertEquals(List.of("Added optimizer 'mine' (a.jar)", "Added library lib.jar"), felix.news());
    assertEquals("lib 1", OPTIMIZER.use(felix, "mine"));

    felix.drop("lib.jar", library("lib 2", "1.0.0"));
    assertEquals("lib 2", OPTIMIZER.use(felix, "mine"));

    felix.drop("lib.jar", library("broken", "1.0.0").header("Import-Package", "org.acme, *"));
    assertEquals("lib 2", OPTIMIZER.use(felix, "mine"));

    felix.delete("lib.jar");
    felix.assertState("a.jar", "missing package", "test.lib");
    felix.drop("lib.jar", first);
    assertEquals("lib 1", OPTIMIZER.use(felix, "mine"));
  }

  @Test
  void bothCanMoveToANewMajorVersionAtOnce() throws Exception {
    for (String version : List.of("1.0.0", "2.0.0")) {
      felix.drop("a.jar", user(library("", version)));
      felix.drop("lib.jar", library(version, version));
      assertEquals(version, OPTIMIZER.use(felix, "mine"));
    }
  }

  @Test
  void theWorkingVersionSurvivesASwapOfItsLibrary() throws Exception {
    TestJar first = library("lib 1", "1.0.0");
    felix.drop("lib.jar", first);
    felix.drop("a.jar", user(first));
    felix.news();
    felix.drop("a.jar", new byte[] {1});
    felix.drop("lib.jar", library("lib 2", "1.0.0"));
    assertEquals("lib 2", OPTIMIZER.use(felix, "mine"));
    felix.assertState("a.jar", "corrupt", "previous version");
  }

  @Test
  void whatALibraryLacksIsNamed() throws Exception {
    TestJar library = library("", "1.0.0").header("Import-Package", "org.acme, *");
    felix.drop("a.jar", user(library));
    felix.drop("lib.jar", library);
    felix.assertState("a.jar", "missing package", "needs test.lib, which needs org.acme");
  }

  @Test
  void librariesMayNeedEachOther() throws Exception {
    TestJar library = library("in a ring", "1.0.0").header("Import-Package", "test.ring, *");
    felix.drop("a.jar", user(library));
    felix.drop("lib.jar", library);
    felix.drop(
        "ring.jar",
        new TestJar("test.ring")
            .exported("1.0.0")
            .source("public class Ring {}")
            .header("Import-Package", "test.lib"));
    assertEquals("in a ring", OPTIMIZER.use(felix, "mine"));
  }

  @Test
  void aPluginDoesNotStayWiredToARefusedLibrary() throws Exception {
    TestJar library = library("", "1.0.0").activator("throw new Error(\"broken\");", "");
    felix.drop("a.jar", user(library));
    felix.drop("lib.jar", library);
    felix.assertState("lib.jar", "failed activation", "broken");
    felix.assertState("a.jar", "missing package", "test.lib");
  }
}
