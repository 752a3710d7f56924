package org.beamplan.console.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.WeakHashMap;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.JobListener;
import org.apache.felix.service.command.Process;
import org.apache.felix.service.command.Result;

/**
 * Hands the status of a statement in a block on to the statement that runs the block. Gogo forgets
 * it, so that {@code &&} would go on after a loop, a function or a file whose commands failed.
 */
final class BlockStatus implements JobListener {
  private final Map<Job, Process> enclosing = new HashMap<>();
  private final Map<Process, Integer> statuses = new WeakHashMap<>();

  /** Gogo reports the start of a job on the thread of the statement that started it. */
  @Override
  public void jobChanged(Job job, Job.Status before, Job.Status now) {
    Result result = now == Job.Status.Done ? job.result() : null;
    Process current = Process.Utils.current();
    synchronized (this) {
      if (before == Job.Status.Created && now == Job.Status.Foreground && current != null) {
        enclosing.put(job, current);
      }
      Process outer = now == Job.Status.Done ? enclosing.remove(job) : null;
      if (outer != null && result != null && result.exception() == null) {
        clear(outer);
        if (result.error() != 0 || job.processes().stream().anyMatch(statuses::containsKey)) {
          set(outer, result.error());
        }
      }
    }
  }

  /** Sets a statement's status. */
  synchronized void set(Process process, int status) {
    process.error(status);
    statuses.put(process, status);
  }

  /**
   * Gives and clears the status of the block that has just run. It is empty if that ended in a
   * plain value.
   */
  synchronized OptionalInt take(Process process) {
    Integer status = statuses.get(process);
    clear(process);
    return status == null ? OptionalInt.empty() : OptionalInt.of(status);
  }

  private void clear(Process process) {
    process.error(0);
    statuses.remove(process);
  }
}
