package org.beamplan.antenna.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;

/** Tells a problem that many files have once, with the number of the others. */
final class CountedProblems {
  private final Map<String, List<Problem>> kinds = new LinkedHashMap<>();

  /** Counts a problem with those whose causes differ from it only in numbers and quoted text. */
  void add(Problem problem) {
    kinds
        .computeIfAbsent(problem.cause().replaceAll("'[^']*'|\\d+", ""), first -> new ArrayList<>())
        .add(problem);
  }

  List<Problem> problems() {
    return kinds.values().stream().map(CountedProblems::counted).toList();
  }

  private static Problem counted(List<Problem> alike) {
    long more =
        alike.stream().map(each -> each.place().replaceFirst(", row \\d.*", "")).distinct().count()
            - 1;
    String count = " (also in " + more + (more == 1 ? " more file)" : " more files)");
    return new Problem(alike.get(0).place(), alike.get(0).cause() + (more == 0 ? "" : count));
  }

  void throwIfAny() {
    if (!kinds.isEmpty()) {
      throw new InputException(problems());
    }
  }
}
