package org.beamplan.report.study;

import java.util.List;
import java.util.Map;
import org.beamplan.api.search.Budget;
import org.beamplan.run.Request;

/** What the runs of one group have in common: all but the seed. */
public record GroupKey(
    String slot, String payload, String optimizer, String objective, Map<String, String> sweep) {
  /** The names of {@link #ids}, which head every table. */
  public static final List<String> COLUMNS = List.of("slot", "payload", "optimizer", "objective");

  /** The slot and the ids of the three plug-ins. */
  public List<String> ids() {
    return List.of(slot, payload, optimizer, objective);
  }

  /** The value of one of the {@link #COLUMNS} or of a swept key. */
  public String value(String factor) {
    return sweep.containsKey(factor) ? sweep.get(factor) : ids().get(COLUMNS.indexOf(factor));
  }

  /** The search of one seed. */
  public Request request(Budget budget, long seed) {
    return Request.defaults()
        .slot(slot)
        .payload(payload)
        .optimizer(optimizer)
        .objective(objective)
        .budget(budget)
        .seed(seed)
        .threads(1);
  }
}
