package org.beamplan.frameworktests;

import java.lang.reflect.Method;
import java.util.stream.IntStream;

/** An object from inside the framework, whose types the tests' class loader does not share. */
record Foreign(Object value) {
  /** Calls the public method of this name that takes these arguments. */
  Foreign call(String name, Object... arguments) throws ReflectiveOperationException {
    for (Method method : value.getClass().getMethods()) {
      if (method.getName().equals(name) && takes(method.getParameterTypes(), arguments)) {
        method.setAccessible(true);
        return new Foreign(method.invoke(value, arguments));
      }
    }
    throw new NoSuchMethodException(name);
  }

  private static boolean takes(Class<?>[] types, Object[] arguments) {
    return types.length == arguments.length
        && IntStream.range(0, types.length).allMatch(i -> types[i].isInstance(arguments[i]));
  }
}
