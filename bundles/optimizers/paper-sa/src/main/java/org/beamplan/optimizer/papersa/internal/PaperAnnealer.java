package org.beamplan.optimizer.papersa.internal;

import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.osgi.service.component.annotations.Component;

/** The modified simulated annealing of Cocco et al., section III. It is one chain on one thread. */
@Component
public final class PaperAnnealer extends DeclaredPlugin implements Optimizer {

  public PaperAnnealer() {
    super(
        "paper-sa",
        "The simulated annealing of Cocco et al., section III",
        CoolingSchedule.OPTIONS);
  }

  @Override
  public Plan optimize(Search search, Settings settings) {
    Evaluator evaluator = search.evaluator();
    Perturbation perturbation = new Perturbation(search.space(), search.random());
    CoolingSchedule schedule =
        CoolingSchedule.of(
            settings,
            () -> ScoreScaleProbe.firstLoss(search, perturbation),
            evaluator.score(),
            search.space().beams());
    double origin = search.progress();
    double score = evaluator.score();
    int call = 0;
    for (long move = 0; !schedule.endsBefore(move) && search.nextMove(); move++) {
      long step = schedule.step(move, (search.progress() - origin) / (1 - origin));
      if (schedule.call(step) > call) {
        // A call starts from the output of the one before, at the temperature where that stopped.
        call = schedule.call(step);
        evaluator.load(search.best());
        evaluator.keep();
        score = evaluator.score();
        if (!search.nextMove()) { // Loading the best plan counts as a move.
          break;
        }
      }
      perturbation.apply(evaluator);
      double proposed = evaluator.score();
      if (proposed >= score
          || search.random().nextDouble() < schedule.acceptance(score, proposed, step)) {
        evaluator.keep();
        score = evaluator.score();
      } else {
        evaluator.undo();
      }
    }
    return search.best();
  }
}
