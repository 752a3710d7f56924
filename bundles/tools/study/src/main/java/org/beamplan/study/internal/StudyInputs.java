package org.beamplan.study.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Sha256;
import org.beamplan.files.UserFiles;
import org.beamplan.run.Provenance;
import org.beamplan.shell.Invocation;

/** Gathers the files, plug-ins and option values that a study's runs depend on. */
final class StudyInputs {
  /** The jars beside the plug-ins' own that decide a run's result. */
  private static final Pattern CORE =
      Pattern.compile("org\\.beamplan\\.(api|run|runner|engine|files)-.*\\.jar");

  private final StudyScenario source;
  private final Map<String, String> hashes = new LinkedHashMap<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final Map<InstalledPlugin, Map<String, String>> plugins = new LinkedHashMap<>();

  StudyInputs(StudyScenario source) {
    this.source = source;
  }

  /** Notes a plug-in with the values that its options have in this scenario. */
  void add(InstalledPlugin plugin, ScenarioInput input) {
    Settings settings =
        new PluginSettings(plugin, input.settings(), input.inputs(), input.caller());
    Map<String, String> options = plugins.computeIfAbsent(plugin, unused -> new TreeMap<>());
    for (Option<?> option : plugin.allOptions()) {
      settings
          .find(option)
          .ifPresent(
              value -> {
                Path file = value instanceof Path path ? UserFiles.fileOf(path) : null;
                if (file != null && Files.isRegularFile(file)) {
                  // An optimizer reads its file only when it runs, which is too late to hash or
                  // ship it.
                  files.add(file);
                  hashes.computeIfAbsent(source.name(file), unused -> sha256(file));
                }
                String text = value instanceof Path path ? source.name(path) : value.toString();
                options.merge(
                    option.name(), text, (first, next) -> first.equals(next) ? first : "swept");
              });
    }
  }

  /** Notes the files that have been read for this scenario. */
  void add(ScenarioInput input) {
    source.hashes(input).forEach(hashes::putIfAbsent);
    files.addAll(input.inputs().paths());
  }

  Set<Path> files() {
    return files;
  }

  Provenance provenance(Invocation invocation) {
    List<Provenance.PluginUse> uses = new ArrayList<>();
    plugins.forEach((plugin, options) -> uses.add(plugin.use(options)));
    uses.addAll(libraries(invocation, uses));
    Path bundles = invocation.home().resolve("bundles");
    Stream.of(Objects.requireNonNull(bundles.toFile().list()))
        .filter(CORE.asMatchPredicate())
        .sorted()
        .forEach(name -> uses.add(jarUse("framework", bundles.resolve(name))));
    return new Provenance(
        invocation.words(),
        Provenance.RANDOM,
        hashes.entrySet().stream()
            .map(entry -> new Provenance.InputHash(entry.getKey(), entry.getValue()))
            .toList(),
        uses);
  }

  /** Dropped jars without a plug-in of their own. They count once a dropped plug-in is in use. */
  private static List<Provenance.PluginUse> libraries(
      Invocation invocation, List<Provenance.PluginUse> uses) {
    List<Provenance.PluginUse> dropped =
        invocation.plugins().droppedJars().stream().map(jar -> jarUse("library", jar)).toList();
    if (dropped.stream()
        .noneMatch(jar -> uses.stream().anyMatch(use -> use.sha256().equals(jar.sha256())))) {
      return List.of();
    }
    Set<String> withPlugins =
        invocation.catalog().plugins().stream()
            .map(plugin -> plugin.origin().sha256().get())
            .collect(Collectors.toSet());
    return dropped.stream().filter(jar -> !withPlugins.contains(jar.sha256())).toList();
  }

  private static Provenance.PluginUse jarUse(String kind, Path jar) {
    try (JarFile file = new JarFile(jar.toFile())) {
      Attributes headers = file.getManifest().getMainAttributes();
      String bundle = headers.getValue("Bundle-SymbolicName").replaceFirst(";.*", "");
      return new Provenance.PluginUse(
          kind,
          bundle,
          bundle,
          Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0"),
          sha256(jar),
          Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(jar + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private static String sha256(Path file) {
    try {
      return Sha256.of(file);
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be read: " + e);
    }
  }
}
