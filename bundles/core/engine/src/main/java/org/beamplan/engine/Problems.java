package org.beamplan.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;

/** Gathers problems, so that users learn of all at once. */
public final class Problems {
  private static final int MOST = 1_000;

  private final Set<Problem> found = new LinkedHashSet<>();

  /** Notes a problem. It may quote any text of the user, so control characters are escaped. */
  public void add(String place, String cause) {
    found.add(new Problem(UserText.printable(place), UserText.printable(cause)));
  }

  /** Runs a step and notes its problems. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      e.problems().forEach(problem -> add(problem.place(), problem.cause()));
    }
  }

  /** The step's value, or nothing if it has problems. */
  public <T> Optional<T> result(Supplier<T> step) {
    List<T> value = new ArrayList<>();
    attempt(() -> value.add(step.get()));
    return value.stream().findFirst();
  }

  /** Whether there are so many that looking for more helps nobody. */
  public boolean full() {
    return found.size() >= MOST;
  }

  /** All that were noted, in order. */
  public List<Problem> all() {
    return List.copyOf(found);
  }

  /** Whether none was noted. */
  public boolean isEmpty() {
    return found.isEmpty();
  }

  /** Throws all that were noted. */
  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new InputException(all());
    }
  }
}
