package org.beamplan.study.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beamplan.api.InputException;
import org.beamplan.report.study.GroupKey;
import org.beamplan.report.study.Study;

/**
 * Numbers a study's runs from 0, without listing them. The seed changes fastest and the sweep
 * slowest, so the runs of a group, and the groups of a sweep point, follow each other. Saved
 * studies rely on this order.
 */
final class StudyGrid {
  static final int MOST_RUNS = 1_000_000;

  /** One thing that varies; {@code stride} groups lie between one of its values and the next. */
  record Factor(String name, List<String> values, int stride) {
    int level(int group) {
      return group / stride % values.size();
    }
  }

  private final Study study;
  private final List<Factor> factors = new ArrayList<>();
  private final int groups;

  /** The grid of a study; an error names {@code place} if it is empty or too large. */
  StudyGrid(Study study, String place) {
    this.study = study;
    Map<String, List<String>> values = new LinkedHashMap<>(study.sweep());
    values.put("slot", study.slots());
    values.put("payload", study.payloads());
    values.put("optimizer", study.optimizers());
    values.put("objective", study.objectives());
    double product = values.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    double runs = product * study.seeds();
    if (runs < 1 || runs > MOST_RUNS) {
      throw new InputException(
          place,
          String.format(
              Locale.ROOT, "asks for %,.0f runs, but a study has from 1 to %,d", runs, MOST_RUNS));
    }
    groups = (int) product;
    int stride = groups;
    for (Map.Entry<String, List<String>> entry : values.entrySet()) {
      stride /= entry.getValue().size();
      factors.add(new Factor(entry.getKey(), entry.getValue(), stride));
    }
  }

  List<Factor> factors() {
    return factors;
  }

  int groups() {
    return groups;
  }

  int seeds() {
    return study.seeds();
  }

  int runs() {
    return groups * seeds();
  }

  int groupsPerPoint() {
    return study.slots().size()
        * study.payloads().size()
        * study.optimizers().size()
        * study.objectives().size();
  }

  long seed(int run) {
    return study.firstSeed() + run % seeds();
  }

  GroupKey combination(int group) {
    Map<String, String> values = new LinkedHashMap<>();
    factors.forEach(factor -> values.put(factor.name(), factor.values().get(factor.level(group))));
    List<String> ids = new ArrayList<>();
    GroupKey.COLUMNS.forEach(column -> ids.add(values.remove(column)));
    return new GroupKey(ids.get(0), ids.get(1), ids.get(2), ids.get(3), values);
  }
}
