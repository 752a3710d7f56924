package org.beamplan.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is needed to repeat a run.
 *
 * @param command the words after {@code beamplan}; empty for a call of the library
 * @param random the algorithm of the seeded generator
 */
public record Provenance(
    List<String> command, String random, List<InputHash> inputs, List<PluginUse> plugins) {
  /** The algorithm of the generators that a search is given. */
  public static final String RANDOM = "SplitMix64 (java.util.SplittableRandom)";

  /** A file that was read. */
  public record InputHash(String file, String sha256) {}

  /** A plug-in, with the value of each of its options. */
  public record PluginUse(
      String kind,
      String id,
      String bundle,
      String version,
      String sha256,
      Map<String, String> options) {
    /** Copies the map. */
    public PluginUse {
      options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }
  }
}
