package org.hazmap.metamorphic;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A feature of the manual, as a row of {@code features.txt}.
 *
 * @param needs keys that must be there for it to act
 */
record Capability(
    String name,
    List<String> kinds,
    List<String> slots,
    Map<String, String> keys,
    Map<String, String> needs) {
  /** The value of a key that is dropped. */
  static final String DROPPED = "";

  static List<Capability> all() {
    return table("features.txt").stream()
        .map(
            row ->
                new Capability(
                    row.get(0),
                    words(row.get(1)),
                    words(row.get(2)),
                    keys(row.get(3)),
                    keys(row.get(4))))
        .toList();
  }

  /** The rows of a resource whose cells are parted by bars. */
  static List<List<String>> table(String name) {
    try {
      return Files.readAllLines(Path.of("src/test/resources/org/hazmap/metamorphic", name)).stream()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> Stream.of(line.split("\\|", -1)).map(String::strip).toList())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> words(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(" ", -1));
  }

  static Map<String, String> keys(String cell) {
    Map<String, String> keys = new TreeMap<>();
    for (String item : cell.isEmpty() ? new String[0] : cell.split("; ", -1)) {
      String[] sides =
          item.startsWith("-") ? new String[] {item.substring(1), DROPPED} : item.split(": ", 2);
      keys.put(sides[0], sides[1]);
    }
    return keys;
  }

  boolean isOfMotion() {
    return keys.keySet().stream().allMatch(key -> key.startsWith("motion."));
  }

  /** Whether one model can say both, and say either without the other. */
  boolean pairsWith(Capability other) {
    return Collections.disjoint(slots, other.slots)
        && leavesRoomFor(other)
        && other.leavesRoomFor(this)
        && needs.keySet().stream()
            .filter(key -> gives(needs, key) && gives(other.needs, key))
            .allMatch(key -> needs.get(key).equals(other.needs.get(key)));
  }

  private boolean leavesRoomFor(Capability other) {
    return keys.entrySet().stream()
            .filter(key -> !key.getValue().equals(DROPPED))
            .noneMatch(
                key ->
                    gives(other.keys, key.getKey())
                        || key.getValue().equals(other.needs.get(key.getKey())))
        && !other.needs.entrySet().containsAll(keys.entrySet());
  }

  private static boolean gives(Map<String, String> some, String key) {
    return !some.getOrDefault(key, DROPPED).equals(DROPPED);
  }
}
