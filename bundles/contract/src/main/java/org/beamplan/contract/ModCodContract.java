package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.beamplan.api.model.ModCod;
import org.beamplan.api.model.ModCodSet;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests for a {@link ModCodSet}.
 *
 * <pre>{@code
 * class ShannonCodesTest extends ModCodContract {
 *   protected ModCodSet plugin() { return new ShannonCodes(); }
 *   protected Map<String, String> options() { return Map.of("marginDb", "1"); }
 * }
 * }</pre>
 */
@ConsumerType
public abstract class ModCodContract extends PluginContract<ModCodSet> {
  /** For subclasses. */
  protected ModCodContract() {}

  @Test
  final void hasDistinctNames() {
    List<ModCod> modCods = plugin().modCods(settings());
    assertFalse(modCods.isEmpty(), "the set needs a ModCod");
    Set<String> names = new HashSet<>();
    for (ModCod modCod : modCods) {
      assertTrue(
          !modCod.name().isBlank() && names.add(modCod.name()),
          modCod + " needs a name of its own");
    }
  }

  @Test
  final void staysWithinShannonsLimit() {
    for (ModCod modCod : plugin().modCods(settings())) {
      assertWithin(-100, 100, modCod.thresholdDb(), "the threshold of " + modCod);
      double limit = Math.log1p(Math.pow(10, modCod.thresholdDb() / 10)) / Math.log(2);
      assertWithin(
          Double.MIN_NORMAL,
          limit + 1e-9,
          modCod.efficiency(),
          "by Shannon's limit, the efficiency of " + modCod);
    }
  }

  @Test
  final void isRepeatable() {
    ModCodSet set = plugin();
    assertRepeatable(() -> set.modCods(settings()));
  }

  @Test
  final void carriesTraffic() {
    assertCarriesTraffic();
  }
}
