package org.beamplan.files;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.engine.StandardKpi;
import org.beamplan.run.Failure;
import org.beamplan.run.KpiDefinition;
import org.beamplan.run.Warning;

/**
 * Adds what the saved files of earlier releases lack, so that they are read like today's. All such
 * code is here.
 */
public final class OldFormats {
  /**
   * The KPIs of release 1.0. Its files have these and no definitions, and every later file has them
   * too.
   */
  public static final List<KpiDefinition> FIRST_KPIS =
      EnumSet.range(StandardKpi.SGM, StandardKpi.DC_POWER).stream().map(KpiDefinition::of).toList();

  private static final Pattern SHORTFALL =
      Pattern.compile("(slot .*?, payload [\\w-]+): a shortfall of (.*)", Pattern.DOTALL);

  private OldFormats() {}

  /** Release 1.0 had no floors, and only the KPIs up to the DC power. */
  static void migrate(JsonValue result) {
    result.withDefault("shortfalls", List.of()).withDefault("kpiDefinitions", FIRST_KPIS);
    addNotices(result);
  }

  /** Release 1.0 gave no reason for a failure. */
  static JsonValue failure(JsonValue failure) {
    return failure.withDefault("reason", Failure.Reason.PLUGIN);
  }

  /** Before 1.2, a design could change only the wiring. */
  static JsonValue design(JsonValue design) {
    return design.withDefault("changes", List.of("wiring")).withDefault("terminals", List.of());
  }

  /** Release 1.0 had one β for all slots of a study. */
  public static JsonValue manifest(JsonValue manifest) {
    return manifest.withDefault("slotBetaMbps", Map.of()).withDefault("kpiDefinitions", FIRST_KPIS);
  }

  /** Release 1.0 did not count the warnings of a study's runs. */
  public static JsonValue summary(JsonValue summary) {
    summary.get("groups").items().forEach(group -> group.withDefault("warned", Map.of()));
    return summary.withDefault("kpiDefinitions", FIRST_KPIS).withDefault("warnings", List.of());
  }

  /** Before 1.2, a run saved its warnings only as sentences. */
  public static void addNotices(JsonValue run) {
    if (!run.get("notices").present()) {
      run.withDefault(
          "notices",
          run.get("warnings").items().stream().map(text -> notice(text.text())).toList());
    }
  }

  private static Warning notice(String text) {
    Matcher shortfall = SHORTFALL.matcher(text);
    return shortfall.matches()
        ? Warning.of(Warning.Kind.SHORTFALL, shortfall.group(2)).at(shortfall.group(1))
        : Warning.of(Warning.Kind.OTHER, text);
  }
}
