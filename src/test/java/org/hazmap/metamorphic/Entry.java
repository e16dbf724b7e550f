package org.hazmap.metamorphic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hazmap.GeoJson;
import org.hazmap.geo.LonLat;

/**
 * An item of {@code sources} or {@code ground_motion}, a part of a fault, or a row of a layer.
 *
 * @param keys a value is a number, YAML text, a list, an entry, or one of the records below
 * @param rows the features of the entry's file; none if it is inline
 */
record Entry(Map<Enum<?>, Object> keys, List<Entry> rows) {
  /** A value for each branch of a set. */
  record By(String set, List<?> values) {}

  /** The branches of a set on which a source is present. */
  record When(String set, List<Integer> branches) {}

  record Trace(List<LonLat> places) {}

  record Box(double west, double south, double east, double north) {
    String ring() {
      return GeoJson.box(west, south, east, north);
    }
  }

  /** An entry of a key, its value, the next key and so on. */
  static Entry of(Object... pairs) {
    return new Entry(Map.of(), List.of()).with(pairs);
  }

  Entry with(Object... pairs) {
    Map<Enum<?>, Object> more = new LinkedHashMap<>(keys);
    for (int i = 0; i < pairs.length; i += 2) {
      more.put((Enum<?>) pairs[i], pairs[i + 1]);
    }
    return new Entry(more, rows);
  }

  Entry without(Enum<?>... unwanted) {
    Map<Enum<?>, Object> fewer = new LinkedHashMap<>(keys);
    Stream.of(unwanted).forEach(fewer::remove);
    return new Entry(fewer, rows);
  }

  /** This entry with the keys of another laid over its own. */
  Entry and(Entry other) {
    Map<Enum<?>, Object> both = new LinkedHashMap<>(keys);
    both.putAll(other.keys);
    return new Entry(both, rows);
  }

  Entry withRows(List<Entry> features) {
    return new Entry(keys, features);
  }

  boolean has(Enum<?> key) {
    return keys.containsKey(key);
  }

  boolean is(Enum<?> key, Object value) {
    return value.equals(keys.get(key));
  }

  Object get(Enum<?> key) {
    return Objects.requireNonNull(keys.get(key), key::name);
  }

  double number(Enum<?> key) {
    return ((Number) get(key)).doubleValue();
  }

  /** Changes every value, however deep, from the inside out. */
  Entry mapValues(UnaryOperator<Object> change) {
    Map<Enum<?>, Object> changed = new LinkedHashMap<>();
    keys.forEach((key, value) -> changed.put(key, mapped(value, change)));
    return new Entry(changed, rows.stream().map(row -> row.mapValues(change)).toList());
  }

  private static Object mapped(Object value, UnaryOperator<Object> change) {
    if (value instanceof Entry inner) {
      return inner.mapValues(change);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(item -> mapped(item, change)).toList();
    }
    if (value instanceof By by) {
      return change.apply(new By(by.set(), (List<?>) mapped(by.values(), change)));
    }
    return change.apply(value);
  }
}
