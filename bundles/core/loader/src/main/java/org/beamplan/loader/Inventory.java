package org.beamplan.loader;

import java.nio.file.Path;
import java.util.List;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginCatalog;

/**
 * Everything that the loader knew at one moment.
 *
 * @param plugins by kind and id
 * @param jars private copies of the dropped jars in service
 */
public record Inventory(
    List<Entry> plugins, List<FileStatus> files, List<Path> folders, List<Path> jars) {
  /** Where the built-in plug-ins come from. */
  public static final String BUILT_IN = "built in";

  /**
   * A plug-in in service.
   *
   * @param source its file or bundle in words, or {@link #BUILT_IN}
   * @param serviceId differs between any two versions
   */
  public record Entry(InstalledPlugin plugin, String source, long serviceId) {}

  public PluginCatalog catalog() {
    return new PluginCatalog(plugins.stream().map(Entry::plugin).toList());
  }

  public List<String> troubles() {
    return files.stream().filter(FileStatus::trouble).map(FileStatus::sentence).toList();
  }
}
