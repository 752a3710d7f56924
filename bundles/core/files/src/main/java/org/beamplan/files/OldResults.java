package org.beamplan.files;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.engine.StandardKpi;
import org.beamplan.run.Warning;

/** Adds what the results of earlier releases lack, so that they are read like today's. */
public final class OldResults {
  private static final Pattern SHORTFALL =
      Pattern.compile("(slot .*?, payload [\\w-]+): a shortfall of (.*)", Pattern.DOTALL);

  private OldResults() {}

  /** Release 1.0 had no floors, and only the KPIs up to the DC power. */
  static void migrate(JsonValue result) {
    result
        .withDefault("shortfalls", List.of())
        .withDefault("kpiDefinitions", StandardKpi.ofFirstRelease());
    addNotices(result);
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
