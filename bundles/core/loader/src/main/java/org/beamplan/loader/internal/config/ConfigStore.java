package org.beamplan.loader.internal.config;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.beamplan.engine.OptionSetting;
import org.beamplan.loader.PluginConfiguration;
import org.beamplan.loader.internal.jars.WatchedFolders;
import org.jspecify.annotations.Nullable;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * Reads and changes the configuration files and Configuration Admin. That service is asked for each
 * time, because its bundle can be stopped.
 */
public record ConfigStore(WatchedFolders folders, Supplier<Optional<ConfigurationAdmin>> admin)
    implements PluginConfiguration {

  /** The configured values as they are now. */
  public Configurations read() {
    return new Configurations(
        files(),
        admin.get().map(ConfigAdminStore::new).map(ConfigAdminStore::read).orElse(Map.of()));
  }

  @Override
  public List<OptionSetting> settings() {
    return read().all();
  }

  @Override
  public boolean isTemporary(OptionSetting key) {
    return store().read().getOrDefault(pid(key).toString(), Map.of()).containsKey(key.option());
  }

  @Override
  public void set(OptionSetting key, @Nullable String text, boolean lasting) throws IOException {
    Pid pid = pid(key);
    if (lasting) {
      List<ConfigFile> files =
          files().stream()
              .filter(file -> ConfigFile.isFor(file, pid))
              .map(ConfigFile::read)
              .toList();
      for (ConfigFile file : text == null ? files : List.of(strongest(pid, files))) {
        file.with(key.option(), text).save();
      }
    }
    // A temporary value would hide the file's, so saving removes it.
    store().write(pid, key.option(), lasting ? null : text);
  }

  /** The plug-in's file in the last watched folder, whose values override the other folders'. */
  private ConfigFile strongest(Pid pid, List<ConfigFile> files) {
    List<Path> all = folders.all();
    Path folder = all.get(all.size() - 1);
    return files.stream()
        .filter(file -> file.file().startsWith(folder))
        .reduce((earlier, later) -> later)
        .orElseGet(() -> ConfigFile.read(folder.resolve(pid.key() + ConfigFile.ENDING)));
  }

  private List<Path> files() {
    return folders.entries().stream().filter(ConfigFile::is).toList();
  }

  private ConfigAdminStore store() {
    return new ConfigAdminStore(
        admin
            .get()
            .orElseThrow(() -> new IllegalStateException("Configuration Admin is not running")));
  }

  private static Pid pid(OptionSetting key) {
    return new Pid(key.kind(), String.valueOf(key.id()));
  }
}
