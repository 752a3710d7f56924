package org.beamplan.loader.internal.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.UnknownNames;
import org.beamplan.loader.FileState;
import org.beamplan.loader.FileStatus;
import org.beamplan.loader.OptionKey;
import org.beamplan.loader.internal.jars.WatchedFolders;

/** The configured values of all plug-ins at one moment: the files', then Configuration Admin's. */
public final class Configurations {
  private final List<Source> sources = new ArrayList<>();
  private final List<FileStatus> unusable = new ArrayList<>();

  private record Source(String name, String path, Pid pid, List<OptionSetting> settings) {}

  public Configurations(List<Path> files, Map<String, Map<String, String>> admin) {
    for (Path file : files) {
      try {
        ConfigFile read = ConfigFile.read(file);
        sources.add(
            new Source(WatchedFolders.name(file), file.toString(), read.pid(), read.settings()));
      } catch (InputException e) {
        unusable.add(
            FileStatus.of(file, FileState.BAD_CONFIGURATION, e.problems().get(0).cause(), true));
      }
    }
    admin.forEach(this::add);
  }

  private void add(String name, Map<String, String> values) {
    String place = "Configuration Admin, PID " + name;
    try {
      Pid pid = Pid.parse(name, place);
      Path directory = Path.of("").toAbsolutePath();
      List<OptionSetting> settings = new ArrayList<>();
      values.forEach((option, text) -> settings.add(pid.setting(option, text, place, directory)));
      sources.add(new Source(name, place, pid, settings));
    } catch (InputException e) {
      unusable.add(status(name, place, FileState.BAD_CONFIGURATION, e.problems().get(0).cause()));
    }
  }

  /** All settings, weakest first. */
  public List<OptionSetting> all() {
    return sources.stream().flatMap(source -> source.settings().stream()).toList();
  }

  /** A plug-in's settings, weakest first. */
  public List<OptionSetting> of(PluginKind kind, String id) {
    Pid pid = new Pid(kind, id);
    return sources.stream()
        .filter(source -> source.pid().equals(pid))
        .flatMap(source -> source.settings().stream())
        .toList();
  }

  /** What each file and PID does, or what is wrong with it. */
  public List<FileStatus> statuses(PluginCatalog catalog) {
    return Stream.concat(sources.stream().map(each -> status(each, catalog)), unusable.stream())
        .toList();
  }

  /** For each configuration file, a text that changes whenever its values do. */
  public Map<String, String> versions() {
    Map<String, String> versions = new LinkedHashMap<>();
    for (Source source : sources) {
      if (source.path().endsWith(ConfigFile.ENDING)) {
        versions.merge("configuration " + source.name(), "" + source.settings(), String::concat);
      }
    }
    return versions;
  }

  private static FileStatus status(Source source, PluginCatalog catalog) {
    Pid pid = source.pid();
    List<String> ids = catalog.ids(pid.kind());
    if (!ids.contains(pid.id())) {
      // Its jar may come later, so it is a fault only if it looks like a misspelling.
      return UnknownNames.nearest(pid.id(), ids).isPresent()
          ? status(
              source.name(),
              source.path(),
              FileState.BAD_CONFIGURATION,
              UnknownNames.unknown(pid.kind().word(), pid.id(), ids))
          : status(
              source.name(),
              source.path(),
              FileState.CONFIGURATION,
              "for " + pid.kind().word() + " '" + pid.id() + "', which is not installed");
    }
    InstalledPlugin plugin = catalog.get(pid.kind(), pid.id(), source.name());
    List<String> faults = new ArrayList<>();
    for (OptionSetting setting : source.settings()) {
      try {
        new OptionKey(pid.kind(), pid.id(), setting.option())
            .declaredBy(plugin, setting.place())
            .parse(setting.text(), setting.place());
      } catch (InputException e) {
        String line = setting.place().substring(source.path().length()).replaceFirst("^, ", "");
        faults.add((line.isEmpty() ? "" : line + ": ") + e.problems().get(0).cause());
      }
    }
    return faults.isEmpty()
        ? status(source.name(), source.path(), FileState.CONFIGURATION, "for " + plugin)
        : status(
            source.name(), source.path(), FileState.BAD_CONFIGURATION, String.join("; ", faults));
  }

  private static FileStatus status(String name, String path, FileState state, String cause) {
    return new FileStatus(name, path, state, cause, null, false, state.isFault());
  }
}
