package org.beamplan.frameworktests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A host program keeps its own default locale, and Beamplan works the same in each. */
class LocaleTest {
  @ParameterizedTest
  @ValueSource(strings = {"ar-AE", "fa-IR", "tr-TR"})
  void theRuntimeStartsAndPrintsTheSame(String tag, @TempDir Path scratch) throws Exception {
    Locale before = Locale.getDefault();
    Locale locale = Locale.forLanguageTag(tag);
    Locale.setDefault(locale);
    try (Felix felix = new Felix(scratch)) {
      felix.drop(
          "mine.jar",
          new TestJar("test.mine")
              .source(
                  Sample.OPTIMIZER.reporting(
                      "mine", "javax.xml.XMLConstants.class.getSimpleName()")));
      assertEquals("XMLConstants", Sample.OPTIMIZER.use(felix, "mine"));
      String local = felix.ok("evaluate", "tiny").out() + felix.ok("plugins").out();
      assertEquals(locale, Locale.getDefault(Locale.Category.FORMAT));

      Locale.setDefault(Locale.ROOT);
      assertEquals(felix.ok("evaluate", "tiny").out() + felix.ok("plugins").out(), local);
    } finally {
      Locale.setDefault(before);
    }
  }
}
