package org.beamplan.commands.internal.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.beamplan.api.InputException;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.UnknownNames;
import org.beamplan.loader.PluginInventory;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;

/** One call of {@code config}. It checks every change before it makes the first. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "config")
@CommandLine.Command(
    description = {
      "Shows or sets the plug-ins' options for every later command.",
      "A scenario's value and --set both come before a configured one."
    })
public final class ConfigCommand implements BuiltInCommand {
  private final PluginInventory loader;

  @CommandLine.Parameters(
      arity = "0..*",
      paramLabel = "KIND.ID.OPTION=VALUE",
      description = "A value for Configuration Admin, which keeps it until this process ends.")
  private List<String> assignments = new ArrayList<>();

  @CommandLine.Option(
      names = "--unset",
      paramLabel = "KIND.ID.OPTION",
      description = "Removes a value.")
  private List<String> removals = new ArrayList<>();

  @CommandLine.Option(
      names = "--save",
      description = "Makes the change last, in the file KIND.ID.cfg of a watched folder.")
  private boolean save;

  /** Sets an option, or removes it if the text is null. */
  private record Change(OptionSetting key, @Nullable String text) {}

  /** A configured value. The components are the keys of the JSON. */
  private record Value(String key, String value, String source, boolean overridden) {
    String line() {
      return key + " = " + value + "  (" + source + (overridden ? "; overridden)\n" : ")\n");
    }
  }

  /** Called by Declarative Services. */
  @Activate
  public ConfigCommand(@Reference PluginInventory loader) {
    this.loader = loader;
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    List<Change> changes = new ArrayList<>();
    removals.forEach(key -> changes.add(removal(key)));
    assignments.forEach(words -> changes.add(assignment(words, invocation)));
    if (save && changes.isEmpty()) {
      throw new InputException("--save", "nothing to save; add KIND.ID.OPTION=VALUE or --unset");
    }
    if (save && !assignments.isEmpty() && loader.inventory().folders().isEmpty()) {
      throw new InputException("--save", "no folder is watched; name one with --plugins");
    }
    for (Change change : changes) {
      loader.configuration().set(change.key(), change.text(), save);
    }
    show(invocation);
    if (!save && !assignments.isEmpty()) {
      invocation.err().println("This holds until the shell or command ends; --save makes it last.");
    }
    return 0;
  }

  private static Change assignment(String words, Invocation invocation) {
    String[] sides = words.split("=", 2);
    if (sides.length < 2) {
      throw new InputException(
          "config", "expected KIND.ID.OPTION=VALUE, but found '" + words + "'");
    }
    String key = sides[0];
    OptionSetting target = parse(key, "config");
    InstalledPlugin plugin =
        invocation.catalog().get(target.kind(), String.valueOf(target.id()), key);
    Object value = plugin.option(target.option(), key).parse(sides[1], key);
    String text =
        value instanceof Path path ? invocation.directory().resolve(path).toString() : sides[1];
    if (text.contains("\n") || text.contains("\r")) {
      throw new InputException(key, "a configured value must fit on one line");
    }
    return new Change(target, text);
  }

  private static OptionSetting parse(String key, String place) {
    if (!key.matches("[^.]*\\.[^.]+\\.[^.]+")) {
      throw new InputException(place, "expected KIND.ID.OPTION, but found '" + key + "'");
    }
    return OptionSetting.of(key, "", OptionSetting.Source.CONFIGURATION, place, Path.of(""));
  }

  /** A value can be removed even if its plug-in or option no longer exists. */
  private Change removal(String key) {
    OptionSetting target = parse(key, "--unset");
    List<String> keys = values().stream().map(Value::key).distinct().toList();
    if (!keys.contains(key)) {
      throw new InputException("--unset", UnknownNames.unknown("configured option", key, keys));
    }
    if (!save && !loader.configuration().isTemporary(target)) {
      throw new InputException("--unset", key + " is set in a file; add --save to remove it there");
    }
    return new Change(target, null);
  }

  private List<Value> values() {
    List<OptionSetting> settings = loader.configuration().settings();
    Map<String, OptionSetting> winners = new HashMap<>();
    settings.forEach(setting -> winners.put(key(setting), setting));
    return settings.stream()
        .map(
            each ->
                new Value(
                    key(each), each.text(), each.place(), !each.equals(winners.get(key(each)))))
        .sorted(Comparator.comparing(Value::key))
        .toList();
  }

  private static String key(OptionSetting setting) {
    return setting.kind().word() + "." + setting.id() + "." + setting.option();
  }

  private void show(Invocation invocation) {
    List<Value> values = values();
    invocation.print(
        Map.of("configuration", values),
        () ->
            values.isEmpty()
                ? "Nothing is configured.\n"
                : values.stream().map(Value::line).collect(Collectors.joining()));
  }
}
