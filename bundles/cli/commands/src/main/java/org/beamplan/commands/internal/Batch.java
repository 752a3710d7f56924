package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.engine.PluginException;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.result.Comparison;
import org.beamplan.engine.result.Failure;
import org.beamplan.engine.result.Result;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;

/** The runs of a comparison or a schedule, made in turn. One that fails does not stop the rest. */
final class Batch {
  private static final String NOT_RUN = "not run, because the command was cancelled";

  private final Simulator simulation;
  private final Invocation invocation;
  private final int total;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();
  private int status;

  /** What a run is for; a row of the table. */
  record Combination(String slot, String payload, String optimizer, String objective) {}

  /** A row, with its result unless it failed or its turn never came. */
  record Entry(Combination combination, @Nullable Result result, boolean begun) {
    /** What stands in the place of a missing result. */
    String absence() {
      return begun ? "failed" : "not run";
    }
  }

  Batch(Simulator simulation, Invocation invocation, int total) {
    this.simulation = simulation;
    this.invocation = invocation;
    this.total = total;
  }

  /** Makes the next run. */
  Optional<Result> run(Combination row, SearchRun run) {
    Result result = null;
    boolean begun = !invocation.cancelled();
    if (!begun) {
      fail(row, NOT_RUN, 1);
    } else {
      String label =
          Wording.format(
              "[%d/%d] %s %s %s %s",
              entries.size() + 1,
              total,
              row.slot(),
              row.payload(),
              row.optimizer(),
              row.objective());
      try {
        result = Progress.optimize(simulation, run, label, invocation);
      } catch (PluginException e) {
        fail(row, String.valueOf(e.getMessage()), 1);
      } catch (InputException e) {
        fail(
            row, e.problems().stream().map(Problem::toString).collect(Collectors.joining("; ")), 2);
      }
    }
    entries.add(new Entry(row, result, begun));
    return Optional.ofNullable(result);
  }

  private void fail(Combination row, String cause, int exitStatus) {
    failures.add(new Failure(row.slot(), row.payload(), row.optimizer(), row.objective(), cause));
    status = status == 0 ? exitStatus : Math.min(status, exitStatus);
  }

  List<Entry> entries() {
    return List.copyOf(entries);
  }

  Comparison comparison() {
    return new Comparison(
        entries.stream().flatMap(entry -> Stream.ofNullable(entry.result())).toList(),
        List.copyOf(failures));
  }

  /** 0 if all gave a result, 2 if all that did not had refused the input, else 1. */
  int status() {
    return status;
  }
}
