package org.beamplan.run;

/**
 * A plug-in broke its contract. That fails its own run, and no other. The message names the
 * plug-in.
 *
 * @since 1.1
 */
public class PluginException extends RuntimeException {
  /** A failure with this message. */
  public PluginException(String message) {
    super(message);
  }
}
