package org.beamplan.frameworktests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;

/** Dropped bundles that use the service {@code Beamplan}. */
class LibraryServiceTest extends InFelix {
  private static final String SEEN = "beamplan.test.seen";
  private static final String CALL =
      "System.setProperty(\""
          + SEEN
          + "\", \"\" + beamplan.open(\"tiny\").evaluate(Request.defaults()).beams().size())";

  private static TestJar application(String statements) {
    return new TestJar("test.app")
        .source(
            "@Component(immediate = true) public class App { @Activate public App(@Reference Beamplan beamplan) {"
                + statements
                + "}}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CALL + ";",
        "java.util.concurrent.CompletableFuture.runAsync(() -> " + CALL + ").join();"
      })
  void canBeCalledDuringTheScan(String statements) throws Exception {
    System.clearProperty(SEEN);
    felix.drop("app.jar", application(statements));

    felix.assertState("app.jar", "active");
    assertEquals("4", System.getProperty(SEEN));
  }

  @Test
  void canBeCalledByAPluginThatIsStartedByHand() throws Exception {
    System.clearProperty(SEEN);
    String source =
        SampleCommand.source("mine", "return 0;")
            .replace("@Component", "@Component(immediate = true)")
            .replace(
                "public String id()",
                "@Activate public TheCommand(@Reference Beamplan beamplan) {"
                    + CALL
                    + ";} public String id()");
    Path jar =
        Files.write(
            felix.scratch().resolve("mine.jar"), new TestJar("test.mine").source(source).bytes());
    Bundle bundle = felix.context().installBundle(jar.toUri().toString());

    bundle.start();

    assertEquals("4", System.getProperty(SEEN));
    felix.ok("mine", "a");
    bundle.uninstall();
  }

  @Test
  void anApplicationThatFailsIsReported() throws Exception {
    felix.drop("app.jar", application("beamplan.open(\"absent\");"));

    felix.assertState("app.jar", "failed activation", "absent");
  }

  @ParameterizedTest
  @CsvSource({"Export-Package,exports its own copy", "Private-Package,holds its own copy"})
  void aCopyOfItsPackageIsRefused(String header, String cause) throws Exception {
    felix.drop(
        "app.jar",
        application("")
            .header(header, "test.app, org.beamplan.run")
            .header("Import-Package", "!org.beamplan.run, !org.jspecify.*, *"));

    felix.assertState("app.jar", "wrong API version", cause, "org.beamplan.run");
  }
}
