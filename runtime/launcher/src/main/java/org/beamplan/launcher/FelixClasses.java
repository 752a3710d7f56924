package org.beamplan.launcher;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * Loads Felix so that it prints no warning. Felix tries {@code sun.misc.Unsafe}, though it works
 * without it, and Java 24 and later warn of that unless the JVM was started with a flag.
 */
final class FelixClasses extends URLClassLoader {
  private static final int FIRST_WARNING_JAVA = 24;
  private static @Nullable FrameworkFactory shared;

  static {
    registerAsParallelCapable();
  }

  private FelixClasses(URL jar, ClassLoader parent) {
    super(new URL[] {jar}, parent);
  }

  /** Felix's factory. */
  static synchronized FrameworkFactory factory() throws IOException {
    if (shared == null) {
      boolean warns =
          Runtime.version().feature() >= FIRST_WARNING_JAVA
              && System.getProperty("sun.misc.unsafe.memory.access") == null;
      shared = warns ? withoutUnsafe() : new org.apache.felix.framework.FrameworkFactory();
    }
    return shared;
  }

  private static FrameworkFactory withoutUnsafe() throws IOException {
    Class<?> factory = org.apache.felix.framework.FrameworkFactory.class;
    FelixClasses loader =
        new FelixClasses(
            factory.getProtectionDomain().getCodeSource().getLocation(), factory.getClassLoader());
    try {

      return loader
          .loadClass(factory.getName())
          .asSubclass(FrameworkFactory.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IOException("Felix cannot be loaded: " + e, e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    // Only from Felix: bundles get the JDK's classes here too, and some of their libraries need it.
    if (name.equals("sun.misc.Unsafe")
        && StackWalker.getInstance().walk(frames -> frames.anyMatch(FelixClasses::isFelixAsking))) {
      throw new ClassNotFoundException(name);
    }
    if (!name.startsWith("org.apache.felix.")) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  private static boolean isFelixAsking(StackWalker.StackFrame frame) {
    return frame.getClassName().endsWith(".SecureAction")
        && frame.getMethodName().equals("getAccessor");
  }
}
