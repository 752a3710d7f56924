package org.beamplan.antenna.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.hipparchus.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TaperedFieldTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 10, 25, 200})
  void agreesWithAnotherLibrarysBesselFunctionsInAndBeyondTheTable(double edgeTaperDb) {
    TaperedField field = new TaperedField(edgeTaperDb, 100);
    double edge = Math.pow(10, -edgeTaperDb / 20);
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      double u = 0.001 + 300 * Math.pow(random.nextDouble(), 3);
      double expected =
          (edge * BesselJ.value(1, u) / u + 2 * (1 - edge) * BesselJ.value(2, u) / (u * u))
              / ((1 + edge) / 4);
      assertEquals(expected, field.at(u), 5e-10, "u = " + u);
    }
  }

  @Test
  void aUniformApertureHasTheAiryPattern() {
    TaperedField field = new TaperedField(0, 10);
    assertEquals(1, field.at(0));
    assertEquals(Math.sqrt(0.5), field.at(1.61633995), 1e-8, "half power");
    assertEquals(0, field.at(3.83170597), 1e-8, "first null");
    assertEquals(-17.57, 20 * Math.log10(-field.at(5.1356223)), 0.005, "first side lobe");
  }

  @Test
  void aHugeReflectorNeedsNoHugeTable() {
    assertEquals(2 * BesselJ.value(1, 5000) / 5000, new TaperedField(0, 1e9).at(5000), 1e-12);
  }
}
