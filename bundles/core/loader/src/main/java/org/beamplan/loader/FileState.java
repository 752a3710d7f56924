package org.beamplan.loader;

/** What has become of a file in a watched folder. The words are part of the JSON output. */
public enum FileState {
  ACTIVE("active"),
  STOPPED("stopped"),
  UNINSTALLED("uninstalled"),
  CONFIGURATION("configuration"),
  WAITING("waiting"),
  UNREADABLE("unreadable"),
  CORRUPT("corrupt"),
  HALF_COPIED("half-copied"),
  NOT_A_BUNDLE("not a bundle"),
  NO_PLUGIN("no plug-in"),
  MISSING_PACKAGE("missing package"),
  MISSING_REQUIREMENT("missing requirement"),
  WRONG_API_VERSION("wrong API version"),
  FAILED_ACTIVATION("failed activation"),
  INVALID_PLUGIN("invalid plug-in"),
  DUPLICATE_ID("duplicate id"),
  BAD_CONFIGURATION("bad configuration");

  private final String word;

  FileState(String word) {
    this.word = word;
  }

  @Override
  public String toString() {
    return word;
  }

  /** Whether something is wrong, as opposed to done on purpose. */
  public boolean isFault() {
    return switch (this) {
      case ACTIVE, STOPPED, UNINSTALLED, CONFIGURATION -> false;
      default -> true;
    };
  }
}
