package org.beamplan.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.beamplan.api.InputException;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.PluginFault;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the engine does about payloads that break physics or refuse moves, and around all calls. */
class PluginGuardsTest {
  private final SeededSystem system = new SeededSystem(1);

  private Result search(String payload, String optimizer) {
    Request target = Request.defaults().payload(payload == null ? "full" : payload);
    return system
        .open()
        .optimize(target.optimizer(optimizer == null ? "fast" : optimizer).moves(2000).threads(2));
  }

  private void assertBlamed(String payload, String optimizer, String words) {
    String message = assertThrows(PluginFault.class, () -> search(payload, optimizer)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aPayloadThatRadiatesTooMuchIsRefusedUnlessItsOwnRulePreventsThat() {
    for (String id : List.of("loud", "restrained")) {
      system.payload(
          id,
          (scenario, tube) ->
              new MulticarrierDesign(scenario, tube, Freedom.FULL) {
                @Override
                public double carrierPowerW(OperatingPoint point, int chunksInUse) {
                  return 2 * super.carrierPowerW(point, chunksInUse);
                }

                @Override
                public String objection(PlanView plan, int twta) {
                  boolean tooLoud = operatingPoints().get(plan.point(twta)).oboDb() < 3.1;
                  return tooLoud && id.equals("restrained") ? "too little back-off" : null;
                }
              });
    }
    assertBlamed(
        "loud",
        null,
        "payload 'loud' lets a plan radiate 757 W, but the scenario's amplifiers give at most 600 W");
    assertEquals("restrained", search("restrained", null).payload());
  }

  @ParameterizedTest
  @ValueSource(strings = {"POWER", "FULL"})
  void aRuleThatRefusesNearlyAllMovesIsNamed(Freedom freedom) {
    system.payload(
        "paired",
        (scenario, tube) ->
            new MulticarrierDesign(scenario, tube, freedom) {
              @Override
              public String objection(PlanView plan, int twta) {
                return plan.point(twta) == plan.point(twta ^ 1) ? null : "a pair shares one point";
              }
            });
    String warnings = search("paired", null).warnings().toString();
    assertTrue(
        warnings.contains("mostly by the payload's rule \"a pair shares one point\""), warnings);
  }

  @Test
  void aStartIsRepairedTowardsBlocksGatewaysAndPools() {
    system.details.maxBlocks = 1;
    system.details.gatewayChunks = 12;
    String warnings = search("pooled", null).warnings().toString();
    assertTrue(warnings.contains("repaired") && !warnings.contains("refused"), warnings);
    system.details.gatewayChunks = 8;
    String message = assertThrows(InputException.class, () -> search("pooled", null)).getMessage();
    assertTrue(
        message.contains("gateway 'g0', with 9 beams, needs at least 9, above its limit of 8"),
        message);
  }

  @Test
  void runningOutOfMemoryNamesThePlugIn() {
    system.optimizer(
        "hungry",
        search -> {
          search.inParallel(
              1,
              (own, thread) -> {
                throw new OutOfMemoryError("Java heap space");
              });
          return search.best();
        });
    assertBlamed(null, "hungry", "optimizer 'hungry' threw java.lang.OutOfMemoryError");
  }

  @Test
  void callsAndSearchThreadsHaveThePlugInsContextClassLoader() throws IOException {
    Set<ClassLoader> seen = ConcurrentHashMap.newKeySet();
    Runnable look = () -> seen.add(Thread.currentThread().getContextClassLoader());
    system.payload(
        "curious",
        (scenario, tube) -> {
          look.run();
          return new MulticarrierDesign(scenario, tube, Freedom.FULL);
        });
    system.optimizer(
        "curious",
        search -> {
          search.inParallel(1, (own, thread) -> look.run());
          return search.best();
        });
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader host = new URLClassLoader(new URL[0], null)) {
      Thread.currentThread().setContextClassLoader(host);
      search("curious", "curious");
      assertSame(host, Thread.currentThread().getContextClassLoader());
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
    assertEquals(Set.of(SeededSystem.class.getClassLoader()), seen);
  }

  @Test
  void messagesHaveLatinDigitsInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      system.optimizer("small", search -> new Plan(new int[2], new int[2][7]));
      assertBlamed(null, "small", "it has 2 TWTAs of 7 chunks, not 6 of 7");
    } finally {
      Locale.setDefault(before);
    }
  }
}
