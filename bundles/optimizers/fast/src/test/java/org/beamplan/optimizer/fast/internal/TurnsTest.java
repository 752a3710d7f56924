package org.beamplan.optimizer.fast.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.RepeatedTest;

class TurnsTest {
  @RepeatedTest(20)
  void theOrderIsTheSameWheneverMembersLeave() throws InterruptedException {
    int[] rounds = {1, 4, 0, 2};
    Turns turns = new Turns(rounds.length);
    StringBuilder order = new StringBuilder();
    List<Thread> threads = new ArrayList<>();
    for (int index = rounds.length - 1; index >= 0; index--) {
      int member = index;
      Thread thread =
          new Thread(
              () -> {
                for (int round = 0; round < rounds[member]; round++) {
                  turns.await(member);
                  order.append(member);
                  turns.pass();
                }
                turns.leave(member);
              });
      threads.add(thread);
      thread.start();
    }
    for (Thread thread : threads) {
      thread.join();
    }
    assertEquals("0131311", order.toString());
  }
}
