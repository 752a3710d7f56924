package org.beamplan.api.scenario;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The parts that have failed, by their ids. Their beams neither radiate nor carry.
 *
 * @since 1.2
 */
public record Failures(Set<String> twtas, Set<String> gateways, Set<String> beams) {
  /** Nothing has failed. */
  public static final Failures NONE = new Failures(Set.of(), Set.of(), Set.of());

  /** These failures together with the others. */
  public Failures and(Failures others) {
    return new Failures(
        union(twtas, others.twtas), union(gateways, others.gateways), union(beams, others.beams));
  }

  private static Set<String> union(Set<String> one, Set<String> other) {
    return Stream.concat(one.stream(), other.stream()).collect(Collectors.toUnmodifiableSet());
  }
}
