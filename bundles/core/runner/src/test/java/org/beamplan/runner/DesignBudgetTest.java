package org.beamplan.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginSource;
import org.beamplan.engine.internal.Resolver;
import org.beamplan.engine.internal.design.WiringDesign;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.run.Design;
import org.beamplan.run.Request;
import org.beamplan.run.ScenarioBuilder;
import org.beamplan.run.WiringRules;
import org.junit.jupiter.api.Test;

/** A design of 24 slots on a made-up clock, on which searches are slow to set up. */
class DesignBudgetTest {
  private final AtomicLong nanos = new AtomicLong();
  private final AtomicInteger searches = new AtomicInteger();
  private IntToLongFunction setupSeconds = search -> 2;

  /** Moves the clock on by the time to set the search up, and by its budget. */
  private final class Slow implements Optimizer {
    @Override
    public String id() {
      return "slow";
    }

    @Override
    public String description() {
      return "A test's";
    }

    @Override
    public Plan optimize(Search search, Settings settings) {
      long setup = setupSeconds.applyAsLong(searches.getAndIncrement());
      nanos.addAndGet(((Budget.Time) search.budget()).limit().plusSeconds(setup).toNanos());
      return search.best();
    }
  }

  private Design design(long seconds) {
    ScenarioBuilder scenario = SeededScenarios.lopsided(2);
    for (int beam = 0; beam < 4; beam++) {
      for (int slot = 2; slot < 24; slot++) {
        scenario.demand("B" + beam, "s" + slot, beam < 2 ? 400 + slot : 50);
      }
    }
    nanos.set(0);
    searches.set(0);
    try (PluginSource.Lease lease =
        TestLibrary.in(TestLibrary.ROOT).with(new Slow()).plugins().get()) {
      PluginCatalog catalog = lease.catalog();
      Resolver resolver =
          new Resolver(
              ScenarioFiles.open(scenario, TestLibrary.ROOT, Caller.PROGRAM, catalog).input(),
              catalog);
      Request request = Request.defaults().optimizer("slow").time(Duration.ofSeconds(seconds));
      return new WiringDesign(resolver, request, nanos::get)
          .run(IntStream.range(2, 24).mapToObj(slot -> "s" + slot).toList(), WiringRules.none());
    }
  }

  @Test
  void aBudgetThatCannotBeKeptIsRefusedAtOnceWithOneThatCan() {
    String message = assertThrows(InputException.class, () -> design(5)).getMessage();
    assertEquals(2, searches.get());
    long advised = Long.parseLong(message.replaceAll(".*at least (\\d+)s.*", "$1"));
    assertTrue(advised > 96 && advised < 192, message);
    for (long seconds : List.of(110L, advised, 1000L)) {
      assertEquals(24, design(seconds).slots().size());
      assertTrue(nanos.get() <= seconds * 1e9, nanos + " ns of " + seconds + " s");
      assertTrue(nanos.get() > 0.9 * seconds * 1e9, nanos + " ns of " + seconds + " s");
    }
  }

  @Test
  void searchesThatBecomeSlowerLeaveSlotsOutAndSaySo() {
    setupSeconds = search -> search < 2 ? 1 : 5;
    Design design = design(200);
    assertTrue(nanos.get() < 221e9, nanos::toString);
    assertTrue(
        design.warnings().toString().contains("only " + design.slots().size() + " of the 24 slots"),
        design.warnings()::toString);
  }
}
