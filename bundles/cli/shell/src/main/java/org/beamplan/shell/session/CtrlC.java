package org.beamplan.shell.session;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;

/** Turns Ctrl-C into a request to stop, so that a search can still save its best plan. */
public final class CtrlC {
  /** The exit status of a process that Ctrl-C ended, as shells give it. */
  public static final int STATUS = 130;

  /** A second press within this time is ignored: one signal may arrive twice. */
  private static final Duration REPEAT_DELAY = Duration.ofSeconds(2);

  private final Runnable onSecondPress;
  private volatile boolean pressed;
  private long firstPressNanos;

  /** {@code onSecondPress} is run if the user presses again because the work has not stopped. */
  public CtrlC(Runnable onSecondPress) {
    this.onSecondPress = onSecondPress;
  }

  /** Whether the user has asked to stop. */
  public boolean pressed() {
    return pressed;
  }

  /** Records a press. */
  public synchronized void press() {
    if (!pressed) {
      firstPressNanos = System.nanoTime();
      pressed = true;
    } else if (System.nanoTime() - firstPressNanos > REPEAT_DELAY.toNanos()) {
      onSecondPress.run();
    }
  }

  /** Gives the process's interrupt signal to this listener from now on, where the JVM allows it. */
  public static void listen(Runnable listener) {
    // By reflection, because javac's warning about sun.misc cannot be switched off.
    try {
      ClassLoader jdk = ClassLoader.getPlatformClassLoader();
      Class<?> signal = jdk.loadClass("sun.misc.Signal");
      Class<?> handler = jdk.loadClass("sun.misc.SignalHandler");
      InvocationHandler onSignal =
          (proxy, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
              return method.invoke(listener, arguments);
            }
            listener.run();
            return null;
          };
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance("INT"),
              Proxy.newProxyInstance(jdk, new Class<?>[] {handler}, onSignal));
    } catch (ReflectiveOperationException ignored) {
      // Ctrl-C then ends the process, as it does by default.
    }
  }
}
