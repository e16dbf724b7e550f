package org.hazmap.io.vector;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.Limits;
import org.hazmap.io.text.Table;
import org.hazmap.text.Names;

/** A layer's attribute names, found in any letter case or width. */
final class AttributeNames {
  private static final int MISSING = -1;
  private static final int AMBIGUOUS = -2;

  private final Path file;
  private final List<String> names;
  private final Map<String, Integer> folded = new HashMap<>();
  private final Map<String, Integer> asked = new ConcurrentHashMap<>();
  private final int nameIndex;

  AttributeNames(Path file, List<String> names) {
    Limits.require(file, names.size(), Limits.COLUMNS, FileMessage.TOO_MANY_FIELDS);
    this.file = file;
    this.names = List.copyOf(names);
    for (int i = 0; i < names.size(); i++) {
      folded.merge(Table.key(names.get(i)), i, (first, second) -> AMBIGUOUS);
    }
    nameIndex =
        Table.spellings("name").stream()
            .mapToInt(this::find)
            .filter(index -> index >= 0)
            .findFirst()
            .orElse(MISSING);
  }

  Path file() {
    return file;
  }

  List<String> names() {
    return names;
  }

  /** The field that names the features, or -1. */
  int nameIndex() {
    return nameIndex;
  }

  /** The index of a field, or -1. A name that fits several fields equally is an error. */
  int index(String name) {
    int index = asked.computeIfAbsent(name, this::find);
    if (index == AMBIGUOUS) {
      throw new InputException(file.toString(), FileMessage.FIELD_TWICE.of(Names.quoted(name)));
    }
    return index == MISSING && name.equals("name") ? nameIndex : index;
  }

  private int find(String name) {
    int exact = names.indexOf(name);
    return exact >= 0 && exact == names.lastIndexOf(name)
        ? exact
        : folded.getOrDefault(Table.key(name), name.endsWith("_km") ? withUnit(name) : MISSING);
  }

  /**
   * "Length (km)" is length_km. Plain "length" is not: GIS programs add one in metres or degrees.
   */
  private int withUnit(String name) {
    int index =
        folded.getOrDefault(Table.key(name.substring(0, name.length() - "_km".length())), MISSING);
    return index >= 0 && Names.folded(names.get(index)).matches(".*[(\\[/]km.?") ? index : MISSING;
  }
}
