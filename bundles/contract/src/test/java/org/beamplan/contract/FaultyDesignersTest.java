package org.beamplan.contract;

import static org.beamplan.contract.FaultyContracts.assertFails;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.beamplan.api.Settings;
import org.beamplan.api.design.ConnectionMatrix;
import org.beamplan.api.design.DesignTask;
import org.beamplan.api.design.Designer;
import org.junit.jupiter.api.Test;

/** Every check on a designer fails for the fault that it is there to find. */
class FaultyDesignersTest {
  private record Faulty(Function<DesignTask, ConnectionMatrix> method)
      implements Designer, SamplePlugins.Sample {
    @Override
    public ConnectionMatrix design(DesignTask task, Settings settings) {
      return method.apply(task);
    }
  }

  private static DesignerContract faulty(Function<DesignTask, ConnectionMatrix> method) {
    return new DesignerContract() {
      @Override
      protected Designer plugin() {
        return new Faulty(method);
      }
    };
  }

  @Test
  void oneThatNeverAsksWhatIsAllowed() {
    assertFails(faulty(task -> task.start().exchange(0, 4))::worksOnEveryShape, "does not allow");
    assertFails(faulty(task -> task.start().exchange(0, 3))::obeysTheUsersRules, "pinned beams");
  }

  @Test
  void oneThatStartsFromTheScenariosWiring() {
    assertFails(faulty(task -> ConnectionMatrix.of(task.scenario()))::obeysTheUsersRules, "mixes");
  }

  @Test
  void oneThatKeepsState() {
    AtomicInteger runs = new AtomicInteger();
    assertFails(
        faulty(task -> task.start().exchange(0, 3 * runs.getAndIncrement()))::isRepeatable,
        "different answers");
  }

  @Test
  void oneThatWatchesOnlyItsProgress() {
    assertFails(
        faulty(
                task -> {
                  while (task.progress() < 1) {
                    task.trial(task.start(), 0, 0.1);
                  }
                  return task.start();
                })
            ::returnsOnceItIsToldToStop,
        "goes on");
  }
}
