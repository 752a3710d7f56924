package org.beamplan.loader;

import java.io.IOException;
import java.util.List;
import org.beamplan.engine.OptionSetting;
import org.jspecify.annotations.Nullable;

/** The values of options that hold for every command. */
public interface PluginConfiguration {
  /** All values, weakest first: those of the files, then those of Configuration Admin. */
  List<OptionSetting> settings();

  /** Whether Configuration Admin holds a value for the option. */
  boolean isTemporary(OptionKey key);

  /**
   * Gives a value to Configuration Admin, which keeps it until the process ends. Null removes it.
   */
  void setTemporarily(OptionKey key, @Nullable String text) throws IOException;

  /**
   * Writes a value to the plug-in's file in the last watched folder, of which there must be one.
   * Null removes the value from the files of all folders.
   */
  void save(OptionKey key, @Nullable String text) throws IOException;
}
