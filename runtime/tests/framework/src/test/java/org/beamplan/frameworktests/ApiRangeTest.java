package org.beamplan.frameworktests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.header.Parameters;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/** Which later releases of the API a plug-in that is built today will accept. */
class ApiRangeTest {
  private static final Version LATER = new Version(1, 999, 0);

  @ParameterizedTest
  @EnumSource
  void everyKindAcceptsLaterMinorVersions(Sample sample) throws Exception {
    assertEquals(List.of(), pinned(sample.jar("mine", "v1")));
  }

  @Test
  void soDoTheOtherTypesThatPluginsImplement() throws Exception {
    TestJar jar =
        new TestJar("test.mine")
            .source(
                "public interface All extends BeamSum, Scorer, PayloadDesign, PlanView,"
                    + " Antenna.Gains, Traffic.Profile {}")
            .source(
                "public class Design extends MulticarrierDesign {"
                    + " Design() { super(null, null, null); } }");
    assertEquals(List.of(), pinned(jar));
  }

  @Test
  void implementingWhatBeamplanHandsOverPinsTheMinorVersion() throws Exception {
    for (String type : List.of("Search", "SearchSpace", "Evaluator", "Settings", "Inputs", "Row")) {
      TestJar jar = new TestJar("test.mine").source("public interface My extends " + type + " {}");
      assertEquals(1, pinned(jar).size(), type);
    }
  }

  /** The packages of the API whose later minor versions the bundle refuses. */
  private static List<String> pinned(TestJar jar) throws Exception {
    Map<String, VersionRange> ranges = new TreeMap<>();
    try (JarInputStream in = new JarInputStream(new ByteArrayInputStream(jar.bytes()))) {
      new Parameters(in.getManifest().getMainAttributes().getValue("Import-Package"))
          .forEach(
              (name, attributes) -> {
                if (name.startsWith("org.beamplan.api")) {
                  ranges.put(name, new VersionRange(attributes.getVersion()));
                }
              });
    }
    assertFalse(ranges.isEmpty());
    assertTrue(ranges.values().stream().noneMatch(range -> range.includes(new Version(2, 0, 0))));
    return ranges.keySet().stream().filter(name -> !ranges.get(name).includes(LATER)).toList();
  }
}
