package org.beamplan.loader.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beamplan.loader.Inventory;
import org.jspecify.annotations.Nullable;

/** Says what has come or gone since it was last asked. It remembers text alone, no plug-in. */
final class ChangeNotices {
  private record Seen(String source, String version) {}

  private @Nullable Map<String, Seen> before;
  private Set<String> troubles = Set.of();

  /**
   * A sentence for each change.
   *
   * @param others further things to watch, such as libraries: a version for each title
   */
  List<String> of(Inventory inventory, Map<String, String> others) {
    Map<String, Seen> now = new LinkedHashMap<>();
    for (Inventory.Entry entry : inventory.plugins()) {
      now.put(entry.plugin().toString(), new Seen(entry.source(), "" + entry.serviceId()));
    }
    others.forEach((title, version) -> now.put(title, new Seen("", version)));
    Map<String, Seen> earlier = before == null ? builtIn(now) : before;
    List<String> news = new ArrayList<>();
    earlier.forEach(
        (title, seen) -> {
          if (!now.containsKey(title)) {
            news.add(sentence("Removed", title, seen));
          }
        });
    now.forEach(
        (title, seen) -> {
          if (!seen.equals(earlier.get(title))) {
            news.add(sentence(earlier.containsKey(title) ? "Replaced" : "Added", title, seen));
          }
        });
    inventory.troubles().stream().filter(each -> !troubles.contains(each)).forEach(news::add);
    before = now;
    troubles = Set.copyOf(inventory.troubles());
    return news;
  }

  private static Map<String, Seen> builtIn(Map<String, Seen> all) {
    Map<String, Seen> builtIn = new HashMap<>(all);
    builtIn.values().removeIf(seen -> !seen.source().equals(Inventory.BUILT_IN));
    return builtIn;
  }

  private static String sentence(String verb, String title, Seen seen) {
    return verb + " " + title + (seen.source().isEmpty() ? "" : " (" + seen.source() + ")");
  }
}
