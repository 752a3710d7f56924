package org.beamplan.systemtests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's script, in a miniature checkout whose Maven only counts its calls. */
class CheckoutLauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >>builds
      echo 'noise from Maven'
      [ ! -e broken ] || { echo '[ERROR] A.java does not compile'; exit 1; }
      while [ -e hold ]; do sleep 0.1; done
      mkdir -p runtime/distribution/target/home
      echo 'printf "%s|" "$PWD" "$BEAMPLAN_PLUGINS" "$@"' >runtime/distribution/target/home/beamplan
      """;

  private Path directory;
  private Path checkout;
  private Path source;
  private Beamplan environment;

  @BeforeEach
  void layOut(@TempDir Path temporary) throws IOException {
    directory = temporary.toRealPath();
    checkout = directory.resolve("a checkout");
    for (String script : List.of("beamplan", "runtime/distribution/source-digest")) {
      write(checkout.resolve(script), Files.readString(Beamplan.ROOT.resolve(script)));
    }
    source = write(checkout.resolve("bundles/a/src/main/A.java"), "one");
    write(directory.resolve("tools/mvn"), MAVEN);
    Files.createSymbolicLink(directory.resolve("link"), Path.of("a checkout/beamplan"));
    environment =
        new Beamplan(directory)
            .with("PATH", directory.resolve("tools") + ":" + System.getenv("PATH"));
  }

  @Test
  void passesOnItsArgumentsAndKeepsTheBuildOffStandardOutput() {
    assertEquals(
        directory + "|" + checkout.resolve("plugins") + "|a b|*||",
        start("a b", "*", "").finish().succeeded().out());
  }

  @Test
  void rebuildsOnlyWhenSourcesChange() throws IOException {
    assertEquals(1, buildsAfterARun());
    write(source, "one");
    write(checkout.resolve("bundles/a/src/test/ATest.java"), "a test");
    write(checkout.resolve("bundles/a/target/A.class"), "an output");
    write(checkout.resolve("plugins/mine.jar"), "a plug-in");
    assertEquals(1, buildsAfterARun());
    write(source, "two");
    assertEquals(2, buildsAfterARun());
    Files.delete(source);
    assertEquals(3, buildsAfterARun());
  }

  @Test
  void twoAtOnceBuildOnce() throws IOException {
    Path hold = write(checkout.resolve("hold"), "");
    try (Running first = start().await("Building");
        Running second = start().await("Waiting")) {
      Files.delete(hold);
      first.finish().succeeded();
      second.finish().succeeded();
    }
    assertEquals(1, buildsAfterARun());
  }

  @Test
  void aKilledBuildDoesNotBlockTheNext() throws IOException {
    Path hold = write(checkout.resolve("hold"), "");
    try (Running killed = start()) {
      killed.await("the build", () -> Files.exists(checkout.resolve("builds")));
    }
    Files.delete(hold);
    assertEquals(2, buildsAfterARun());
  }

  @Test
  void aFailedBuildNeverRunsTheOldCode() throws IOException {
    start().finish().succeeded();
    write(source, "two");
    write(checkout.resolve("broken"), "");
    assertEquals("", start().finish().failed(1, "A.java does not compile", "launcher.log").out());
  }

  @Test
  void saysThatItNeedsAJdk() {
    environment.with("JAVA_HOME", directory.toString());
    start().finish().failed(1, "needs a JDK, 17 or later");
  }

  @Test
  void saysThatItNeedsMaven() {
    String copy =
        "for t in sh dirname readlink find cksum sort mkdir ln rm;"
            + " do cp \"$(command -v $t)\" tools; done; rm tools/mvn";
    environment.startProgram(List.of("sh", "-c", copy)).finish().succeeded();
    environment.with("PATH", directory.resolve("tools").toString());
    start().finish().failed(1, "needs Maven");
  }

  private Running start(String... words) {
    return environment.startProgram(Stream.concat(Stream.of("./link"), Stream.of(words)).toList());
  }

  private int buildsAfterARun() throws IOException {
    start().finish().succeeded();
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
    return file;
  }
}
