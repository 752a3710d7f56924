package org.beamplan.antenna.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;

/** Keeps the first problem of each kind and counts the others, so one cause gives one message. */
final class CountedProblems {
  private final String unit;
  private final Map<String, Kind> kinds = new LinkedHashMap<>();

  private static final class Kind {
    final Problem first;
    int count;

    Kind(Problem first) {
      this.first = first;
    }
  }

  /** The unit is what is counted, such as "line" or "file". */
  CountedProblems(String unit) {
    this.unit = unit;
  }

  /** Counts a problem. It is worded only if it is the first of its kind. */
  void add(String kind, Supplier<Problem> problem) {
    kinds.computeIfAbsent(kind, key -> new Kind(problem.get())).count++;
  }

  /** Counts a problem with those whose causes differ from it only in numbers and quoted text. */
  void add(Problem problem) {
    add(problem.cause().replaceAll(" \\(also in .*|'[^']*'|\\d+", ""), () -> problem);
  }

  List<Problem> problems() {
    return kinds.values().stream().map(this::counted).toList();
  }

  private Problem counted(Kind kind) {
    int more = kind.count - 1;
    String count = " (also in " + more + " more " + unit + (more == 1 ? ")" : "s)");
    return more == 0 ? kind.first : new Problem(kind.first.place(), kind.first.cause() + count);
  }

  void throwIfAny() {
    if (!kinds.isEmpty()) {
      throw new InputException(problems());
    }
  }
}
