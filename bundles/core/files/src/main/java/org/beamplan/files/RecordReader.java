package org.beamplan.files;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.beamplan.engine.UnknownNames;

/**
 * Builds records from JSON. Gson would put 0 or null where a key is missing; this names the place.
 */
public final class RecordReader {
  private static final Set<String> NOT_FINITE = Set.of("Infinity", "-Infinity", "NaN");
  private static final Set<Class<?>> BOXED = Set.of(Integer.class, Long.class, Double.class);

  private final Set<String> optionalKeys;
  private final Map<Class<?>, Shape> shapes = new HashMap<>();

  private record Shape(List<RecordComponent> components, Constructor<?> constructor) {}

  private RecordReader(Set<String> optionalKeys) {
    this.optionalKeys = optionalKeys;
  }

  /**
   * Passes over unknown keys. The components {@code optionalKeys} and boxed numbers may be null.
   */
  public static <T> T read(JsonValue json, Class<T> type, String... optionalKeys) {
    return type.cast(new RecordReader(Set.of(optionalKeys)).value(json, type));
  }

  /** A record, list, map with text keys, enum, text, boolean or number. */
  private Object value(JsonValue json, Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType().equals(List.class)) {
        return json.items().stream().map(item -> value(item, arguments[0])).toList();
      }
      Map<String, Object> map = new LinkedHashMap<>();
      json.members().forEach((key, value) -> map.put(key, value(value, arguments[1])));
      return Collections.unmodifiableMap(map);
    }
    Class<?> raw = (Class<?>) type;
    if (raw == String.class) {
      return json.text();
    } else if (raw == double.class || raw == Double.class) {
      boolean word = json.tree().isJsonPrimitive() && NOT_FINITE.contains(json.text());
      return word ? Double.parseDouble(json.text()) : json.number();
    } else if (raw == int.class || raw == Integer.class) {
      return (int) json.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
    } else if (raw == long.class || raw == Long.class) {
      return json.integer(Long.MIN_VALUE, Long.MAX_VALUE);
    } else if (raw == boolean.class || raw == Boolean.class) {
      return json.flag();
    }
    return raw.isEnum() ? constant(json, raw) : record(json, raw);
  }

  private static Object constant(JsonValue json, Class<?> type) {
    Map<String, Object> known = new LinkedHashMap<>();
    for (Object constant : type.getEnumConstants()) {
      known.put(((Enum<?>) constant).name().toLowerCase(Locale.ROOT), constant);
    }
    return Optional.ofNullable(known.get(json.text()))
        .orElseThrow(() -> json.error(UnknownNames.unknown("value", json.text(), known.keySet())));
  }

  private Object record(JsonValue json, Class<?> type) {
    Shape shape = shapes.computeIfAbsent(type, RecordReader::shape);
    Object[] values = new Object[shape.components().size()];
    for (int i = 0; i < values.length; i++) {
      RecordComponent component = shape.components().get(i);
      JsonValue value = json.get(component.getName());
      if (value.present()
          || !(optionalKeys.contains(component.getName()) || BOXED.contains(component.getType()))) {
        values[i] = value(value, component.getGenericType());
      }
    }
    try {
      return shape.constructor().newInstance(values);
    } catch (InvocationTargetException e) {
      throw json.error("is not valid: " + e.getTargetException().getMessage());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  private static Shape shape(Class<?> type) {
    List<RecordComponent> components = List.of(type.getRecordComponents());
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return new Shape(components, constructor);
    } catch (NoSuchMethodException e) {
      throw new LinkageError(type.getName(), e);
    }
  }
}
