package org.beamplan.engine.internal;

import java.util.Objects;
import org.beamplan.engine.PluginFault;
import org.jspecify.annotations.Nullable;

/**
 * Memory that is set aside while plug-ins run. If one of them fills the heap and keeps it full,
 * giving this up leaves room to report its name.
 */
public final class HeapReserve {
  /** At least one region of the G1 collector, which frees and allocates whole regions. */
  private static final int BYTES =
      (int) Math.max(2 << 20, Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 1024));

  private static volatile byte @Nullable [] reserve;

  static {
    // Loading a class takes memory too, so this one is loaded before it is needed.
    Objects.requireNonNull(PluginFault.class.getName());
  }

  private HeapReserve() {}

  /** Sets the memory aside, unless that has been done or the heap is too full. */
  public static void restore() {
    if (reserve == null) {
      try {
        reserve = new byte[BYTES];
      } catch (OutOfMemoryError e) {
        // The plug-in that is about to run did not cause this, and may need little memory.
      }
    }
  }

  /** Gives the memory up. */
  public static void release() {
    reserve = null;
  }
}
