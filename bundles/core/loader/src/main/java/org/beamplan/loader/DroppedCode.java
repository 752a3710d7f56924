package org.beamplan.loader;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The service that names the dropped plug-in behind a failure of the whole process. Its methods
 * take no lock, so they answer while a scan waits for that plug-in.
 */
public interface DroppedCode {
  /**
   * The plug-in or jar that made the innermost call outside the JDK, with the line, such as
   * "optimizer 'hill' (hill.jar) at Hill.java, line 12". Empty if that code was not dropped.
   */
  Optional<String> caller(List<StackTraceElement> stack);

  /**
   * Sets the one listener that is told, before dropped code runs, which dropped code has run so
   * far. The latest comes first.
   */
  void observe(Consumer<List<String>> listener);
}
