package org.beamplan.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URI;
import org.junit.jupiter.api.Test;

class FelixRuntimeTest {
  @Test
  void aJarOnAWindowsShareKeepsItsServer() {
    assertEquals(
        "reference:file://server/share/my%20tools/api.jar",
        FelixRuntime.location(URI.create("file://server/share/my%20tools/api.jar")));
  }
}
