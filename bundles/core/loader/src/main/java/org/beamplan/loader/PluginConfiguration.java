package org.beamplan.loader;

import java.io.IOException;
import java.util.List;
import org.beamplan.engine.OptionSetting;
import org.jspecify.annotations.Nullable;

/** The values of options that hold for every command. Each setting names its plug-in by its id. */
public interface PluginConfiguration {
  /** All values, weakest first: those of the files, then those of Configuration Admin. */
  List<OptionSetting> settings();

  /** Whether Configuration Admin holds a value for the setting's option. */
  boolean isTemporary(OptionSetting key);

  /**
   * Gives the option of the key a value, or removes its value if the text is null.
   *
   * @param lasting true to write to the plug-in's file in the last watched folder, of which there
   *     must be one, or to remove from the files of all folders. Otherwise Configuration Admin
   *     keeps the value until the process ends.
   */
  void set(OptionSetting key, @Nullable String text, boolean lasting) throws IOException;
}
