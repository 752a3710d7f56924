package org.beamplan.systemtests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code fast} in the night of a generated day, when the payload has capacity to spare. */
@Tag("slow")
class QuietSlotTest {
  @TempDir Path directory;

  /** Each beam that is left with many times its demand would cost about 0.008. */
  @Test
  void noBeamSoaksUpItsTwtasPower() {
    Beamplan beamplan = new Beamplan(directory);
    String init =
        "init day --satellite 95W --latitude 15,52 --longitude -125,-65 --beams 120 --seed 7"
            + " --set traffic.count=20 --set traffic.radiusKm=120 --set traffic.backgroundShare=0.4";
    beamplan.run(init.split(" ")).succeeded();
    JsonObject result =
        beamplan
            .run(
                "optimize day --slot 11:00 --moves 300000 --threads 1 --objective sgm --set safeguards=false --json"
                    .split(" "))
            .succeeded()
            .json();
    double sgm = result.getAsJsonObject("kpis").get("sgm").getAsDouble();
    assertTrue(sgm > 0.995, "the SGM is " + sgm);
  }
}
