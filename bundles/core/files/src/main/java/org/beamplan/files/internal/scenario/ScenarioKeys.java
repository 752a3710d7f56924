package org.beamplan.files.internal.scenario;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Row;
import org.beamplan.api.scenario.Position;
import org.beamplan.engine.Caller;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.UserText;
import org.beamplan.files.ColumnChoice;
import org.beamplan.files.Columns;
import org.beamplan.files.JsonValue;
import org.jspecify.annotations.Nullable;

/** The keys of a scenario's JSON file, with the caller's settings laid over them. */
public final class ScenarioKeys {
  private static final List<String> KINDS =
      Stream.of(PluginKind.values()).filter(PluginKind::isChosen).map(PluginKind::word).toList();

  private final JsonValue root;
  private final Path folder;
  private final Caller caller;
  private final Problems problems;
  private final Map<Option<?>, Written> written = new HashMap<>();
  private final Map<Option<?>, Object> values = new HashMap<>();
  private final Set<String> excused = new HashSet<>();
  private final List<OptionSetting> fromFile = new ArrayList<>();
  private final List<OptionSetting> fromCommand = new ArrayList<>();

  private final ColumnKeys columns = new ColumnKeys();
  private final Set<String> setKeys = new HashSet<>();

  private record Written(String text, String place, Path directory) {}

  /** Reads all keys and notes their problems. It throws for a file that is no scenario of ours. */
  public ScenarioKeys(
      JsonValue root,
      Path folder,
      List<String> sets,
      Path directory,
      Caller caller,
      Problems problems) {
    this.caller = caller;
    this.root = root;
    this.folder = folder;
    this.problems = problems;
    root.checkFormatVersion();
    if (Stream.of("band", "link", "terminals", "demand")
        .noneMatch(key -> root.get(key).present())) {
      throw root.error(
          "is not a scenario, which has the keys beams, terminals, demand, band, link, antenna,"
              + " amplifier and conventional; init writes one");
    }
    sets.forEach(set -> problems.attempt(() -> readSet(set, directory.toAbsolutePath())));
    readSection("", root);
    for (String section : ScenarioValues.SECTIONS) {
      if (root.get(section).present()) {
        excuseIfItFails(section, () -> readSection(section, root.get(section)));
      }
    }
    Stream.of(PluginKind.values())
        .filter(PluginKind::isChosen)
        .forEach(kind -> problems.attempt(() -> readPlugin(kind)));
    problems.attempt(this::readOptions);
    problems.attempt(() -> columns.read(root.get(ColumnKeys.SECTION), problems));
    ScenarioValues.BY_KEY.forEach((key, option) -> problems.attempt(() -> parse(key, option)));
  }

  private void readSet(String set, Path directory) {
    int equals = set.indexOf('=');
    if (equals < 1) {
      throw new InputException(
          caller.setting(UserText.shortened(set)), "expected KEY=VALUE, such as link.lossDb=5");
    }
    String key = set.substring(0, equals).strip();
    String text = set.substring(equals + 1);
    String place = UserText.printable(caller.setting(key));
    Option<?> option = ScenarioValues.BY_KEY.get(key);
    String first = key.split("\\.", -1)[0];
    if (option != null) {
      written.put(option, new Written(text, place, directory));
      setKeys.add(key);
    } else if (first.equals(ColumnKeys.SECTION)) {
      columns.set(key, text, place);
    } else if (PluginKind.named(first).isPresent()) {
      fromCommand.add(OptionSetting.of(key, text, OptionSetting.Source.COMMAND, place, directory));
    } else if (ScenarioValues.SECTIONS.contains(first)) {
      List<String> known =
          ScenarioValues.BY_KEY.keySet().stream()
              .filter(each -> each.startsWith(first + "."))
              .toList();
      throw new InputException(place, UnknownNames.unknown("key", key, known));
    } else {
      throw new InputException(place, UnknownNames.unknown("key", first, topKeys()));
    }
  }

  private static List<String> topKeys() {
    return Stream.of(names(""), ScenarioValues.SECTIONS, KINDS, List.of(ColumnKeys.SECTION))
        .flatMap(List::stream)
        .toList();
  }

  private static List<String> names(String section) {
    return ScenarioValues.of(section).stream().map(Option::name).toList();
  }

  private void readSection(String section, JsonValue object) {
    List<String> known = new ArrayList<>(section.isEmpty() ? topKeys() : names(section));
    if (section.isEmpty()) {
      known.addAll(List.of("options", "description", "$schema"));
    }
    String prefix = section.isEmpty() ? "" : section + ".";
    // A misspelt key gets one message, so the key that was meant is not reported as missing.
    for (String key : object.members().keySet()) {
      if (!known.contains(key)) {
        UnknownNames.nearest(key, known).ifPresent(meant -> excused.add(prefix + meant));
      }
    }
    problems.attempt(() -> object.allowOnly(known));
    for (Option<?> option : ScenarioValues.of(section)) {
      JsonValue value = object.get(option.name());
      if (value.present()) {
        excuseIfItFails(
            prefix + option.name(),
            () ->
                written.putIfAbsent(
                    option, new Written(text(option, value), value.place(), folder)));
      }
    }
  }

  /** The failed parts may be a list. Its items are joined by line breaks, which no id has. */
  private static String text(Option<?> option, JsonValue value) {
    return option.equals(ScenarioValues.FAILED) && value.tree().isJsonArray()
        ? value.items().stream().map(item -> item.text() + "\n").collect(Collectors.joining())
        : value.text();
  }

  /** The ids of the failed parts, which are a list or are separated by commas. */
  List<String> failed() {
    String text = find(ScenarioValues.FAILED).orElse("");
    return Stream.of(text.split(text.contains("\n") ? "\n" : ",", -1))
        .map(String::strip)
        .filter(id -> !id.isEmpty() && !text.equals("none"))
        .toList();
  }

  private void excuseIfItFails(String key, Runnable step) {
    boolean already = !excused.add(key);
    problems.attempt(
        () -> {
          step.run();
          if (!already) {
            excused.remove(key);
          }
        });
  }

  /**
   * Reads a plug-in's section. Its options must all be known to its type. If the command may choose
   * another type, each option goes to whichever type has it, so that a margin is not lost.
   */
  private void readPlugin(PluginKind kind) {
    JsonValue section = root.get(kind.word());
    boolean swapped =
        fromCommand.stream()
            .anyMatch(set -> set.kind() == kind && set.option().equals(OptionSetting.TYPE));
    boolean brief = section.tree().isJsonPrimitive();
    JsonValue type = !section.present() || brief ? section : section.get(OptionSetting.TYPE);
    if (type.present()) {
      add(kind, null, OptionSetting.TYPE, type);
    } else if (kind.defaultId().isEmpty() && !swapped && !excused.contains(kind.word())) {
      problems.add(
          type.place(), "is missing; the plugins command lists the types of " + kind.word());
    }
    if (section.present() && !brief) {
      String id = !type.present() || swapped || kind.isChosenPerCall() ? null : type.text();
      section
          .members()
          .forEach(
              (option, value) -> {
                if (!option.equals(OptionSetting.TYPE) && value.present()) {
                  problems.attempt(() -> add(kind, id, option, value));
                }
              });
    }
  }

  private void add(PluginKind kind, @Nullable String id, String option, JsonValue value) {
    String place = UserText.printable(value.place());
    fromFile.add(
        new OptionSetting(
            kind, id, option, value.text(), OptionSetting.Source.SCENARIO, place, folder));
  }

  private void readOptions() {
    JsonValue options = root.get("options");
    if (options.present()) {
      for (Map.Entry<String, JsonValue> entry : options.members().entrySet()) {
        JsonValue value = entry.getValue();
        problems.attempt(
            () ->
                fromFile.add(
                    OptionSetting.of(
                        entry.getKey(),
                        value.text(),
                        OptionSetting.Source.SCENARIO,
                        value.place(),
                        folder)));
      }
    }
  }

  private void parse(String key, Option<?> option) {
    Written given = written.get(option);
    if (given == null) {
      String section = key.split("\\.", -1)[0];
      if (option.required() && !excused.contains(key) && !excused.contains(section)) {
        problems.add(root.place() + ", " + key, "is missing; give " + option.help());
      }
    } else if (!(key.matches("(limits|floors)\\..*") && given.text().equals("none"))) {
      Object value = option.parse(given.text(), given.place());
      values.put(option, value instanceof Path path ? given.directory().resolve(path) : value);
    }
  }

  /** The value, unless it is absent or has a problem. */
  <T> Optional<T> find(Option<T> option) {
    return Optional.ofNullable(values.get(option)).map(option.type()::cast);
  }

  /** Whether the file or a setting gives the key, if only as "none". */
  boolean states(Option<?> option) {
    return written.containsKey(option);
  }

  /** A required value, once it is known that there are no problems. */
  <T> T get(Option<T> option) {
    return find(option).orElseThrow();
  }

  /** Where a value that was found stands. */
  String place(Option<?> option) {
    return Objects.requireNonNull(written.get(option)).place();
  }

  /** The format version, which decides which columns of the lists count. */
  int version() {
    return find(ScenarioValues.VERSION).orElse(1);
  }

  /** The row's position, which must see the satellite if that has a sound longitude. */
  Position position(Row row) {
    return find(ScenarioValues.SATELLITE_LONGITUDE)
        .map(satellite -> Columns.visiblePosition(row, satellite))
        .orElseGet(() -> Columns.position(row));
  }

  Optional<JsonElement> description() {
    return Optional.of(root.get("description")).filter(JsonValue::present).map(JsonValue::tree);
  }

  /** The folder of the JSON file. */
  public Path folder() {
    return folder;
  }

  /** The list of demand, once it is known that there are no problems. */
  public Path demandFile() {
    return get(ScenarioValues.DEMAND);
  }

  /** What the file and the settings say about columns. */
  public List<ColumnChoice> columnChoices() {
    Set<String> replaced = new HashSet<>(setKeys);
    replaced.retainAll(ColumnKeys.LISTS);
    return columns.choices(replaced);
  }

  /** The choices and options of plug-ins: the file's, then the command's. */
  public List<OptionSetting> settings() {
    return Stream.concat(fromFile.stream(), fromCommand.stream()).toList();
  }
}
