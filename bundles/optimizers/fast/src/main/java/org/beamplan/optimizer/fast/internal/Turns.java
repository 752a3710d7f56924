package org.beamplan.optimizer.fast.internal;

import java.util.concurrent.CancellationException;

/** Lets the members of a team act one after another, in a fixed order, until each has left. */
final class Turns {
  private final boolean[] left;
  private int present;

  Turns(int members) {
    left = new boolean[members];
  }

  /** Waits until it is this member's turn. */
  synchronized void await(int member) {
    try {
      while (present != member) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting for another thread");
    }
  }

  /** Ends the present turn. */
  synchronized void pass() {
    int first = present;
    do {
      present = (present + 1) % left.length;
    } while (left[present] && present != first);
    notifyAll();
  }

  /** Nobody waits for this member any more. */
  synchronized void leave(int member) {
    left[member] = true;
    if (present == member) {
      pass();
    }
  }
}
