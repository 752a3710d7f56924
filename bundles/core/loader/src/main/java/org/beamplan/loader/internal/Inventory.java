package org.beamplan.loader.internal;

import java.nio.file.Path;
import java.util.List;
import org.beamplan.engine.Catalog;
import org.beamplan.engine.Installed;

/**
 * Everything that the loader knew at one moment.
 *
 * @param plugins by kind and id
 * @param jars private copies of the dropped jars in service
 */
record Inventory(List<Entry> plugins, List<Status> files, List<Path> folders, List<Path> jars) {
  /** Where the built-in plug-ins come from. */
  static final String BUILT_IN = "built in";

  /**
   * A plug-in in service.
   *
   * @param source its file or bundle in words, or {@link #BUILT_IN}
   * @param serviceId differs between any two versions
   */
  record Entry(Installed plugin, String description, String source, long serviceId) {}

  Catalog catalog() {
    return new Catalog(plugins.stream().map(Entry::plugin).toList());
  }

  List<String> troubles() {
    return files.stream().filter(Status::trouble).map(Status::sentence).toList();
  }
}
