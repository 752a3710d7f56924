package org.beamplan.shell.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamplan.api.Option;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.shell.session.Dispatcher.Completion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Works out what can be typed next from a command's own definition. An option or parameter that is
 * named after a kind of plug-in takes its ids, and one labelled SCENARIO the built-in scenarios. An
 * optional ID after a KIND picks one of that kind's plug-ins; a required one names a new one.
 */
record Completions(
    Map<String, Supplier<CommandSyntax>> commands, Path home, Supplier<PluginCatalog> catalog) {
  private static final Completion NONE = new Completion(List.of(), false);

  /** The candidates for the last word. */
  Completion of(List<String> words) {
    String typed = words.get(words.size() - 1);
    if (words.size() == 1 || (words.size() == 2 && words.get(0).equals("help"))) {
      return only(commands.keySet().stream());
    }
    Supplier<CommandSyntax> command = commands.get(words.get(0));
    if (command == null) {
      return NONE;
    }
    CommandSyntax syntax = command.get();
    CommandSpec spec = syntax.spec();
    OptionSpec pending = null;
    List<String> given = new ArrayList<>();
    for (String word : words.subList(1, words.size() - 1)) {
      if (pending == null && !word.startsWith("-")) {
        given.add(word);
      }
      pending = pending == null ? takingValue(spec, word) : null;
    }
    if (pending != null) {
      return values(pending, "", typed);
    }
    if (typed.startsWith("-")) {
      int value = typed.indexOf('=') + 1;
      OptionSpec joined = value == 0 ? null : takingValue(spec, typed.substring(0, value - 1));
      return joined == null
          ? only(syntax.optionNames().stream())
          : values(joined, typed.substring(0, value), typed);
    }
    return spec.positionalParameters().stream()
        .filter(parameter -> parameter.index().contains(given.size()))
        .findFirst()
        .map(parameter -> ids(parameter, given).orElseGet(() -> values(parameter, "", typed)))
        .orElseGet(() -> only(syntax.optionNames().stream()));
  }

  private Optional<Completion> ids(ArgSpec parameter, List<String> given) {
    if (given.isEmpty() || parameter.required() || !parameter.paramLabel().equals("ID")) {
      return Optional.empty();
    }
    return PluginKind.named(given.get(given.size() - 1))
        .map(kind -> only(catalog.get().ids(kind).stream()));
  }

  private static @Nullable OptionSpec takingValue(CommandSpec spec, String word) {
    OptionSpec option = spec.optionsMap().get(word);
    return option != null && option.arity().min() > 0 ? option : null;
  }

  private Completion values(ArgSpec argument, String prefix, String typed) {
    String label = argument.paramLabel().toLowerCase(Locale.ROOT).replaceAll("[<>]", "");
    String name = argument instanceof OptionSpec option ? option.longestName().substring(2) : label;
    Optional<PluginKind> kind = PluginKind.named(name);
    if (kind.isPresent()) {
      // In a comma-separated list, the last id is completed.
      String before = typed.contains(",") ? typed.substring(0, typed.lastIndexOf(',') + 1) : prefix;
      return only(catalog.get().ids(kind.get()).stream().map(id -> before + id));
    }
    List<String> words = new ArrayList<>();
    if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(words::add);
    } else if (name.equals("kind")) {
      Arrays.stream(PluginKind.values()).map(PluginKind::word).forEach(words::add);
    } else if (name.equals("set")) {
      words.addAll(settingKeys());
    } else if (label.startsWith("kind.id.option")) {
      settingKeys().stream()
          .filter(key -> key.matches(".+\\..+\\..+="))
          .forEach(key -> words.add(label.contains("=") ? key : key.replace("=", "")));
    } else if (name.equals("scenario")) {
      words.addAll(ScenarioFiles.builtIn(home));
    }
    boolean files =
        argument.type() == Path.class || label.matches(".*(scenario|file|dir|json|csv|plan).*");
    return new Completion(words.stream().map(word -> prefix + word).toList(), files);
  }

  private Set<String> settingKeys() {
    Set<String> keys = new TreeSet<>();
    for (InstalledPlugin plugin : catalog.get().plugins()) {
      String kind = plugin.kind().word();
      keys.add(kind + "." + OptionSetting.TYPE + "=" + plugin.id());
      for (Option<?> option : plugin.allOptions()) {
        keys.add(kind + "." + option.name() + "=");
        keys.add(kind + "." + plugin.id() + "." + option.name() + "=");
      }
    }
    return keys;
  }

  private static Completion only(Stream<String> words) {
    return new Completion(words.toList(), false);
  }
}
