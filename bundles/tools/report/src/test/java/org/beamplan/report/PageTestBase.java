package org.beamplan.report;

import java.nio.file.Path;
import org.beamplan.run.Comparison;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives a class of tests one browser, and checks after each that the page logged no error and made
 * no request.
 */
@Tag("slow")
abstract class PageTestBase {
  @TempDir static Path downloads;
  static Browser browser;
  @TempDir Path folder;

  @BeforeEach
  void startBrowser() {
    Browser.assumeInstalled();
    if (browser == null) {
      browser = Browser.start(downloads);
    }
  }

  @AfterEach
  void noErrorAndNoRequest() {
    if (browser != null) {
      browser.assertQuiet();
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  void show(Comparison comparison) {
    browser.open(new Reports().write(Runs.save(comparison, folder)));
  }
}
