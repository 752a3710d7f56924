package org.beamplan.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A plug-in that states its id, its description and its options in its constructor.
 *
 * <pre>{@code
 * public final class Climber extends DeclaredPlugin implements Optimizer {
 *   public Climber() { super("climber", "Keeps every move that gains", STEPS); }
 *   ...
 * }
 * }</pre>
 *
 * @since 1.2
 */
@ConsumerType
public abstract class DeclaredPlugin implements Plugin {
  private final String id;
  private final String description;
  private final List<Option<?>> options;

  /** A plug-in with these answers. */
  protected DeclaredPlugin(String id, String description, Option<?>... options) {
    this(id, description, List.of(options));
  }

  /** The same with a list of options. */
  protected DeclaredPlugin(String id, String description, List<Option<?>> options) {
    this.id = id;
    this.description = description;
    this.options = List.copyOf(options);
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<Option<?>> options() {
    return options;
  }
}
