package org.beamplan.frameworktests;

import static org.beamplan.frameworktests.Felix.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DroppedKpiTest extends InFelix {
  private static final String SOURCE =
      """
      @Component public class TheKpi implements Kpi {
        public String id() { return "beamCount"; }
        public String description() { return "Made by a test"; }
        public String label() { return "Beams"; }
        public String unit() { return "pcs"; }
        public Direction direction() { return Direction.LOWER_IS_BETTER; }
        public int decimals() { return 0; }
        public double value(PlanOutcome plan, Settings settings) { return plan.beams(); }
      }""";

  @Test
  void isListedAndReported() throws Exception {
    felix.drop("mine.jar", new TestJar("test.mine").source(SOURCE));

    assertContains(felix.ok("plugins", "kpi").out(), "sgm", "\"Beams\", in pcs; lower is better");
    assertEquals(
        4,
        felix
            .ok("evaluate", "tiny", "--json")
            .json()
            .getAsJsonObject("kpis")
            .get("beamCount")
            .getAsInt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"Beams\"|\" \"|invalid plug-in|label() gives a blank",
        "\"pcs\"|null|invalid plug-in|unit() gives null",
        "Direction.LOWER_IS_BETTER|null|invalid plug-in|direction() gives null",
        "return 0|return 10|invalid plug-in|use 0 to 9",
        "beamCount|seed|invalid plug-in|taken by a column",
        "beamCount|sgm|duplicate id|is built in"
      })
  void isCheckedWhenItIsLoaded(String before, String after, String state, String cause)
      throws Exception {
    felix.drop("mine.jar", new TestJar("test.mine").source(SOURCE.replace(before, after)));

    felix.assertState("mine.jar", state, cause);
  }
}
