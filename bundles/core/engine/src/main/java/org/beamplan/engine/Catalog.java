package org.beamplan.engine;

import java.util.Collection;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.api.Plugin;

/** The plug-ins that a command works with. It is fixed, so a run never mixes two versions. */
public record Catalog(List<Installed> plugins) {
  public Catalog {
    plugins = List.copyOf(plugins);
  }

  /** Plug-ins from the class path, outside any framework. */
  public static Catalog of(Collection<? extends Plugin> plugins) {
    return new Catalog(plugins.stream().map(Installed::of).toList());
  }

  /** The ids of a kind, sorted. */
  public List<String> ids(Kind kind) {
    return plugins.stream()
        .filter(each -> each.kind() == kind)
        .map(Installed::id)
        .sorted()
        .toList();
  }

  /**
   * The plug-in with this id.
   *
   * @throws InputException at the given place, with the known ids
   */
  public Installed get(Kind kind, String id, String place) {
    return plugins.stream()
        .filter(each -> each.kind() == kind && each.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new InputException(place, Names.unknown(kind.word(), id, ids(kind))));
  }
}
