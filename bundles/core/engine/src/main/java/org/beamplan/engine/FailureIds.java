package org.beamplan.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Failures;
import org.beamplan.api.scenario.Scenario;

/** Finds the TWTA, gateway or beam that a user names as failed. */
public final class FailureIds {
  private FailureIds() {}

  /** The part with this id. Where several have it, the user must write it as in "twta:1". */
  public static Failures named(Scenario scenario, String text, String place) {
    Map<String, List<String>> ids =
        Map.of(
            "twta",
            scenario.twtas(),
            "gateway",
            scenario.beams().stream()
                .map(Beam::gateway)
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList(),
            "beam",
            scenario.beams().stream().map(Beam::id).toList());
    List<String> kinds = List.of("twta", "gateway", "beam");
    List<Failures> found = new ArrayList<>();
    List<String> spellings = new ArrayList<>();
    for (String kind : kinds) {
      String id = UserText.clean(text).replaceFirst("(?i)^" + kind + ":", "");
      if (ids.getOrDefault(kind, List.of()).contains(id)) {
        spellings.add(kind + ":" + id);
        found.add(
            new Failures(
                kind.equals("twta") ? Set.of(id) : Set.of(),
                kind.equals("gateway") ? Set.of(id) : Set.of(),
                kind.equals("beam") ? Set.of(id) : Set.of()));
      }
    }
    if (found.isEmpty()) {
      throw new InputException(
          place,
          UnknownNames.unknown(
              "TWTA, gateway or beam",
              text,
              kinds.stream().flatMap(kind -> ids.getOrDefault(kind, List.of()).stream()).toList()));
    } else if (found.stream().map(each -> beams(scenario.with(each))).distinct().count() > 1) {
      throw new InputException(
          place,
          UserText.quoted(text) + " names several parts; write " + String.join(" or ", spellings));
    }
    return found.get(0);
  }

  /** The indexes of the beams that are out of service. */
  public static Set<Integer> beams(Scenario scenario) {
    return Set.copyOf(
        IntStream.range(0, scenario.beams().size()).filter(scenario::hasFailed).boxed().toList());
  }

  /** Each part in words, such as "TWTA T07". */
  public static List<String> words(Failures failed) {
    return Stream.of(
            failed.twtas().stream().map("TWTA "::concat),
            failed.gateways().stream().map("gateway "::concat),
            failed.beams().stream().map("beam "::concat))
        .flatMap(Stream::sorted)
        .toList();
  }
}
