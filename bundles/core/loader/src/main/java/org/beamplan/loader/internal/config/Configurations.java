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
import org.beamplan.engine.UnknownNames;
import org.beamplan.loader.FileState;
import org.beamplan.loader.FileStatus;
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

  /** The plug-in with its configured values. */
  public InstalledPlugin applyTo(InstalledPlugin plugin) {
    return plugin.with(
        all().stream()
            .filter(setting -> setting.kind() == plugin.kind() && plugin.id().equals(setting.id()))
            .toList());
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
    String title = pid.kind().word() + " '" + pid.id() + "'";
    List<String> faults = new ArrayList<>();
    if (ids.contains(pid.id())) {
      InstalledPlugin plugin = catalog.get(pid.kind(), pid.id(), source.name());
      for (OptionSetting setting : source.settings()) {
        try {
          plugin.option(setting.option(), setting.place()).parse(setting.text(), setting.place());
        } catch (InputException e) {
          String line = setting.place().substring(source.path().length()).replaceFirst("^, ", "");
          faults.add((line.isEmpty() ? "" : line + ": ") + e.problems().get(0).cause());
        }
      }
    } else if (UnknownNames.nearest(pid.id(), ids).isPresent()) {
      // Its jar may come later, so it is a fault only if it looks like a misspelling.
      faults.add(UnknownNames.unknown(pid.kind().word(), pid.id(), ids));
    } else {
      title += ", which is not installed";
    }
    FileState state = faults.isEmpty() ? FileState.CONFIGURATION : FileState.BAD_CONFIGURATION;
    return status(
        source.name(),
        source.path(),
        state,
        faults.isEmpty() ? "for " + title : String.join("; ", faults));
  }

  private static FileStatus status(String name, String path, FileState state, String cause) {
    return new FileStatus(name, path, state, cause, null, false, state.isFault());
  }
}
