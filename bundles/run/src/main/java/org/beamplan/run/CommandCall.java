package org.beamplan.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.beamplan.api.Settings;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One call of a {@link Command}.
 *
 * @since 1.1
 */
@ProviderType
public interface CommandCall {
  /** The words given for the command's parameters. */
  List<String> arguments();

  /** The values of the command's options. */
  Settings settings();

  /** The library, with this call's plug-ins and working directory. */
  Beamplan beamplan();

  /**
   * Standard output. With {@link #json}, one JSON document should go here. Other text is then
   * wrapped in a document, under the key "output".
   */
  PrintWriter out();

  /** Standard error, for warnings. */
  PrintWriter err();

  /** Whether the user asked for JSON. */
  boolean json();

  /** What relative paths are relative to. */
  Path directory();

  /** Whether the user has pressed Ctrl-C. Pass this to {@link Request#cancelWhen}. */
  boolean cancelled();

  /** Shows a line of progress if standard error is a terminal; "" clears it. */
  void progress(String line);
}
