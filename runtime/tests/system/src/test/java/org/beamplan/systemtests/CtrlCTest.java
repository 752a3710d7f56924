package org.beamplan.systemtests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A search of an hour ends at once on Ctrl-C. Its progress tells when it has begun. */
class CtrlCTest {
  private static final String SEARCH = "optimize tiny --optimizer paper-sa --time 1h --out best";

  @TempDir Path directory;

  private Beamplan showingProgress() {
    return new Beamplan(directory).with("BEAMPLAN_OPTS", "-Dbeamplan.terminal=err");
  }

  @Test
  void oneShotKeepsTheBestPlan() {
    try (Running search = showingProgress().start((SEARCH + " --json").split(" "))) {
      JsonObject result = search.await("best score").signal("INT").outcome().json();
      JsonObject saved =
          new Beamplan(directory)
              .run("evaluate", "tiny", "--plan", "best/plan.json", "--json")
              .json();
      assertEquals(result.get("kpis"), saved.getAsJsonObject("kpis"));
    }
  }

  @Test
  void theShellDropsTheRestOfTheLineAndLivesOn() {
    try (Running shell = showingProgress().start("shell")) {
      shell.type(SEARCH + "; evaluate europe200\n").await("best score").signal("INT");
      Outcome outcome = shell.type("evaluate tiny --slot quiet --plan best/plan.json\n").finish();
      outcome.printed("tiny at busy", "tiny at quiet");
      assertFalse(outcome.out().contains("europe200"), outcome::toString);
    }
  }
}
