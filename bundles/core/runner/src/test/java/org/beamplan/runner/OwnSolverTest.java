package org.beamplan.runner;

import static org.beamplan.runner.TestLibrary.QUICK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.PlanView;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.LinkMatrices;
import org.beamplan.run.PlanEvaluator;
import org.beamplan.run.Request;
import org.beamplan.run.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the library gives to a program that has its own solver. */
class OwnSolverTest {
  @TempDir Path directory;

  @Test
  void theMatricesAgreeWithEveryLinkBudget() {
    Simulation tiny = TestLibrary.in(directory).open("tiny");
    Request request = QUICK.plan(tiny.optimize(QUICK).plan());
    LinkMatrices links = tiny.links(request);
    List<Terminal> terminals = tiny.scenario().terminals();
    for (int row = 0; row < terminals.size(); row++) {
      int beam = terminals.get(row).beam();
      LinkBudget budget = tiny.explainTerminal(request, terminals.get(row).id()).terminals().get(0);
      assertEquals(budget.gainDbi(), links.gainDbi()[row][beam]);
      assertEquals(
          budget.cnDb(),
          budget.carrierPowerDbW() + 10 * Math.log10(links.snrPerWatt()[row][beam]),
          1e-9);
      double[] sinrDb = links.sinrDb()[row];
      budget.chunks().forEach(link -> assertEquals(link.sinrDb(), sinrDb[link.chunk()]));
      assertEquals(budget.chunks().size(), Arrays.stream(sinrDb).filter(Double::isFinite).count());
    }
  }

  @Test
  void aMoveIsFeasibleExactlyIfItHasAScore() {
    PlanEvaluator plan =
        TestLibrary.in(directory).open("tiny", List.of("limits.payloadDcW=50")).evaluator(QUICK);
    Random random = new Random(1);
    int refused = 0;
    for (int move = 0; move < 500; move++) {
      int twta = random.nextInt(2);
      int holder = random.nextInt(3);
      plan.assign(
          twta, random.nextInt(4), holder == 2 ? PlanView.NONE : plan.space().beamOf(twta, holder));
      plan.setPoint(twta, random.nextInt(plan.space().operatingPoints().size()));
      boolean feasible = plan.feasible();
      assertEquals(feasible, plan.score() != Evaluator.INFEASIBLE);
      assertEquals(feasible, plan.feasible());
      if (feasible) {
        plan.keep();
      } else {
        plan.undo();
        refused++;
      }
    }
    assertTrue(refused > 20 && refused < 480, refused + " moves were refused");
  }
}
