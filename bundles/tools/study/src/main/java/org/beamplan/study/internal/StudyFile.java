package org.beamplan.study.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Budget;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Simulator;
import org.beamplan.files.Durations;
import org.beamplan.files.JsonValue;
import org.beamplan.report.study.GroupKey;
import org.beamplan.report.study.Study;
import org.beamplan.run.Request;

/** Reads STUDY.json, and reports all its problems at once. */
final class StudyFile {
  private static final List<String> KEYS =
      List.of(
          "$schema",
          "formatVersion",
          "scenario",
          "slots",
          "payloads",
          "optimizers",
          "objectives",
          "seeds",
          "firstSeed",
          "moves",
          "time",
          "set",
          "sweep",
          "metric");
  private static final int DEFAULT_SEEDS = 10;
  private static final int MOST_SEEDS = 100_000;
  private static final int MOST_SWEPT_VALUES = 100;

  private final JsonValue root;
  private final Problems problems = new Problems();
  private final String scenario;
  private final Map<String, String> set = new LinkedHashMap<>();
  private final Map<String, List<String>> sweep = new LinkedHashMap<>();
  private final Map<String, List<String>> lists = new HashMap<>();
  private final long seeds;
  private final long firstSeed;
  private final Optional<Long> moves;
  private final Optional<Double> timeSeconds;
  private final Optional<String> metric;

  StudyFile(JsonValue root, Metrics metrics) {
    this.root = root;
    root.checkFormatVersion();
    problems.attempt(() -> root.allowOnly(KEYS));
    scenario = problems.result(root.get("scenario")::text).orElse("");
    for (String key : List.of("slots", "payloads", "optimizers", "objectives")) {
      if (!(key.equals("slots") && allSlots())) {
        optional(key, StudyFile::list).ifPresent(list -> lists.put(key, list));
      }
    }
    seeds = optional("seeds", value -> value.integer(1, MOST_SEEDS)).orElse((long) DEFAULT_SEEDS);
    firstSeed =
        optional("firstSeed", value -> value.integer(0, Long.MAX_VALUE - MOST_SEEDS)).orElse(1L);
    moves = optional("moves", value -> value.integer(1, Long.MAX_VALUE));
    timeSeconds = optional("time", StudyFile::seconds);
    if (moves.isPresent() && timeSeconds.isPresent()) {
      problems.add(root.place(), "has both moves and time; keep one budget");
    }
    metric = optional("metric", value -> metrics.checked(value.text(), value.place()));
    members("set", (key, value) -> set.put(key, value.text()));
    members("sweep", this::addSweep);
    problems.throwIfAny();
  }

  String place() {
    return root.place();
  }

  String scenario() {
    return scenario;
  }

  /** The settings of the base scenario, as KEY=VALUE. */
  List<String> sets() {
    return Study.sets(set, Map.of());
  }

  /** The study, with the base scenario's defaults where the file is silent. */
  Study study(Simulator base) {
    List<String> slots =
        allSlots()
            ? base.input().scenario().slots().stream().map(Slot::name).toList()
            : lists.getOrDefault("slots", List.of(base.input().scenario().busiestSlot().name()));
    Function<PluginKind, List<String>> ids =
        kind -> lists.getOrDefault(kind.word() + "s", List.of(base.defaultId(kind)));
    double defaultSeconds = ((Budget.Time) Request.defaults().budget()).limit().toMillis() / 1e3;
    return new Study(
        scenario,
        slots,
        ids.apply(PluginKind.PAYLOAD),
        ids.apply(PluginKind.OPTIMIZER),
        ids.apply(PluginKind.OBJECTIVE),
        (int) seeds,
        firstSeed,
        moves.orElse(null),
        moves.isPresent() ? null : timeSeconds.orElse(defaultSeconds),
        set,
        sweep,
        metric.orElse(null));
  }

  /** The problems, with places such as {@code --slot} turned into this file's keys. */
  InputException locate(InputException error, Map<String, String> point) {
    return new InputException(
        error.problems().stream()
            .map(problem -> new Problem(locate(problem.place(), point), problem.cause()))
            .toList());
  }

  private String locate(String place, Map<String, String> point) {
    String setting = StudyScenario.CALLER.settingPrefix();
    if (place.startsWith(setting)) {
      String key = place.substring(setting.length());
      return root.place() + (point.containsKey(key) ? ", sweep." : ", set.") + key;
    }
    if (place.startsWith("--")) {
      return root.place() + ", " + place.substring(2) + "s";
    }
    return point.isEmpty() ? place : place + ", at the sweep's point " + point;
  }

  private boolean allSlots() {
    JsonValue slots = root.get("slots");
    return slots.tree().isJsonPrimitive() && slots.text().equals("all");
  }

  private <T> Optional<T> optional(String key, Function<JsonValue, T> reader) {
    JsonValue value = root.get(key);
    return value.present() ? problems.result(() -> reader.apply(value)) : Optional.empty();
  }

  private void members(String object, BiConsumer<String, JsonValue> reader) {
    optional(object, JsonValue::members)
        .orElse(Map.of())
        .forEach(
            (key, value) -> {
              if (key.contains("=")) {
                problems.add(value.place(), "a key cannot hold '='");
              } else {
                problems.attempt(() -> reader.accept(key, value));
              }
            });
  }

  private void addSweep(String key, JsonValue value) {
    String kind = key.replaceFirst("\\.type$", "");
    if (GroupKey.COLUMNS.contains(kind)) {
      throw value.error("is not swept; list its values under \"" + kind + "s\"");
    }
    List<String> values = list(value);
    if (values.size() > MOST_SWEPT_VALUES) {
      throw value.error("has " + values.size() + " values, but the limit is " + MOST_SWEPT_VALUES);
    }
    sweep.put(key, values);
  }

  private static List<String> list(JsonValue value) {
    Set<String> texts = new LinkedHashSet<>();
    for (JsonValue item : value.items()) {
      if (!texts.add(item.text())) {
        throw item.error("'" + item.text() + "' is listed twice");
      }
    }
    if (texts.isEmpty()) {
      throw value.error("is empty; list a value or leave the key out");
    }
    return List.copyOf(texts);
  }

  private static double seconds(JsonValue value) {
    boolean isNumber =
        value.tree().isJsonPrimitive() && value.tree().getAsJsonPrimitive().isNumber();
    double seconds = isNumber ? value.number() : Durations.seconds(value.text()).orElse(0);
    if (seconds < 1e-3 || seconds > 1e7) {
      throw value.error(
          "must be a time from 1 ms to 10^7 s, such as \"500ms\", \"10s\" or \"2m\", but is "
              + value.tree());
    }
    return seconds;
  }
}
